import type { Diagnostic } from '@millrace/core';
import { folderOf, remembered } from '@millrace/core';
import { took } from '../shortcuts.ts';
import type { FactReader } from './facts.ts';
import { factsIn, KINDS, splitFact } from './reads.ts';
import { inLastOrder } from './row-lines.ts';
import {
  type Facts,
  REASONS,
  type Reads,
  type StageHeading,
  type StoredStage,
  type StoredTask,
} from './stored.ts';

type Outcome = Pick<StoredTask, 'files' | 'notes' | 'dropped'> & {
  reads: Reads[];
  diagnostics: Diagnostic[];
};

const unlessEmpty = <Item>(items: Item[] | undefined): Item[] | undefined =>
  items?.length ? items : undefined;

/** What a stage did in the last build, and what it does in this one. */
export class StageMemory {
  readonly #before = new Map<string, StoredTask>();
  readonly #now = new Map<string, StoredTask>();
  /** The last build's, if its steps were the same. */
  readonly #last: StoredStage | undefined;
  readonly reads: Reads[];
  /** By place: the key of a fact that has changed, or '' when all hold. */
  readonly #changes: (string | undefined)[];
  readonly #readPlaces = new Map<Reads, number>();
  readonly #isOutsideSame: boolean;
  readonly sources: string[] = [];
  /** How many tasks have run in this build. */
  ran = 0;
  /** The digest of the catalog that this build's tasks see. */
  catalog: string | undefined;

  constructor(
    readonly heading: StageHeading,
    readonly stored: StoredStage | undefined,
    /** For all but the catalog. */
    readonly outsideReader: FactReader,
  ) {
    const last = stored?.signature === heading.signature ? stored : undefined;
    this.#last = last;
    for (const task of last?.tasks ?? []) this.#before.set(task.id, task);
    this.reads = last?.reads ?? [];
    this.#changes = new Array(this.reads.length);
    this.#isOutsideSame = !!last?.outside && !outsideReader.changeIn(last.outside);
  }

  /** The last result, whether or not it is still good. */
  keep(id: string): StoredTask | undefined {
    const task = this.#before.get(id);
    if (task) this.#now.set(id, task);
    took('old result');
    this.catalog = undefined;
    return task;
  }

  #changeIn(reads: Reads, reader: FactReader): string {
    const isVouchedFor =
      reads[0] === KINDS.outside
        ? this.#isOutsideSame
        : reads[0] === KINDS.catalog && !!this.catalog && this.catalog === this.#last?.catalog;
    if (isVouchedFor) took(reads[0] === KINDS.outside ? 'same surroundings' : 'same catalog');
    return isVouchedFor ? '' : reader.changeIn(factsIn(reads));
  }

  /** The last result if nothing that it rests on has changed, or else the reason to run again. */
  recall(
    id: string,
    input: { key(): string | undefined } | undefined,
    reader: FactReader,
  ): StoredTask | string {
    const task = this.#before.get(id);
    if (!task) return this.stored && !this.#last ? REASONS.step : REASONS.first;
    if (input && task.input !== input.key()) return REASONS.input;
    for (const place of task.reads) {
      this.#changes[place] ??= this.#changeIn(this.reads[place] as Reads, reader);
      if (this.#changes[place]) return this.#changes[place];
    }
    took('stored result');
    this.#now.set(id, task);
    return task;
  }

  readonly #time = Date.now();
  readonly #placeOf = (reads: Reads): number =>
    remembered(this.#readPlaces, reads, () => this.reads.push(reads) - 1);

  record(id: string, input: string, result: Outcome, cause: string): void {
    const { files, diagnostics, dropped } = result;
    const reads = result.reads.map(this.#placeOf);
    const why = this.#placeOf(`${KINDS.reason}{${JSON.stringify(cause)}:"${this.#time}"}`);
    const [warnings, notes] = [unlessEmpty(diagnostics), unlessEmpty(result.notes)];
    this.ran++;
    this.#now.set(id, { id, input, reads, files, why, warnings, notes, dropped });
  }

  #usedReads(): Reads[] {
    const isUsed = new Uint8Array(this.reads.length);
    for (const task of this.#now.values()) for (const place of task.reads) isUsed[place] = 1;
    return this.reads.filter((_reads, place) => isUsed[place]);
  }

  /** Whether a build in which nothing has changed would reuse every task. */
  get isRepeatable(): boolean {
    return !this.reads.some(isUnknowable) || !this.#usedReads().some(isUnknowable);
  }

  #outside: Facts | undefined | null = null;

  /**
   * What the tasks read from outside the catalog, with each look-up by name widened to its folder. Undefined
   * when any of it has changed since it was read. Ask once the stage is through.
   */
  get outside(): Facts | undefined {
    if (this.#outside !== null) return this.#outside;
    const reader = this.outsideReader;
    const wide: Facts = this.#isOutsideSame ? { ...this.#last?.outside } : {};
    this.#outside = undefined;
    for (const reads of this.#isOutsideSame ? this.#readPlaces.keys() : this.#usedReads()) {
      if (reads[0] !== KINDS.outside) continue;
      const facts = factsIn(reads);
      if (reader.changeIn(facts)) return undefined;
      for (const key in facts) {
        const widened = key.startsWith('name') ? `folder:${folderOf(splitFact(key).argument)}` : key;
        wide[widened] ??= reader.valueOf(widened);
      }
    }
    this.#outside = wide;
    return wide;
  }

  get hasChanged(): boolean {
    const isSameCatalog = !this.catalog || this.catalog === this.#last?.catalog;
    const isSameSources = this.sources.join('\n') === (this.#last?.sources ?? []).join('\n');
    const isSameTasks = this.ran === 0 && this.#now.size === this.#before.size;
    return !(isSameTasks && this.#isOutsideSame && isSameCatalog && isSameSources);
  }

  toStored(isComplete: boolean): StoredStage {
    const tasks = inLastOrder(this.#before, this.#now, isComplete);
    const size = this.reads.length;
    const tidySize = this.#before.size > 0 ? (this.#last?.tidySize ?? 0) : size;
    const vouched = isComplete && { outside: this.outside, catalog: this.catalog };
    const { reads, sources } = this;
    const stage = { ...this.heading, reads, tidySize, ...vouched, tasks, sources };
    return size > tidySize * 1.5 + 16 || tasks.length < this.#before.size / 2 ? tidied(stage) : stage;
  }
}

const isUnknowable = (reads: Reads): boolean => reads[0] === KINDS.unknowable;

/** Moves the reads in use to a new table, in which each is once. */
function tidied(stage: StoredStage): StoredStage {
  const places = new Map<Reads, number>();
  const move = (place: number): number => remembered(places, stage.reads[place] as Reads, () => places.size);
  const tasks = stage.tasks.map((task) => ({ ...task, reads: task.reads.map(move), why: move(task.why) }));
  return { ...stage, tasks, reads: [...places.keys()], tidySize: places.size };
}
