import { type Diagnostic, folderOf, type Origin } from '@millrace/core';
import type { Note } from '@millrace/core/run';
import { took } from '../shortcuts.ts';
import type { Blob } from './blobs.ts';
import { type Fact, type FactReader, splitFact, UNKNOWABLE } from './facts.ts';
import { inLastOrder } from './row-lines.ts';

/** Bytes of a task's output: stored, or those that the task was given. */
export type Part = Blob | 'contents' | 'body' | 'properties';

export interface StoredFile {
  /** A digest of everything below. */
  key: string;
  /** Path and origin are left out when they are the input's. */
  path?: string;
  origin?: Origin;
  taken: boolean;
  /** Of its properties. */
  names: string;
  contents: Part;
  body?: Part;
  properties?: Part;
}

/** One run of a stage: on one file, or its `end`. */
export interface StoredTask {
  id: string;
  /** The key of the file that it was given. */
  input: string;
  /** Places in the stage's table of facts. */
  facts: number[];
  files: StoredFile[];
  /** A place in the stage's table of reasons. */
  why: number;
  warnings?: Diagnostic[];
  notes?: Note[];
  /** Ids of the files that `end` took out of the stream. */
  dropped?: string[];
}

export interface StoredStage {
  id: string;
  pipeline: string;
  steps: string[];
  /** Covers the steps' code and options. */
  signature: string;
  facts: Fact[];
  /** Why tasks last ran, as the key of a fact or one of `REASONS`, and when. */
  reasons: [cause: string, time: number][];
  /** The size of the two tables when they last held nothing unused. */
  tidySize: number;
  /** The shape of the site, if every task's facts held for it. */
  shape?: string;
  tasks: StoredTask[];
  /** For a stage without tasks, the sources that it took. */
  sources?: string[];
}

export const REASONS = { first: 'first:', input: 'input:', step: 'step:' } as const;

/** Facts that the shape of the site settles. */
const OF_SHAPE = /^(?:query:|members:|(?:fields|column):(?!contents|body))/;

const [UNCHECKED, HOLDS, BROKEN] = [0, 1, 2];

/** What a stage did in the last build, and what it does in this one. */
export class StageMemory {
  readonly #before = new Map<string, StoredTask>();
  readonly #now = new Map<string, StoredTask>();
  readonly #facts: Fact[];
  readonly #reasons: StoredStage['reasons'];
  readonly #verdicts: Uint8Array;
  readonly #factPlaces = new Map<string, number>();
  readonly #reasonPlaces = new Map<string, number>();
  readonly #isSameStep: boolean;
  #hasNews = false;
  readonly sources: string[] = [];
  /** Of the site as this build's tasks see it. */
  shape: string | undefined;

  constructor(
    readonly heading: Pick<StoredStage, 'id' | 'pipeline' | 'steps' | 'signature'>,
    readonly stored: StoredStage | undefined,
  ) {
    this.#isSameStep = stored?.signature === heading.signature;
    const usable = this.#isSameStep ? stored : undefined;
    for (const task of usable?.tasks ?? []) this.#before.set(task.id, task);
    this.#facts = usable?.facts ?? [];
    this.#reasons = usable?.reasons ?? [];
    this.#verdicts = new Uint8Array(this.#facts.length);
  }

  /** The last result, whether or not it is still good. */
  keep(id: string): StoredTask | undefined {
    const task = this.#before.get(id);
    if (task) this.#now.set(id, task);
    took('lag');
    this.shape = undefined;
    return task;
  }

