import { compareText, remembered } from '@millrace/text';
import type { Trace } from '../tasks/trace.ts';
import { fieldOf } from './fields.ts';
import type { Index } from './indexes.ts';
import type { CatalogRecord } from './record.ts';

export function compareRecords(a: CatalogRecord, b: CatalogRecord): number {
  return compareText(a.origin.source, b.origin.source) || compareText(a.sitePath, b.sitePath);
}

interface BuiltIndex {
  /** Those of the snapshot that built it. */
  records: readonly CatalogRecord[];
  groups: Map<string, CatalogRecord[]>;
  places?: Map<CatalogRecord, number>;
}

/**
 * All files of the site at one moment. Views of them are shared by all tasks, since making ten
 * thousand for each task would be quadratic; so tasks take turns, and reads go to whoever is listening.
 */
export class Snapshot {
  readonly records: readonly CatalogRecord[];
  readonly listeners = new Set<Trace>();
  /** A snapshot whose files differ only in their bytes may be given those of another, and need not build its own. */
  indexes = new Map<string, BuiltIndex>();
  readonly #answers = new Map<CatalogRecord[], CatalogRecord[]>();
  #ids: Map<CatalogRecord, string> | undefined;
  #byId: Map<string, CatalogRecord> | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    records: readonly CatalogRecord[],
    readonly questions: Record<string, Index>,
  ) {
    this.records = records.toSorted(compareRecords);
  }

  /** A name for a file that lasts from build to build: its source, numbered if that has several outputs. */
  idOf(record: CatalogRecord): string {
    if (!this.#ids) {
      this.#ids = new Map();
      let repeat = 0;
      for (const [index, each] of this.records.entries()) {
        const { source } = each.origin;
        repeat = this.records[index - 1]?.origin.source === source ? repeat + 1 : 0;
        this.#ids.set(each, repeat === 0 ? source : `${source}\0${repeat}`);
      }
    }
    return this.#ids.get(record) as string;
  }

  byId(id: string): CatalogRecord | undefined {
    this.#byId ??= new Map(this.records.map((record) => [this.idOf(record), record]));
    return this.#byId.get(id);
  }

  /** Answers without recording. */
  lookUp(query: string, argument: string): readonly CatalogRecord[] {
    const index = remembered(this.indexes, query, () => ({
      records: this.records,
      groups: this.questions[query]?.build(this.records, (...asked) => this.lookUp(...asked)) ?? new Map(),
    }));
    const group = index.groups.get(argument);
    if (!group || index.records === this.records) return group ?? [];
    index.places ??= new Map(index.records.map((record, place) => [record, place]));
    const { places } = index;
    const own = (record: CatalogRecord) => this.records[places.get(record) as number] as CatalogRecord;
    return remembered(this.#answers, group, () => group.map(own));
  }

  ask(query: string, argument = ''): readonly CatalogRecord[] {
    for (const trace of this.listeners) trace.facts.add(`query:${query}:${argument}`);
    return this.lookUp(query, argument);
  }

  read(record: CatalogRecord, field: string): unknown {
    for (const trace of this.listeners) trace.addField(field, record);
    return fieldOf(record, field);
  }

  /** Runs a task when the one before it has finished, with its reads going to `trace`. */
  inTurn<Result>(trace: Trace, task: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(() => {
      this.listeners.add(trace);
      return task().finally(() => this.listeners.delete(trace));
    });
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
