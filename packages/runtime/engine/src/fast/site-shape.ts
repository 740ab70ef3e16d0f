import { digestOf } from '@millrace/core';
import type { Snapshot } from '@millrace/core/run';
import type { SiteView } from '../run/runner.ts';
import { took } from '../shortcuts.ts';
import type { Entry } from './entry.ts';

const shapes = new WeakMap<Snapshot, string | undefined>();

/** By stage, in a process that builds again and again. */
const lastSnapshots = new Map<string, Snapshot>();

function digestOfShape(entries: readonly Entry[]): string | undefined {
  let text = '';
  let last: Entry['home'] | undefined;
  for (const { origin, state, home } of entries) {
    if (state.live) return undefined;
    if (home !== last) text += `${home.output}\0${home.siteUrl}\0`;
    text += `${origin.source}\0${origin.relative.length}${origin.madeBy ?? ''}\0${state.path}\0${state.properties?.[0]}`;
    last = home;
  }
  return digestOf(text);
}

/** The same test as by digest, for when both are at hand. */
function isAlike({ origin, state, home }: Entry, other: Entry): boolean {
  return (
    state.properties?.[0] === other.state.properties?.[0] &&
    state.path === other.state.path &&
    origin.source === other.origin.source &&
    origin.relative === other.origin.relative &&
    origin.madeBy === other.origin.madeBy &&
    home.output === other.home.output &&
    home.siteUrl === other.home.siteUrl &&
    !state.live
  );
}

/** Spares a watcher from hashing and sorting all pages again after each save. */
export function inheritShape(stageId: string, { catalog }: SiteView): void {
  const { snapshot } = catalog;
  const last = lastSnapshots.get(stageId);
  lastSnapshots.set(stageId, snapshot);
  if (!last || !shapes.get(last) || shapes.has(snapshot) || last.records.length !== snapshot.records.length)
    return;
  if (!snapshot.records.every((record, place) => isAlike(record as Entry, last.records[place] as Entry)))
    return;
  took('inherited shape');
  shapes.set(snapshot, shapes.get(last));
  snapshot.indexes = last.indexes;
}

/**
 * A digest of all that the catalog tells, apart from the files' bytes. While it stays the same, as it does
 * through most edits of a page's text, no list or field needs to be compared.
 */
export function shapeOf({ catalog, members }: SiteView): string | undefined {
  const { snapshot } = catalog;
  if (!shapes.has(snapshot)) shapes.set(snapshot, digestOfShape(snapshot.records as Entry[]));
  const shape = shapes.get(snapshot);
  if (!shape || members.length === snapshot.records.length) return shape;
  const matched = new Set(members);
  return digestOf(shape + snapshot.records.map((record) => (matched.has(record) ? 1 : 0)).join(''));
}
