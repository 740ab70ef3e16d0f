import path from 'node:path';
import { digestOf } from '@millrace/core';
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
import { splitFact, toReads } from './reads.ts';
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

/** Works out the present value of facts, as one stage sees them. */
export class FactReader {
  readonly #values = new Map<string, string>();

  constructor(
    readonly host: Host,
    readonly disk: WatchedDisk,
    readonly packages: PackageDigests,
  ) {}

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
    const { host, disk } = this;
    switch (kind) {
      case 'named':
        // The folder is in the key already.
        return short(
          disk
            .named(argument)
            .map((file) => file.slice(argument.lastIndexOf('/') + 1))
            .join('/'),
        );
      case 'namesakes':
        return short(disk.namesakes(argument).join('\n'));
      case 'file':
        return disk.digestNow(argument);
      case 'folder':
        return short(disk.list(argument).join('\n'));
      case 'package':
        return this.packages.of(path.resolve(host.root, argument));
      case 'site':
        return ownValue(host.site, argument);
      case 'data':
        return ownValue(host.data, argument);
      case 'env':
      case 'entry':
      case 'stat':
      case 'listing':
      case 'tree':
      case 'system':
        return valueInProject(host.root, kind, argument);
      case 'clock':
        return String(clockAt(host, argument).getTime());
      case 'passed':
        return String(host.clock.getTime() >= Number(argument));
      case 'notes':
        return shortValue(host.notesOn?.(argument));
      case 'drafts':
        return String(host.drafts);
      case 'always':
        return UNKNOWABLE;
      default:
        return this.#snapshot ? this.#readCatalog(kind, argument, this.#snapshot) : UNKNOWABLE;
    }
  }

  valueOf(key: string): string {
    let value = this.#values.get(key);
    if (value === undefined) {
      value = this.#read(key);
      this.#values.set(key, value);
    }
    return value;
  }

  /** The key of the first of some facts that no longer holds, or ''. */
  changeIn(facts: Facts): string {
    for (const key in facts) {
      if (key.startsWith('column:')) took('column fact');
      if (facts[key] === UNKNOWABLE || this.valueOf(key) !== facts[key]) return key;
    }
    return '';
  }

  #addFields(field: string, records: Set<CatalogRecord>, facts: Facts): void {
    let named = [...records];
    if (records.size > MOST_FILES_NAMED && named.some(isDescribed)) {
      facts[`column:${field}`] = this.valueOf(`column:${field}`);
      named = named.filter((record) => !isDescribed(record));
    }
    if (named.length === 0) return;
    const key = `fields:${field}\n${this.#ids(named).join('\n')}`;
    // A file's few neighbours are quicker to read again than to remember; a sidebar's many are not.
    facts[key] = named.length > FEW_FILES ? this.valueOf(key) : fieldsValue(named, field);
  }

  /** What a trace itself read, without the traces that it shares in. */
  factsOf(trace: Trace): Facts {
    const facts: Facts = Object.create(null);
    for (const key of trace.facts) {
      const asRead = trace.values?.get(key);
      facts[key] =
        asRead ?? (key.startsWith('file:') ? this.disk.digestAsRead(key.slice(5)) : this.valueOf(key));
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
