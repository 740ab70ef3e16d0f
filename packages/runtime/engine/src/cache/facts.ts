import path from 'node:path';
import { digestOf, nameOf, remembered } from '@millrace/core';
import {
  type CatalogRecord,
  clockAt,
  fieldOf,
  type Host,
  type Snapshot,
  type Trace,
  UNKNOWABLE,
  valueInProject,
} from '@millrace/core/run';
import { took } from '../shortcuts.ts';
import type { PackageDigests } from './package-digests.ts';
import { type Fact, splitFact, toFact, toReads } from './reads.ts';
import type { Facts, Reads } from './stored.ts';
import { encodeValue } from './values.ts';
import type { WatchedDisk } from './watched-disk.ts';

/** Past this many files, a field's reads are kept as one column, so that the record stays linear in size. */
const MOST_FILES_NAMED = 256;
const FEW_FILES = 4;

/** One letter beyond ASCII would double the size of the whole index as a string. */
const short = (text: string): string =>
  text.length < 40 && !/\P{ASCII}/u.test(text) ? `=${text}` : digestOf(text);

function shortValue(value: unknown): string {
  const text = encodeValue(value);
  return text === undefined ? UNKNOWABLE : short(text);
}

const fieldsValue = (records: CatalogRecord[], field: string): string =>
  shortValue(records.map((record) => fieldOf(record, field)));

const ownValue = (values: Record<string, unknown>, key: string): string =>
  shortValue(key === '' ? Object.keys(values) : Object.hasOwn(values, key) ? values[key] : undefined);

/** Whether a step has put more on a file than its data. */
const isDescribed = (record: CatalogRecord): boolean => (record.names?.length ?? 0) > 1;

type WatchedHost = Host & { disk: WatchedDisk; packages: PackageDigests };

const OUTSIDE: Record<string, (host: WatchedHost, argument: string) => string> = {
  // The folder is in the key already.
  named: ({ disk }, stem) => short(disk.named(stem).map(nameOf).join('/')),
  namesakes: ({ disk }, stem) => short(disk.namesakes(stem).join('\n')),
  file: ({ disk }, file) => disk.digestNow(file),
  folder: ({ disk }, folder) => short(disk.list(folder).join('\n')),
  package: ({ packages, root }, folder) => packages.of(path.resolve(root, folder)),
  site: ({ site }, key) => ownValue(site, key),
  data: ({ data }, key) => ownValue(data, key),
  clock: (host, precision) => String(clockAt(host, precision).getTime()),
  passed: ({ clock }, time) => String(clock.getTime() >= Number(time)),
  notes: (host, topic) => shortValue(host.notesOn?.(topic)),
  drafts: ({ drafts }) => String(drafts),
  always: () => UNKNOWABLE,
};

/** Works out the present value of facts, as one stage sees them. */
export class FactReader {
  readonly #facts = new Map<string, Fact>();

  constructor(readonly host: WatchedHost) {}

  get #snapshot(): Snapshot | undefined {
    return this.host.catalog?.snapshot;
  }

  #ids(records: readonly CatalogRecord[]): string[] {
    return records.map((record) => (this.#snapshot as Snapshot).idOf(record));
  }

  #readCatalog(kind: string, argument: string, snapshot: Snapshot): string {
    if (kind === 'members') return short(this.#ids(this.host.members ?? []).join('\n'));
    if (kind === 'query') {
      const { kind: query, argument: subject } = splitFact(argument);
      return short(this.#ids(snapshot.lookUp(query, subject)).join('\n'));
    }
    if (kind === 'column') {
      // A column of every file's contents would read every video.
      const files = snapshot.records.filter((record) => isDescribed(record));
      return shortValue([this.#ids(files), files.map((record) => fieldOf(record, argument))]);
    }
    const [field = '', ...ids] = argument.split('\n');
    const records = ids.map((id) => snapshot.byId(id));
    return records.includes(undefined) ? UNKNOWABLE : fieldsValue(records as CatalogRecord[], field);
  }

  #read(key: string): string {
    const { kind, argument } = splitFact(key);
    if (/^(?:env|entry|stat|listing|tree|system)$/.test(kind))
      return valueInProject(this.host.root, kind, argument);
    return (
      OUTSIDE[kind]?.(this.host, argument) ??
      (this.#snapshot ? this.#readCatalog(kind, argument, this.#snapshot) : UNKNOWABLE)
    );
  }

  valueOf(key: string): string {
    return this.#factOf(key).value;
  }

  #factOf(key: string): Fact {
    return remembered(this.#facts, key, () => toFact(key, this.#read(key)));
  }

  /** The key of the first of some facts that no longer holds, or ''. */
  changeIn(facts: Facts): string {
    for (const key in facts) {
      if (key.startsWith('column:')) took('column fact');
      if (facts[key] === UNKNOWABLE || this.valueOf(key) !== facts[key]) return key;
    }
    return '';
  }

  #addFields(field: string, records: Set<CatalogRecord>, facts: Fact[]): void {
    let named = [...records];
    if (records.size > MOST_FILES_NAMED && named.some(isDescribed)) {
      facts.push(this.#factOf(`column:${field}`));
      named = named.filter((record) => !isDescribed(record));
    }
    if (named.length === 0) return;
    const key = `fields:${field}\n${this.#ids(named).join('\n')}`;
    // A file's few neighbours are quicker to read again than to remember; a sidebar's many are not.
    facts.push(named.length > FEW_FILES ? this.#factOf(key) : toFact(key, fieldsValue(named, field)));
  }

  /** What a trace itself read, without the traces that it shares in. */
  factsOf(trace: Trace): Fact[] {
    const facts: Fact[] = [];
    for (const key of trace.facts) {
      const asRead =
        trace.values?.get(key) ??
        (key.startsWith('file:') ? this.host.disk.digestAsRead(key.slice(5)) : undefined);
      facts.push(asRead === undefined ? this.#factOf(key) : toFact(key, asRead));
    }
    for (const [field, records] of trace.fields ?? []) this.#addFields(field, records, facts);
    return facts;
  }

  readonly #shared = new WeakMap<Trace, { size: number; reads: Reads[] }>();

  /** All that a finished task read. */
  readsOf(trace: Trace): Reads[] {
    const all = toReads(this.factsOf(trace));
    for (const shared of trace.all()) {
      if (shared === trace) continue;
      // A memoised value may go on reading, as one does that loads its parts when they are first needed.
      let size = shared.facts.size;
      for (const records of shared.fields?.values() ?? []) size += records.size;
      let known = this.#shared.get(shared);
      if (known?.size !== size || shared.values) {
        known = { size, reads: toReads(this.factsOf(shared)) };
        this.#shared.set(shared, known);
      }
      all.push(...known.reads);
    }
    return all;
  }
}
