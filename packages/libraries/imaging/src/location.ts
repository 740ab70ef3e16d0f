import { SiteError } from '@millrace/core';
import { mayKeepLocation, removeLocation } from '@millrace/photo-metadata';
import type { Photo } from './inspect.ts';

/** A photo's bytes with no location and the same image data; undefined where that cannot be made sure of. */
export function withoutLocation({ contents, madeFrom }: Photo): Buffer | undefined {
  return madeFrom || mayKeepLocation(contents) ? undefined : removeLocation(contents);
}

/** For a photo that cannot be encoded anew either. */
export function requireNoLocation(photo: Photo): Buffer {
  const contents = withoutLocation(photo);
  if (contents) return contents;
  throw new SiteError({
    message: 'This image may say where it was taken, in a place from which that cannot be removed.',
    remedy: 'Export it without metadata, or set "keepLocation".',
  });
}
