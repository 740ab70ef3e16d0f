import { SiteError } from '@millrace/core';
import { blankEmbeddedLocation, removeGps } from './embedded-location.ts';
import { isReadableExif } from './read-exif.ts';
import { TAG } from './tags.ts';
import { emptyTiff, type Field, TiffEditor, textField } from './tiff-editor.ts';

export interface ExifChanges {
  artist?: string;
  copyright?: string;
  orientation?: number;
  /** The size in pixels. It is changed where the block records one, and is not added. */
  width?: number;
  height?: number;
  /** Coordinates go, also from a thumbnail's own metadata, and their bytes are zeroed. */
  removeLocation?: boolean;
  removeThumbnail?: boolean;
  /** The most bytes that the result may have. Padding is given up first, then the thumbnail. */
  maxSize?: number;
}

function apply(exif: Buffer, changes: ExifChanges, trim: boolean): Buffer {
  const tiff = new TiffEditor(Buffer.from(exif));
  if (changes.removeLocation) {
    removeGps(tiff);
    blankEmbeddedLocation(tiff.bytes);
  }
  if (changes.removeThumbnail) tiff.removeLaterImages();
  if (trim || changes.removeThumbnail) tiff.trim();

  const main = tiff.first();
  const shot = tiff.child(main, TAG.exif);
  for (const [side, mainTag, shotTag] of [
    [changes.width, TAG.width, TAG.pixelWidth],
    [changes.height, TAG.height, TAG.pixelHeight],
  ] as const) {
    if (side === undefined) continue;
    tiff.update(main, mainTag, side);
    tiff.update(shot, shotTag, side);
  }

  const fields: Field[] = [];
  const { orientation } = changes;
  if (orientation !== undefined && orientation !== (tiff.number(main, TAG.orientation) ?? 1)) {
    fields.push(tiff.numberField(TAG.orientation, orientation));
  }
  for (const name of ['artist', 'copyright'] as const) {
    const text = changes[name]?.replaceAll('\0', '').trim();
    if (text !== undefined && text !== (tiff.text(main, TAG[name]) ?? ''))
      fields.push(textField(TAG[name], text));
  }
  tiff.set(fields);
  return tiff.bytes;
}

/**
 * Returns an edited copy of an EXIF block or of a whole TIFF file, in which all else keeps its offset.
 * A block that is missing or unreadable is started afresh.
 */
export function editExif(exif: Buffer | undefined, changes: ExifChanges): Buffer {
  const source = exif && isReadableExif(exif) ? exif : emptyTiff();
  const { maxSize = Number.POSITIVE_INFINITY } = changes;
  let edited = apply(source, changes, false);
  if (edited.length > maxSize) edited = apply(source, changes, true);
  if (edited.length > maxSize) edited = apply(source, { ...changes, removeThumbnail: true }, true);
  if (edited.length <= maxSize) return edited;
  throw new SiteError({
    message: `This photo's EXIF would take ${edited.length} bytes, and there is room for ${maxSize}.`,
    remedy: 'Export it with less metadata.',
  });
}
