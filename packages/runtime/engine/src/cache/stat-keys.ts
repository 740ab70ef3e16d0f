import fs from 'node:fs';
import { orUndefined } from '@millrace/core';

/** Clock ticks are this long on file systems that keep fractions of a second, and on those that do not. */
const TICK_MS = { fine: 25, coarse: 2100 };

const isCoarse = (stats: fs.Stats): boolean => stats.ctimeMs % 1000 === 0;

/** Any change to a file changes its stat key: `ctime` cannot be set back, as `mtime` can. */
function rawStatKey({ size, ino, mtimeMs, ctimeMs }: fs.Stats): string {
  return `${size}:${ino}:${mtimeMs}:${ctimeMs}`;
}

/** Undefined while a second change could still fall into the same tick as the last. */
export function statKeyOf(stats: fs.Stats): string | undefined {
  const isRecent = Math.abs(Date.now() - stats.ctimeMs) < (isCoarse(stats) ? TICK_MS.coarse : TICK_MS.fine);
  return isRecent ? undefined : rawStatKey(stats);
}

/** For a file that this process has just written, which no one else will have changed in the same instant. */
export function ownStatKeyOf(stats: fs.Stats): string | undefined {
  return isCoarse(stats) ? statKeyOf(stats) : rawStatKey(stats);
}

/** Undefined when the path leads to nothing, for whatever reason. */
export function statOf(file: string, stat: typeof fs.statSync = fs.statSync): fs.Stats | undefined {
  return orUndefined(() => stat(file, { throwIfNoEntry: false }));
}

export function ownStatKeyAt(file: string): string | undefined {
  const stats = statOf(file);
  return stats && ownStatKeyOf(stats);
}
