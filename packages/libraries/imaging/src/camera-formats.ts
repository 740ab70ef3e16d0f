import { createRequire } from 'node:module';
import { SiteError } from '@millrace/core';
import { editExif, namedProfileOf, previewsIn, readMetadata, readRaw } from '@millrace/photo-metadata';
import { checkLimit, inspect, type Photo } from './inspect.ts';
import { loadSharp } from './sharp.ts';

type Decoder = (given: {
  buffer: Buffer;
}) => Promise<{ width: number; height: number; data: Uint8ClampedArray }>;

const damaged = (): SiteError =>
  new SiteError({
    message: 'This HEIC image is truncated or damaged.',
    remedy: 'Copy or export it again, or exclude it.',
  });

let decoding = 0;
let log = console.log;

/** libheif prints its faults, which would land in the midst of a report in JSON. */
async function decodeQuietly(buffer: Buffer): ReturnType<Decoder> {
  if (decoding++ === 0) {
    log = console.log;
    console.log = (...words): void => {
      if (!/^(?:Could not (?:parse HEIF|get image data)|Decoding image failed)/.test(String(words[0])))
        log(...words);
    };
  }
  try {
    return await (createRequire(import.meta.url)('heic-decode') as Decoder)({ buffer });
  } finally {
    if (--decoding === 0) console.log = log;
  }
}

/** The decoder gives pixels that are upright, in the colours of the file's own profile. */
async function inspectHeic(contents: Buffer, pixelLimit: number): Promise<Photo> {
  const { exif, xmp, width = 0, height = 0 } = readMetadata(contents) ?? {};
  checkLimit({ width, height }, 1, pixelLimit);
  const { data, ...size } = await decodeQuietly(contents).catch(() => {
    throw damaged();
  });
  if (data.length === 0) throw damaged();
  const image = loadSharp()(data, { raw: { ...size, channels: 4 }, limitInputPixels: false });
  let hasAlpha = false;
  for (let at = 3; at < data.length && !hasAlpha; at += 4) hasAlpha = data[at] !== 255;
  const pixels = await (hasAlpha ? image : image.removeAlpha())
    .tiff({ compression: 'none', predictor: 'none' })
    .toBuffer();
  const photo = await inspect(pixels, pixelLimit);
  return { ...photo, profile: namedProfileOf(contents), madeFrom: { exif, xmp } };
}

async function inspectRaw(contents: Buffer, pixelLimit: number): Promise<Photo> {
  for (const preview of previewsIn(contents)) {
    const photo = await inspect(preview, pixelLimit).catch(() => undefined);
    if (!photo) continue;
    const { xmp, facts } = readRaw(contents, preview);
    const { artist, copyright } = facts;
    const exif = artist || copyright ? editExif(undefined, { artist, copyright }) : undefined;
    // Most previews lie as the sensor did, and only the raw file says which way is up.
    const turn = photo.isUpright ? ({ 3: 180, 6: 90, 8: 270 } as const)[facts.orientation as 3] : undefined;
    const sides = turn && turn !== 180 ? { width: photo.height, height: photo.width } : {};
    return { ...photo, ...sides, turn, madeFrom: { exif, xmp, facts } };
  }
  throw new SiteError({
    message: 'This raw file holds no JPEG preview, so it is not published.',
    remedy: 'Export it as a JPEG.',
  });
}

export const isHeic = (contents: Buffer): boolean =>
  /^ftyp(?:hei[cxms]|hev[cx]|m[is]f1(?!.*avi[fs]))/s.test(contents.toString('latin1', 4, 40));

/** As `inspect`, and for HEIC and raw files too, which can only be made into something else. */
export function inspectAny(contents: Buffer, isRaw: boolean, pixelLimit: number): Promise<Photo> {
  return (isRaw ? inspectRaw : isHeic(contents) ? inspectHeic : inspect)(contents, pixelLimit);
}
