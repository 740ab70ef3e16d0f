import { digestOf } from '@millrace/core';
import type { Snapshot } from '@millrace/core/run';
import { digestOfStored } from '../cache/bytes.ts';
import type { SiteView } from '../run/runner.ts';
import { took } from '../shortcuts.ts';
import type { Entry, FileState } from './entry.ts';

const digests = new WeakMap<Snapshot, string | undefined>();

/** By stage, in a process that builds again and again. */
const lastSnapshots = new Map<string, Snapshot>();

const propertiesDigest = ({ properties }: FileState): string | undefined =>
  properties && digestOfStored(properties);

function digestOfEntries(entries: readonly Entry[]): string | undefined {
  let text = '';
  let last: Entry['place'] | undefined;
  for (const { origin, state, place } of entries) {
    if (state.unstorable) return undefined;
    if (place !== last) text += `${place.output}\0${place.siteUrl}\0`;
    text += `${origin.source}\0${origin.relative.length}${origin.madeBy ?? ''}\0${state.path}\0${propertiesDigest(state)}`;
    last = place;
  }
  return digestOf(text);
}

/** The same test as by digest, for when both are at hand. */
function isAlike({ origin, state, place }: Entry, other: Entry): boolean {
  return (
    propertiesDigest(state) === propertiesDigest(other.state) &&
    state.path === other.state.path &&
    origin.source === other.origin.source &&
    origin.relative === other.origin.relative &&
    origin.madeBy === other.origin.madeBy &&
    place.output === other.place.output &&
    place.siteUrl === other.place.siteUrl &&
    !state.unstorable
  );
}

/** Spares a watcher from hashing and sorting all files again after each save. */
export function inheritDigest(stageId: string, { catalog }: SiteView): void {
  const { snapshot } = catalog;
  const last = lastSnapshots.get(stageId);
  lastSnapshots.set(stageId, snapshot);
  if (!last || !digests.get(last) || digests.has(snapshot) || last.records.length !== snapshot.records.length)
    return;
  if (!snapshot.records.every((record, index) => isAlike(record as Entry, last.records[index] as Entry)))
    return;
  took('inherited catalog');
  digests.set(snapshot, digests.get(last));
  snapshot.indexes = last.indexes;
}

/**
 * A digest of all that the catalog tells, apart from the files' bytes. While it stays the same, as it does
 * through most edits of a file's text, no list or field needs to be compared.
 */
export function digestOfCatalog({ catalog, members }: SiteView): string | undefined {
  const { snapshot } = catalog;
  if (!digests.has(snapshot)) digests.set(snapshot, digestOfEntries(snapshot.records as Entry[]));
  const digest = digests.get(snapshot);
  if (!digest || members.length === snapshot.records.length) return digest;
  const matched = new Set(members);
  return digestOf(digest + snapshot.records.map((record) => (matched.has(record) ? 1 : 0)).join(''));
}
