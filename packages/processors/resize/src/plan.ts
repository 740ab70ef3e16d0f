import { withoutExtension } from '@millrace/core';
import { type Encoding, encodingFor, FORMATS, type Format, type Photo, type Size } from '@millrace/imaging';
import type { Options } from './options.ts';

const DEFAULT_WIDTH = 1600;
const DEFAULT_QUALITY = { jpeg: 82, webp: 80, avif: 55 };
const MOST_COMPATIBLE_FIRST: Format[] = ['jpeg', 'png', 'gif', 'webp', 'avif'];

/** One file to make from a photo. */
export interface Target extends Size {
  path: string;
  role: 'main' | 'variant';
  encoding: Encoding;
}

function fit({ width, height }: Size, maxWidth = Infinity, maxHeight = Infinity): Size {
  const ratio = Math.min(1, maxWidth / width, maxHeight / height);
  return { width: Math.max(1, Math.round(width * ratio)), height: Math.max(1, Math.round(height * ratio)) };
}

/** The main size comes first. */
function sizesFor(photo: Photo, { width, height, widths }: Options): Size[] {
  const fallback = height === undefined ? DEFAULT_WIDTH : undefined;
  const main = width ?? (widths.length > 0 ? Math.max(...widths) : fallback);
  const sizes = [main, ...widths.toSorted((a, b) => a - b)].map((limit) => fit(photo, limit, height));
  return sizes.filter((size, index) => sizes.findIndex((other) => other.width === size.width) === index);
}

/** The main format comes first. */
function formatsFor(photo: Photo, options: Options): Format[] {
  // Browsers do not show TIFF.
  const own = photo.format === 'tiff' ? (photo.hasAlpha ? 'png' : 'jpeg') : photo.format;
  const wanted: Format[] = options.formats
    .map((name) => (name === 'source' ? own : name === 'jpg' ? 'jpeg' : name))
    .filter((format) => !photo.animation || FORMATS[format].animates);
  // A browser takes the main format last, so it is the one that must work everywhere.
  const formats = MOST_COMPATIBLE_FIRST.filter((format) => wanted.includes(format));
  if (formats.length === 0) return [own];
  return formats.includes(own) ? [own, ...formats.filter((format) => format !== own)] : formats;
}

function encodingOf(format: Format, photo: Photo, { quality }: Options): Encoding {
  const byFormat: Partial<Record<Format, number>> = typeof quality === 'object' ? quality : {};
  const chosen = typeof quality === 'number' ? quality : byFormat[format];
  return encodingFor(format, photo, chosen, DEFAULT_QUALITY);
}

/** The files to make from the photo at a path, the main one first. */
export function plan(path: string, photo: Photo, options: Options, hasNamesake = false): Target[] {
  const ownEnding = path.slice(withoutExtension(path).length);
  const stem = withoutExtension(path) + (hasNamesake ? `-${ownEnding.slice(1).toLowerCase()}` : '');
  const sizes = sizesFor(photo, options);
  const formats = formatsFor(photo, options);
  return formats.flatMap((format, formatIndex) => {
    const usual = `.${FORMATS[format].extension}`;
    // A PNG that is named .jpg keeps its name, so the JPEG made from it needs another.
    const isTaken = formats.includes(photo.format) && usual === ownEnding.toLowerCase();
    const ending = photo.madeFrom
      ? /^\.jpe?g$/i.test(ownEnding) && format === 'jpeg'
        ? ownEnding
        : usual
      : format === photo.format
        ? ownEnding
        : isTaken
          ? `-${format}${usual}`
          : usual;
    return sizes.map((size, sizeIndex) => ({
      ...size,
      path: `${stem}${sizeIndex === 0 ? '' : `-${size.width}w`}${ending}`,
      role: formatIndex === 0 && sizeIndex === 0 ? 'main' : 'variant',
      encoding: encodingOf(format, photo, options),
    }));
  });
}

export function originalPathOf(path: string): string {
  const stem = withoutExtension(path);
  return `${stem}-original${path.slice(stem.length)}`;
}