  /** The last result if nothing that it rests on has changed, or else the reason to run again. */
  recall(id: string, inputKey: () => string | undefined, reader: FactReader): StoredTask | string {
    const task = this.#before.get(id);
    if (!task) return this.stored && !this.#isSameStep ? REASONS.step : REASONS.first;
    if (task.input !== inputKey()) return REASONS.input;
    for (const place of task.facts) {
      if (this.#verdicts[place] === HOLDS) continue;
      const [key, value] = this.#facts[place] as Fact;
      if (this.#verdicts[place] === UNCHECKED) {
        const isSettled =
          this.shape && this.shape === this.stored?.shape && value !== UNKNOWABLE && OF_SHAPE.test(key);
        if (isSettled) took('site shape');
        this.#verdicts[place] = isSettled || reader.holds(key, value) ? HOLDS : BROKEN;
      }
      if (this.#verdicts[place] === BROKEN) return key;
    }
    took('stored result');
    this.#now.set(id, task);
    return task;
  }

  #placeOf = (fact: Fact): number => {
    let place = this.#factPlaces.get(fact[0]);
    if (place === undefined || this.#facts[place]?.[1] !== fact[1]) {
      place = this.#facts.push(fact) - 1;
      this.#factPlaces.set(fact[0], place);
    }
    return place;
  };

  record(task: Omit<StoredTask, 'facts' | 'why'>, facts: Fact[], reason: string): void {
    const why = this.#reasonPlaces.get(reason) ?? this.#reasons.push([reason, Date.now()]) - 1;
    this.#reasonPlaces.set(reason, why);
    const { id, input, files, warnings, notes, dropped } = task;
    this.#now.set(id, { id, input, facts: facts.map(this.#placeOf), files, why, warnings, notes, dropped });
    this.#hasNews = true;
  }

  get facts(): readonly Fact[] {
    return this.#facts;
  }

  /**
   * What this build's tasks read from beyond the sources and settings, with each look-up by name widened
   * to its folder. Undefined when any of it is never the same twice, or has changed since it was read.
   */
  outsideFacts(reader: FactReader): Fact[] | undefined {
    const isUsed = new Uint8Array(this.#facts.length);
    for (const task of this.#now.values()) for (const place of task.facts) isUsed[place] = 1;
    const facts = new Map<string, string>();
    for (const [place, [key, value]] of this.#facts.entries()) {
      if (!isUsed[place]) continue;
      if (value === UNKNOWABLE) return undefined;
      if (
        !/^(?:named|namesakes|file|folder|package|env|clock|passed|entry|stat|listing|tree|system):/.test(key)
      )
        continue;
      if (this.#verdicts[place] !== HOLDS && !reader.holds(key, value)) return undefined;
      const wide = key.startsWith('name') ? `folder:${folderOf(splitFact(key)[1])}` : key;
      if (!facts.has(wide)) facts.set(wide, wide === key ? value : reader.valueOf(wide));
    }
    return [...facts];
  }

  get hasChanged(): boolean {
    const isSameSources = this.sources.join('\n') === (this.stored?.sources ?? []).join('\n');
    const isSameShape = this.shape === undefined || this.shape === this.stored?.shape;
    return (
      this.#hasNews ||
      !isSameShape ||
      !this.#isSameStep ||
      this.#now.size !== this.#before.size ||
      !isSameSources
    );
  }

  toStored(isComplete: boolean): StoredStage {
    const tasks = inLastOrder(this.#before, this.#now, isComplete);
    const size = this.#facts.length + this.#reasons.length;
    const tidySize = this.#before.size > 0 ? (this.stored?.tidySize ?? 0) : size;
    const stage = {
      ...this.heading,
      facts: this.#facts,
      reasons: this.#reasons,
      tidySize,
      shape: isComplete ? this.shape : undefined,
      tasks,
      sources: this.sources,
    };
    return size > tidySize * 1.5 + 16 || tasks.length < this.#before.size / 2 ? tidied(stage) : stage;
  }
}

function renumbering<Row>(
  table: Row[],
  nameOf: (row: Row) => string,
): { rows: Row[]; move(place: number): number } {
  const rows: Row[] = [];
  const moves: number[] = [];
  const places = new Map<string, number>();
  const firstMove = (row: Row): number => {
    const place = places.get(nameOf(row)) ?? rows.push(row) - 1;
    places.set(nameOf(row), place);
    return place;
  };
  const move = (place: number): number => {
    moves[place] ??= firstMove(table[place] as Row);
    return moves[place];
  };
  return { rows, move };
}

function tidied(stage: StoredStage): StoredStage {
  const facts = renumbering(stage.facts, (fact) => fact.join('\0'));
  const reasons = renumbering(stage.reasons, (reason) => reason.join('\0'));
  const tasks = stage.tasks.map((task) => ({
    ...task,
    facts: task.facts.map(facts.move),
    why: reasons.move(task.why),
  }));
  return {
    ...stage,
    tasks,
    facts: facts.rows,
    reasons: reasons.rows,
    tidySize: facts.rows.length + reasons.rows.length,
  };
}
