import { type Context, parseDate, pixelsOf, type SiteFile } from '@millrace/core';
import type { ExifFacts, Metadata } from '@millrace/photo-metadata';
import type { PhotoData } from './photo-data.ts';

function mediaType({ format }: Metadata): string {
  return `image/${format === 'bigtiff' ? 'tiff' : format}`;
}

function dateOf({ date }: ExifFacts, context: Pick<Context, 'site'>): Date | undefined {
  if (!date) return undefined;
  const hasOffset = /[+-]\d\d:\d\d$/.test(date);
  return parseDate(date, hasOffset ? 'UTC' : context.site.timezone).date;
}

/** Tells layouts about the photo. What an earlier step or the user has said about it stands. */
export function describe(
  file: SiteFile,
  metadata: Metadata,
  photo: ExifFacts,
  context: Pick<Context, 'site'>,
): void {
  const { camera, lens, exposure, caption, artist, copyright } = photo;
  const facts: PhotoData = {
    camera,
    lens,
    exposure,
    date: dateOf(photo, context),
    caption,
    artist,
    copyright,
  };
  for (const [key, value] of Object.entries(facts)) if (value !== undefined) file.data[key] ??= value;

  // While pixels wait to be encoded, the contents are a stand-in of another size.
  const pixels = pixelsOf(file.contents);
  const { width, height } = pixels?.pending ? (file.image ?? pixels) : metadata;
  if (!width || !height) return;
  Object.assign(file.data, { width, height });
  file.image ??= { width, height, type: mediaType(metadata) };
}
