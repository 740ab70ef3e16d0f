import type { Context } from '@millrace/core';
import {
  type Credit,
  describePhoto,
  type Format,
  isReadableExif,
  isWritable,
  type Metadata,
  mayKeepLocation,
  readExif,
  removeLocation,
  withCredit,
  withMetadata,
} from '@millrace/photo-metadata';
import { creditFor } from './credit.ts';
import type { Options } from './options.ts';

/** These could hold a credit, but not every one of them can be given one. GIF and BMP have no EXIF, so none is missed. */
const READ_ONLY: Partial<Record<Format, string>> = { avif: 'AVIF', heif: 'HEIF', bigtiff: 'BigTIFF' };

function differs(credit: Credit, metadata: Metadata): boolean {
  const inExif = readExif(metadata.exif);
  const elsewhere = [{ xmp: metadata.xmp }, { iptc: metadata.iptc }].map(describePhoto);
  return (['artist', 'copyright'] as const).some(
    (name) =>
      credit[name] &&
      (credit[name] !== inExif[name] ||
        elsewhere.some((other) => other[name] && other[name] !== credit[name])),
  );
}

/** Without `overwrite`, a field that EXIF has is left alone in every block. */
function changesFor(metadata: Metadata, context: Context<Options>, taken?: string): Credit | undefined {
  if (context.options.artist === false && context.options.copyright === false) return undefined;
  const credit = creditFor({ date: taken, ...describePhoto(metadata) }, context);
  const inExif = readExif(metadata.exif);
  for (const name of ['artist', 'copyright'] as const) {
    if (inExif[name] && !context.options.overwrite) credit[name] = undefined;
  }
  return differs(credit, metadata) ? credit : undefined;
}

function warnOfReadOnly(name: string, bytes: Buffer, metadata: Metadata, context: Context<Options>): void {
  const { keepLocation } = context.options;
  const mayKeep = mayKeepLocation(bytes);
  const lacksCredit = changesFor(metadata, context) !== undefined;
  if (!lacksCredit && (keepLocation || !mayKeep)) return;
  let location = mayKeep ? 'Any location that it holds may still be there.' : 'No location is left in it.';
  if (keepLocation && !mayKeep) {
    location = removeLocation(bytes) === bytes ? 'It holds no location.' : 'It still holds its location.';
  }
  const fault = lacksCredit ? 'An artist and a copyright cannot be written into' : 'Not all can be edited in';
  context.warn({
    message: `${fault} this ${name} file. ${location}`,
    remedy: 'Save it as JPEG, PNG or WebP, or exclude it from this step.',
  });
}

/** The file as it is to be published, which is the same Buffer when nothing has to change. */
export function edit(
  original: Buffer,
  metadata: Metadata,
  context: Context<Options>,
  taken?: string,
): Buffer {
  const { keepLocation, removePlaceNames } = context.options;
  let bytes = keepLocation ? original : removeLocation(original, { placeNames: removePlaceNames });
  if (!isWritable(bytes)) {
    const name = READ_ONLY[metadata.format];
    if (name) warnOfReadOnly(name, bytes, metadata, context);
    return bytes;
  }
  const credit = changesFor(metadata, context, taken);
  if (metadata.exif && !isReadableExif(metadata.exif) && (credit || !keepLocation)) {
    context.warn({
      message: "This photo's EXIF is damaged past reading, so it was left out.",
      remedy: 'Export the photo again to have its camera, date and orientation.',
    });
    bytes = withMetadata(bytes, { exif: null });
  }
  return credit ? withCredit(bytes, credit) : bytes;
}
