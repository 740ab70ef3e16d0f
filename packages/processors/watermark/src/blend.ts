import type { Raster } from '@millrace/imaging';
import type { Box } from './placement.ts';

/** RGBA pixels and where they go. They may reach over the photo's edges. */
export interface Overlay extends Box {
  data: Buffer;
  opacity: number;
}

/** Calls back with the offset of each pixel of a frame that lies in a box, and its number in that box. */
function eachPixel(
  raster: Raster,
  frame: number,
  box: Box,
  visit: (at: number, inBox: number) => void,
): void {
  const { width, height, channels } = raster;
  const [right, bottom] = [Math.min(width, box.left + box.width), Math.min(height, box.top + box.height)];
  for (let y = Math.max(0, box.top); y < bottom; y++) {
    for (let x = Math.max(0, box.left); x < right; x++) {
      visit(((frame * height + y) * width + x) * channels, (y - box.top) * box.width + x - box.left);
    }
  }
}

export function lightnessOf(red = 0, green = 0, blue = 0): number {
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}

/** From 0 to 1. What is transparent counts as white, like most pages behind it. */
export function lightnessUnder(raster: Raster, box: Box): number {
  const { data, channels } = raster;
  let [sum, count] = [0, 0];
  eachPixel(raster, 0, box, (at) => {
    const alpha = channels === 4 ? (data[at + 3] as number) / 255 : 1;
    sum += lightnessOf(data[at], data[at + 1], data[at + 2]) * alpha + 1 - alpha;
    count++;
  });
  return sum / count;
}

/**
 * Draws on every frame, in place. sharp's `composite` would take the whole photo through floating
 * point and add an alpha channel, for the sake of one corner.
 */
export function blend(raster: Raster, overlay: Overlay): void {
  const { data, channels, animation } = raster;
  for (let frame = 0; frame < (animation?.delay.length ?? 1); frame++) {
    eachPixel(raster, frame, overlay, (at, inBox) => {
      const over = ((overlay.data[inBox * 4 + 3] as number) / 255) * overlay.opacity;
      if (over === 0) return;
      const under = (channels === 4 ? (data[at + 3] as number) / 255 : 1) * (1 - over);
      for (let channel = 0; channel < 3; channel++) {
        const mixed =
          (overlay.data[inBox * 4 + channel] as number) * over + (data[at + channel] as number) * under;
        data[at + channel] = Math.round(mixed / (over + under));
      }
      if (channels === 4) data[at + 3] = Math.round((over + under) * 255);
    });
  }
}
