import { type BlockChanges, type Blocks, type Contents, type Format, hasText } from './blocks.ts';
import { isBmp, readBmp } from './formats/bmp.ts';
import { readGif } from './formats/gif.ts';
import { readHeif } from './formats/heif.ts';
import { isWritableHeif, writeHeif } from './formats/heif-writer.ts';
import { readJpeg, writeJpeg } from './formats/jpeg.ts';
import { PNG_SIGNATURE, readPng, writePng } from './formats/png.ts';
import { readTiff, writeTiff } from './formats/tiff.ts';
import { readWebp, writeWebp } from './formats/webp.ts';
import { readExif } from './read-exif.ts';
import { isTiff } from './tiff-reader.ts';

export interface Metadata extends Blocks {
  format: Format;
  /** As displayed, after orientation. */
  width?: number;
  height?: number;
}

interface Container {
  read(bytes: Buffer): Contents;
  write?(bytes: Buffer, changes: BlockChanges): Buffer;
}

const CONTAINERS: Record<Format, Container> = {
  jpeg: { read: readJpeg, write: writeJpeg },
  png: { read: readPng, write: writePng },
  webp: { read: readWebp, write: writeWebp },
  tiff: { read: readTiff, write: writeTiff },
  bigtiff: { read: () => ({}) },
  gif: { read: readGif },
  bmp: { read: readBmp },
  avif: { read: readHeif, write: writeHeif },
  heif: { read: readHeif, write: writeHeif },
};

export function formatOf(bytes: Buffer): Format | undefined {
  if (hasText(bytes, '\xff\xd8\xff')) return 'jpeg';
  if (hasText(bytes, PNG_SIGNATURE)) return 'png';
  if (hasText(bytes, 'RIFF') && hasText(bytes, 'WEBP', 8)) return 'webp';
  if (isTiff(bytes)) return 'tiff';
  if (hasText(bytes, 'II+\0') || hasText(bytes, 'MM\0+')) return 'bigtiff';
  if (hasText(bytes, 'GIF87a') || hasText(bytes, 'GIF89a')) return 'gif';
  if (isBmp(bytes)) return 'bmp';
  if (!hasText(bytes, 'ftyp', 4)) return undefined;
  const brands = bytes.toString('latin1', 8, Math.min(bytes.readUInt32BE(0), 256));
  if (/avi[fs]/.test(brands)) return 'avif';
  return /hei[cxms]|hev[cx]|m[is]f1/.test(brands) ? 'heif' : undefined;
}

/** Undefined when the bytes are no image. Throws a SiteError for one that is truncated or damaged. */
export function readMetadata(bytes: Buffer): Metadata | undefined {
  const format = formatOf(bytes);
  if (!format) return undefined;
  const contents = CONTAINERS[format].read(bytes);
  const turnsItself = format === 'avif' || format === 'heif';
  if (!turnsItself && (readExif(contents.exif).orientation ?? 1) > 4) {
    [contents.width, contents.height] = [contents.height, contents.width];
  }
  return { format, ...Object.fromEntries(Object.entries(contents).filter(([, value]) => value)) };
}

/** False for GIF, BMP, BigTIFF, and AVIF or HEIF that is animated or laid out unusually. */
export function isWritable(bytes: Buffer): boolean {
  const format = formatOf(bytes);
  if (format === 'avif' || format === 'heif') return isWritableHeif(bytes);
  return format !== undefined && CONTAINERS[format].write !== undefined;
}

/**
 * Returns a JPEG, PNG, WebP, AVIF or HEIF file with blocks replaced, and its image data and colour profile as they
 * were. A TIFF file takes `xmp` and `iptc`; for its EXIF, pass the file itself to `editExif`.
 */
export function withMetadata(bytes: Buffer, changes: BlockChanges): Buffer {
  const format = formatOf(bytes);
  const write = format && isWritable(bytes) && CONTAINERS[format].write;
  if (!write) throw new TypeError(`Metadata cannot be written into ${format ?? 'what is no image'}.`);
  return write(bytes, changes);
}
