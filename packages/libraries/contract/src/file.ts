import { lazy, toPosix } from '@millrace/text';
import type Vinyl from 'vinyl';

/** Front matter, and whatever steps add to it. Extend it by module augmentation. */
export interface FileData {
  [key: string]: unknown;
}

/** Bytes to write over a file's own, which never changes its length. Where `text` (Latin-1) ends, zeros follow. */
export interface Overwrite {
  at: number;
  length: number;
  text?: string;
}

export interface Origin {
  /** The source's path in the project. A made file has the path that it was made with. */
  source: string;
  /** The same, from the pipeline's input folder. */
  relative: string;
  /** The step that made the file, when no source on disk stands behind it. */
  madeBy?: string;
}

/**
 * A vinyl file as a processor sees it. What steps put on it for each other is typed by augmenting this
 * interface, and named in their traits `gives` and `uses`.
 */
export interface SiteFile extends Vinyl {
  contents: Buffer;
  data: FileData;
  origin: Origin;
  /** The contents from before a step wrapped them, as a layout does. */
  body?: Buffer;
  /** The name of a step that has yet to work on the file, and then removes this. The build fails if none does. */
  awaits?: string;
  /** Whether a step has taken the file; the engine publishes no other. A hook sets it false to decline the file. */
  taken?: boolean;
  /** In place of contents, for a step with the trait `unread`: where the bytes are, and what is to be written over them. */
  unread?: { path: string; size: number; overwrites: Overwrite[] };
}

const vinyl = lazy<typeof Vinyl>('vinyl', import.meta.url);

export function createVinyl(options: Record<string, unknown>): SiteFile {
  return new (vinyl())(options) as SiteFile;
}

/** The file's current path below its pipeline's output, with forward slashes. */
export function pathOf(file: Vinyl): string {
  const { base, path } = file;
  const isBelowBase = path.startsWith(base) && path[base.length] === '/';
  return isBelowBase ? path.slice(base.length + 1) : toPosix(file.relative);
}

/** Moves a file to a path below its pipeline's output. */
export function moveTo(file: Vinyl, relativePath: string): void {
  file.path = `${file.base}/${relativePath}`;
}
