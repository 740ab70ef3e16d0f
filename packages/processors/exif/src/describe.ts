import { type Context, pixelsOf, type SiteFile } from '@millrace/core';
import { describeFile, descriptionOf, type ExifFacts, type Metadata } from '@millrace/photo-metadata';

function mediaType({ format }: Metadata): string {
  return `image/${format === 'bigtiff' ? 'tiff' : format}`;
}

/** Tells layouts about the photo. What an earlier step or the user has said about it stands. */
export function describe(file: SiteFile, metadata: Metadata, photo: ExifFacts, context: Context): void {
  describeFile(file, {
    ...descriptionOf(file, metadata, context),
    artist: photo.artist,
    copyright: photo.copyright,
  });

  // While pixels wait to be encoded, the contents are a stand-in of another size.
  const pixels = pixelsOf(file.contents);
  const { width, height } = pixels?.pending ? (file.image ?? pixels) : metadata;
  if (!width || !height) return;
  Object.assign(file.data, { width, height });
  file.image ??= { width, height, type: mediaType(metadata) };
}
