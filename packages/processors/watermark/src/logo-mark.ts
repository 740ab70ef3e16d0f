import { type Context, SiteError } from '@millrace/core';
import { loadSharp, type Size } from '@millrace/imaging';
import type { Options } from './options.ts';
import { pixelSize, place, roomOn } from './placement.ts';
import type { Mark } from './text-mark.ts';

const DEFAULT_SIZE = 0.16;
const SMALLEST_SIDE = 12;
const REMEDY = 'Set "logo" to the path of a PNG, SVG or other image in the project.';

function unreadable(path: string): never {
  throw new SiteError({ file: path, message: 'This logo is not a readable image.', remedy: REMEDY });
}

function loadLogo(path: string, outer: Context<Options>): Promise<Size & { bytes: Buffer }> {
  return outer.memo('logo', async (context) => {
    const bytes = context.readFile(path);
    if (!bytes) throw new SiteError({ file: path, message: 'This logo does not exist.', remedy: REMEDY });
    if (bytes.length === 0) unreadable(path);
    const { format, autoOrient } = await loadSharp()(bytes)
      .metadata()
      .catch(() => unreadable(path));
    if (format === 'svg' && /<(?:\w+:)?text[\s>]/.test(bytes.toString())) {
      context.warn({
        file: path,
        message: 'This logo has text, which is drawn in whatever fonts the building machine has.',
        remedy: 'Convert the text to outlines.',
      });
    }
    return { bytes, ...autoOrient };
  });
}

export async function logoMark(path: string, photo: Size, context: Context<Options>): Promise<Mark> {
  const { options } = context;
  const logo = await loadLogo(path, context);
  const room = roomOn(photo, options);
  const side = Math.max(SMALLEST_SIDE, pixelSize(options.size ?? DEFAULT_SIZE, photo));
  const ratio = Math.min(Math.min(side, room.width) / logo.width, Math.min(side, room.height) / logo.height);
  const scaled = (length: number): number => Math.max(1, Math.round(length * ratio));
  const box = place({ width: scaled(logo.width), height: scaled(logo.height) }, photo, options);
  return async () => {
    const data = await loadSharp()(logo.bytes, { autoOrient: true })
      .resize(box.width, box.height, { fit: 'fill' })
      .ensureAlpha()
      .raw()
      .toBuffer()
      .catch(() => unreadable(path));
    return { ...box, data, opacity: options.opacity };
  };
}
