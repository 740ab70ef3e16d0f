import { orUndefined, type Pixels, type Problem, SiteError } from '@millrace/core';
import { type Blocks, type ExifFacts, namedProfileOf } from '@millrace/photo-metadata';
import type { Metadata } from 'sharp';
import { FORMATS, type Format } from './formats.ts';
import { loadSharp } from './sharp.ts';

export interface Size {
  width: number;
  height: number;
}

/** What a file's header says. Its size is that of one frame, as displayed. */
export interface Photo extends Size {
  contents: Buffer;
  format: Format;
  hasAlpha: boolean;
  isLossless: boolean;
  isUpright: boolean;
  isCmyk: boolean;
  animation?: Pixels['animation'];
  /** What redrawing would throw away, because sharp reads only the first picture of such a file. */
  wouldLose?: 'animation' | 'other pages';
  /** The colour profile, of a still picture in RGB. All other pixels are converted to sRGB. */
  profile?: Buffer | undefined;
  /** Where `contents` are only the pixels of a HEIC or raw file: that file's metadata. */
  madeFrom?: Blocks & { facts?: ExifFacts };
  /** Degrees by which the pixels have yet to be turned. */
  turn?: number | undefined;
}

function formatOf({ format, compression }: Metadata): Format | undefined {
  if (format === 'heif') return compression === 'av1' ? 'avif' : undefined;
  return Object.hasOwn(FORMATS, format) ? (format as Format) : undefined;
}

function comesBefore(contents: Buffer, chunk: string, pictureChunk: string): boolean {
  const end = contents.indexOf(pictureChunk);
  return contents.subarray(0, end < 0 ? undefined : end).includes(chunk);
}

function lossOf(contents: Buffer, format: Format, pages: number): Photo['wouldLose'] {
  if (format === 'png' && comesBefore(contents, '\0\0\0\x08acTL', 'IDAT')) return 'animation';
  if (format === 'avif' && contents.toString('latin1', 8, 12) === 'avis') return 'animation';
  return pages > 1 && !FORMATS[format].animates ? 'other pages' : undefined;
}

/** A GIF can ask for more time and more repeats than the encoders take. */
function animationOf({ delay = [], loop = 0 }: Metadata, frames: number): Pixels['animation'] {
  const capped = (value: number): number => Math.min(value, 0xffff);
  return {
    delay: Array.from({ length: frames }, (_, frame) => capped(delay[frame] ?? 100)),
    loop: capped(loop),
  };
}

export function checkLimit({ width, height }: Size, frames: number, limit: number): void {
  if (width * height * frames <= limit) return;
  const size = `${width} × ${height} pixels${frames > 1 ? ` in each of ${frames} frames` : ''}`;
  throw new SiteError({
    message: `This image has ${size}, which is over the limit of ${limit.toLocaleString('en')}.`,
    remedy: 'Scale it down, exclude it, or raise "pixelLimit".',
  });
}

/** Reads a file's header, and refuses what is no photo or is too large to decode. */
export async function inspect(contents: Buffer, pixelLimit: number): Promise<Photo> {
  const sharp = loadSharp();
  const header =
    contents.length > 0
      ? await sharp(contents, { limitInputPixels: false, failOn: 'error' })
          .metadata()
          .catch(() => undefined)
      : undefined;
  const format = header && formatOf(header);
  if (!header || !format) {
    throw new SiteError({
      message: 'This is not a readable JPEG, PNG, WebP, AVIF, GIF or TIFF image.',
      remedy: 'Export it again in one of these formats, or exclude it.',
    });
  }
  const { pages = 1, icc, space } = header;
  const frames = FORMATS[format].animates ? pages : 1;
  checkLimit(header.autoOrient, frames, pixelLimit);
  // sharp cannot turn a strip of frames, and browsers show animations as they are stored.
  const { width, height } = frames > 1 ? header : header.autoOrient;
  const isRgb = (space === 'srgb' || space === 'rgb16') && icc?.toString('latin1', 16, 20) === 'RGB ';
  return {
    contents,
    format,
    width,
    height,
    hasAlpha: header.hasAlpha,
    isLossless: format === 'webp' && comesBefore(contents, 'VP8L', 'VP8 '),
    isUpright: frames > 1 || (header.orientation ?? 1) === 1,
    isCmyk: space === 'cmyk',
    animation: frames > 1 ? animationOf(header, frames) : undefined,
    wouldLose: lossOf(contents, format, pages),
    profile:
      frames > 1 ? undefined : isRgb ? icc : icc ? undefined : orUndefined(() => namedProfileOf(contents)),
  };
}

/** The warning for a photo whose animation a step would lose. */
export function cannotRedraw({ format }: Photo, verb: string): Problem {
  return {
    message: `An animated ${FORMATS[format].label} cannot be ${verb} without losing its animation, so it is not.`,
    remedy: 'Save it as an animated WebP or GIF, or exclude it.',
  };
}
