import { digestOf, remembered } from '@millrace/core';
import type { Snapshot } from '@millrace/core/run';
import { digestOfStored } from '../cache/bytes.ts';
import type { SiteView } from '../run/runner.ts';
import { took } from '../shortcuts.ts';
import type { Entry, Place } from './entry.ts';

const digests = new WeakMap<Snapshot, string>();

/** By stage, in a process that builds again and again. */
const lastSnapshots = new Map<string, Snapshot>();

/** '' when a file has properties that cannot be compared. */
function digestOfEntries(entries: readonly Entry[]): string {
  let text = '';
  let last: Place | undefined;
  for (const { origin, state, place } of entries) {
    if (state.unstorable) return '';
    if (place.output !== last?.output || place.siteUrl !== last.siteUrl)
      text += `${place.output}\0${place.siteUrl}\0`;
    const properties = state.properties && digestOfStored(state.properties);
    text += `${origin.source}\0${origin.relative.length}${origin.madeBy ?? ''}\0${state.path}\0${properties}`;
    last = place;
  }
  return digestOf(text);
}

const digestOfSnapshot = (snapshot: Snapshot): string =>
  remembered(digests, snapshot, () => digestOfEntries(snapshot.records as Entry[]));

/** Spares a watcher from sorting all files again after each save. */
export function inheritIndexes(stageId: string, { catalog: { snapshot } }: SiteView): void {
  const last = lastSnapshots.get(stageId);
  lastSnapshots.set(stageId, snapshot);
  if (!last || !digestOfSnapshot(last) || digestOfSnapshot(last) !== digestOfSnapshot(snapshot)) return;
  took('inherited catalog');
  snapshot.indexes = last.indexes;
}

/**
 * A digest of all that the catalog tells, apart from the files' bytes. While it stays the same, as it does
 * through most edits of a file's text, no list or field needs to be compared.
 */
export function digestOfCatalog({ catalog: { snapshot }, members }: SiteView): string {
  const digest = digestOfSnapshot(snapshot);
  if (!digest || members.length === snapshot.records.length) return digest;
  const matched = new Set(members);
  return digestOf(digest + snapshot.records.map((record) => (matched.has(record) ? 1 : 0)).join(''));
}
