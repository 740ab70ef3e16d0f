import type { Size } from '@millrace/imaging';
import type { Options } from './options.ts';

export interface Box extends Size {
  left: number;
  top: number;
}

const shorterSide = ({ width, height }: Size): number => Math.min(width, height);

/** The `size` option in pixels, for one photo. */
export function pixelSize(size: NonNullable<Options['size']>, photo: Size): number {
  const side = shorterSide(photo);
  return typeof size === 'number' ? side * size : Math.floor(side / size.per) * size.pixels;
}

/** What the margins leave. */
export function roomOn(photo: Size, { margin }: Options): Box {
  const gap = Math.floor(shorterSide(photo) * margin);
  return { left: gap, top: gap, width: photo.width - 2 * gap, height: photo.height - 2 * gap };
}

/** How far across and down a position is, each from 0 to 1. */
export function anchorOf({ position }: Options): { x: number; y: number } {
  const along = (start: string, end: string): number =>
    position.includes(start) ? 0 : position.includes(end) ? 1 : 0.5;
  return { x: along('left', 'right'), y: along('top', 'bottom') };
}

export function place({ width, height }: Size, photo: Size, options: Options): Box {
  const [room, { x, y }] = [roomOn(photo, options), anchorOf(options)];
  return {
    left: room.left + Math.round((room.width - width) * x),
    top: room.top + Math.round((room.height - height) * y),
    width,
    height,
  };
}
