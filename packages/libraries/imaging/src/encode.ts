import { crc32, deflateSync } from 'node:zlib';
import { SiteError } from '@millrace/core';
import { editExif, JPEG_EXIF_LIMIT, readExif, withMetadata } from '@millrace/photo-metadata';
import type { Sharp } from 'sharp';
import { openRaster, type Raster } from './decode.ts';
import { FORMATS, type Format } from './formats.ts';
import type { Photo, Size } from './inspect.ts';
import type { Metadata } from './metadata.ts';
import { loadSharp } from './sharp.ts';

export interface Encoding {
  format: Format;
  options: Record<string, unknown>;
}

const PNG_HEADER_SIZE = 33;

/** How to write a photo in a format. What was lossless stays so, unless a quality is chosen. */
export function encodingFor(
  format: Format,
  source: Photo,
  quality: number | undefined,
  defaults: Record<'jpeg' | 'webp' | 'avif', number>,
): Encoding {
  if (format === 'png') return { format, options: { adaptiveFiltering: true } };
  if (format === 'gif') return { format, options: { keepDuplicateFrames: true } };
  if (format === 'tiff') return { format, options: { compression: 'lzw' } };
  const isLossless = format === 'webp' && source.isLossless && quality === undefined;
  return { format, options: isLossless ? { lossless: true } : { quality: quality ?? defaults[format] } };
}

export function checkEncodable({ width, height }: Size, format: Format): void {
  const { label, maxSide } = FORMATS[format];
  if (Math.max(width, height) <= maxSide) return;
  throw new SiteError({
    message: `${label} cannot hold ${width} × ${height} pixels: its longest side is ${maxSide}.`,
    remedy: 'Resize to a smaller width and height, or to another format.',
  });
}

function withProfile(png: Buffer, profile: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.from('\0\0\0\0iCCPicc\0\0'), deflateSync(profile), Buffer.alloc(4)]);
  chunk.writeUInt32BE(chunk.length - 12);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([png.subarray(0, PNG_HEADER_SIZE), chunk, png.subarray(PNG_HEADER_SIZE)]);
}

/** sharp keeps only a profile that its input had, so pixels that have one reach it in an unpacked PNG. */
async function openWith(raster: Raster, profile: Buffer | undefined): Promise<Sharp> {
  if (!profile) return openRaster(raster);
  const png = await openRaster(raster).png({ compressionLevel: 0 }).toBuffer();
  return loadSharp()(withProfile(png, profile), {
    limitInputPixels: false,
    unlimited: true,
  }).keepIccProfile();
}

/** An application extension before the trailer. The ramp leads readers that expect frames to its end. */
function withGifXmp(gif: Buffer, xmp: Buffer): Buffer {
  const ramp = Buffer.from([1, ...Array.from({ length: 256 }, (_, index) => 255 - index), 0]);
  const opening = Buffer.from('\x21\xff\x0bXMP DataXMP', 'latin1');
  return Buffer.concat([gif.subarray(0, -1), opening, xmp, ramp, gif.subarray(-1)]);
}

function withBlocks(encoded: Buffer, format: Format, { exif, xmp, iptc }: Metadata): Buffer {
  if (!exif && !xmp && !iptc) return encoded;
  if (format === 'gif') return xmp && !xmp.includes(0) ? withGifXmp(encoded, xmp) : encoded;
  if (format === 'tiff') {
    const { artist, copyright } = readExif(exif);
    return withMetadata(editExif(encoded, { artist, copyright }), { xmp, iptc });
  }
  const overflows = format === 'jpeg' && exif && exif.length > JPEG_EXIF_LIMIT;
  return withMetadata(encoded, { exif: overflows ? shortened(exif) : exif, xmp, iptc });
}

/** EXIF from a format with more room than JPEG has. */
function shortened(exif: Buffer): Buffer {
  const { artist, copyright } = readExif(exif);
  return editExif(undefined, { artist, copyright, maxSize: JPEG_EXIF_LIMIT });
}

export async function encode(
  raster: Raster,
  { format, options }: Encoding,
  metadata: Metadata,
): Promise<Buffer> {
  checkEncodable(raster, format);
  const image = await openWith(raster, metadata.profile);
  const encoded = await image.toFormat(format, { ...options, ...raster.animation }).toBuffer();
  return withBlocks(encoded, format, metadata);
}

/** One pixel with a picture's metadata, for steps to edit until the picture is encoded. Stills only. */
export async function standIn(
  raster: Raster,
  encoding: Encoding,
  metadata: Metadata,
): Promise<Buffer | undefined> {
  if (raster.animation || encoding.format === 'gif') return undefined;
  const { channels } = raster;
  return encode({ data: Buffer.alloc(channels), width: 1, height: 1, channels }, encoding, metadata);
}
