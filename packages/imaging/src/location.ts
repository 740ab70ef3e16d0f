import { SiteError } from '@millrace/core';
import { editExif, readExif, readMetadata, removeXmpLocation, withMetadata } from '@millrace/photo-metadata';
import type { Photo } from './inspect.ts';

/** A photo's bytes with no location and the same image data; undefined where that cannot be done. */
export function withoutLocation({ contents, format }: Photo): Buffer | undefined {
  const { exif, xmp } = readMetadata(contents) ?? {};
  const clean = xmp && removeXmpLocation(xmp);
  const changes = {
    exif: readExif(exif).hasLocation && editExif(exif, { removeLocation: true }),
    xmp: xmp && !clean?.equals(xmp) ? clean : undefined,
  };
  if (!changes.exif && !changes.xmp) return contents;
  return ['jpeg', 'png', 'webp'].includes(format) ? withMetadata(contents, changes) : undefined;
}

/** For a photo that cannot be encoded anew either. */
export function requireNoLocation(photo: Photo): Buffer {
  const contents = withoutLocation(photo);
  if (contents) return contents;
  throw new SiteError({
    message: 'This image says where it was taken, and that cannot be removed from it.',
    remedy: 'Export it without a location, or set "keepLocation".',
  });
}
