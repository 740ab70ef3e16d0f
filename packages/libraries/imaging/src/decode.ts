import { type Pixels, SiteError, type Warn } from '@millrace/core';
import type { Sharp } from 'sharp';
import { FORMATS } from './formats.ts';
import type { Photo, Size } from './inspect.ts';
import { loadSharp } from './sharp.ts';

export type Raster = Omit<Pixels, 'encoding' | 'pending'>;

export function openRaster({ data, width, height, channels, animation }: Raster): Sharp {
  const frames = animation?.delay.length ?? 1;
  const raw = { width, height: height * frames, channels, ...(animation && { pageHeight: height }) };
  return loadSharp()(data, { raw, limitInputPixels: false, animated: frames > 1 });
}

async function toRaster(image: Sharp, size: Size, animation: Raster['animation']): Promise<Raster> {
  const { width, height } = size;
  const { data, info } = await image
    .resize(width, height, { fit: 'fill' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width, height, channels: info.channels as 3 | 4, ...(animation && { animation }) };
}

/** Decodes a photo upright, at a size that the decoder itself goes towards where it can. */
export async function decode(photo: Photo, size: Size, warn: Warn): Promise<Raster> {
  const { contents, animation, profile, format } = photo;
  const attempt = (failOn: 'warning' | 'error'): Promise<Raster | undefined> => {
    const image = loadSharp()(contents, {
      failOn,
      limitInputPixels: false,
      animated: animation !== undefined,
      autoOrient: animation === undefined,
      ignoreIcc: profile !== undefined,
    });
    // The decoder's own words are dropped: it pools them over all photos in progress.
    return toRaster(photo.turn ? image.rotate(photo.turn) : image, size, animation).catch(() => undefined);
  };
  const clean = await attempt('warning');
  if (clean) return clean;
  // Some cameras write files with harmless faults, which every viewer shows.
  const flawed = await attempt('error');
  const { label } = FORMATS[format];
  if (!flawed) {
    throw new SiteError({
      message: `This ${label} image is truncated or damaged.`,
      remedy: 'Copy or export it again, or exclude it.',
    });
  }
  warn({ message: `This ${label} image has faults in its data.`, remedy: 'Check that it looks right.' });
  return flawed;
}

/** Reads a photo that goes on as it is to its end, so that a damaged one is not published. */
export async function checkIntact(photo: Photo, warn: Warn): Promise<void> {
  const [width, height] = [Math.ceil(photo.width / 16), Math.ceil(photo.height / 16)];
  await decode(photo, { width, height }, warn);
}

export async function scale(raster: Raster, size: Size): Promise<Raster> {
  if (raster.width === size.width && raster.height === size.height) return raster;
  return toRaster(openRaster(raster), size, raster.animation);
}

/** Puts a picture with transparency on white. */
export async function flatten(raster: Raster): Promise<Raster> {
  if (raster.channels === 3) return raster;
  return toRaster(openRaster(raster).flatten({ background: 'white' }), raster, raster.animation);
}

/** What a picture looks like from afar, to show until it has loaded. */
export function averageColour({ data, channels }: Raster): string {
  const stride = channels * (2 * Math.floor(data.length / channels / 2000) + 1);
  const count = Math.ceil(data.length / stride);
  const averageOf = (channel: number): number => {
    let sum = 0;
    for (let at = channel; at < data.length; at += stride) sum += data[at] as number;
    return Math.round(sum / count);
  };
  return `#${Buffer.from([0, 1, 2].map(averageOf)).toString('hex')}`;
}
