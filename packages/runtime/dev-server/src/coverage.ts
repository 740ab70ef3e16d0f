import { basename, dirname } from 'node:path';
import { statOf } from './folder-watches.ts';

/** Files are stamped by a clock that runs up to a tick behind the one that `Date` reads. */
const TICK_MS = 10;

/** The paths whose changes count, for one set of roots. */
export class Coverage {
  /** Those given, and what links in them lead to. */
  readonly roots = new Set<string>();
  /** Folders in which every change counts. */
  readonly trees = new Set<string>();
  /** The roots that change with a path: itself, those that link to it, or those that it is on the way to. */
  readonly leadsTo = new Map<string, string[]>();
  /** Folders that are watched for some of their entries only. */
  readonly parents = new Set<string>();
  /** By folder, the beginnings of names that count, in lower case. */
  readonly prefixes = new Map<string, string[]>();

  matchesPrefix(path: string): boolean {
    const name = basename(path).toLowerCase();
    return this.prefixes.get(dirname(path))?.some((prefix) => name.startsWith(prefix)) ?? false;
  }

  #seesAllIn(folder: string): boolean {
    return this.trees.has(folder) || (this.prefixes.get(folder)?.includes('') ?? false);
  }

  /** Whether a path may have changed after a time without that being noticed under this coverage. */
  mayHaveMissed(path: string, time: number): boolean {
    const stats = statOf(path);
    const isSeen = stats?.isDirectory()
      ? this.#seesAllIn(path)
      : this.#seesAllIn(dirname(path)) || this.leadsTo.has(path) || this.matchesPrefix(path);
    if (isSeen) return false;
    if (stats) return stats.ctimeMs > time - TICK_MS;
    // What was removed leaves its mark on the folder that held it.
    return path !== dirname(path) && this.mayHaveMissed(dirname(path), time);
  }
}
