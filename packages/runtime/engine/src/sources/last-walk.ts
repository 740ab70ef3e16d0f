import type { Source } from '../cache/bytes.ts';
import { isWithin, realPathOf } from '../plan/guards.ts';
import { took } from '../shortcuts.ts';

/** With more changes than this, testing each file against them costs more than asking the disk. */
const MOST_CHANGES = 16;

let last = new Map<string, Source>();

/** What the last walk in this process found, for a watcher that knows which files have changed since. */
export class LastWalk {
  readonly #changed: string[] | undefined;

  constructor(changed: string[] | undefined) {
    this.#changed = changed && changed.length <= MOST_CHANGES ? changed.map(realPathOf) : undefined;
  }

  unchanged(file: string, source: string, relative: string): Source | undefined {
    const known = this.#changed && last.get(file);
    if (!known?.statKey || known.origin.source !== source || known.origin.relative !== relative)
      return undefined;
    if (this.#changed?.some((path) => file.startsWith(path) && isWithin(file, path))) return undefined;
    took('last walk');
    return known;
  }

  keep(found: Iterable<Source[]>): void {
    last = new Map();
    for (const sources of found) for (const source of sources) last.set(source.file, source);
  }
}
