import {
  type Blocks,
  CREDITS,
  describePhoto,
  editExif,
  isReadableExif,
  readMetadata,
  removeXmpLocation,
  setXmpProperty,
} from '@millrace/photo-metadata';
import type { Photo, Size } from './inspect.ts';

/** All that a picture takes with it when it is encoded anew. */
export interface Metadata extends Blocks {
  profile?: Buffer;
}

/** XMP about the old pixels: their size and turn, copies of them, and the gain maps and videos that followed them. */
const STALE_NAME = [
  'tiff:(?:Orientation|ImageWidth|ImageLength)',
  'exif:Pixel[XY]Dimension',
  '(?:xmp|xap):Thumbnails',
  'xmpNote:HasExtendedXMP',
  'GCamera:(?:MotionPhoto|MicroVideo)\\w*',
  '(?:GImage|GDepth|GAudio|G?Container|hdrgm):\\w+',
].join('|');
const STALE_XMP = new RegExp(
  `<(${STALE_NAME})(?:\\s[^<>]*?)?(?:/>|>[^]*?(?:</\\1\\s*>|$))|\\s(?:${STALE_NAME})\\s*=\\s*(?:"[^"]*"|'[^']*')`,
  'g',
);

export function metadataOf({ contents, profile, madeFrom }: Photo): Metadata {
  const { exif, xmp, iptc } = madeFrom ?? readMetadata(contents) ?? {};
  return { exif, xmp, iptc, profile };
}

/** Zeroes, in place, the JPEG previews that cameras keep inside their maker notes. */
function blankPreviews(exif: Buffer): Buffer {
  const text = exif.toString('latin1');
  let end = 0;
  // Some makers change the first byte of the start marker.
  for (const { index } of text.matchAll(/\xd8\xff[\xc4\xdb\xe0-\xef]/g)) {
    if (index < end) continue;
    end = text.indexOf('\xff\xd9', index);
    if (end < 0) break;
    exif.fill(0, index, end + 2);
  }
  return exif;
}

/** The metadata for an upright picture of a new size, with no copy of the old picture in it. */
export function forRedrawing(metadata: Metadata, { width, height }: Size, keepLocation: boolean): Metadata {
  const changes = { orientation: 1, width, height, removeThumbnail: true, removeLocation: !keepLocation };
  const { exif, xmp } = metadata;
  // Only JPEG and PNG carry IPTC, so a credit that is nowhere else goes into EXIF.
  const [anywhere, portable] = [describePhoto(metadata), describePhoto({ exif, xmp })];
  const artist = portable.artist ? undefined : anywhere.artist;
  const copyright = portable.copyright ? undefined : anywhere.copyright;
  const hasExif = (exif && isReadableExif(exif)) || artist || copyright;
  const fresh = xmp && Buffer.from(xmp.toString('latin1').replace(STALE_XMP, ''), 'latin1');
  return {
    ...metadata,
    exif: hasExif ? blankPreviews(editExif(exif, { ...changes, artist, copyright })) : undefined,
    xmp: fresh && !keepLocation ? removeXmpLocation(fresh) : fresh,
  };
}

/** For a small copy, in which all else would be most of the bytes, and says more than a viewer needs. */
export function creditAndColour(metadata: Metadata, format: string): Metadata {
  const { artist, copyright } = describePhoto(metadata);
  // A GIF has no place for EXIF.
  if (format === 'gif') {
    const xmp = artist ? setXmpProperty(undefined, CREDITS.artist, artist) : undefined;
    return { xmp: copyright ? setXmpProperty(xmp, CREDITS.copyright, copyright) : xmp };
  }
  return {
    exif: artist || copyright ? editExif(undefined, { artist, copyright }) : undefined,
    profile: metadata.profile,
  };
}
