import { digestOf } from '@millrace/core';
import type { Snapshot } from '@millrace/core/host';
import type { SiteView } from '../run/runner.ts';
import type { Entry } from './entry.ts';

const shapes = new WeakMap<Snapshot, string | undefined>();

function shapeOfFiles(entries: readonly Entry[]): string | undefined {
  const parts: (string | number | undefined)[] = [];
  let home: Entry['home'] | undefined;
  for (const entry of entries) {
    const { origin, state } = entry;
    if (state.live) return undefined;
    parts.push(origin.source, origin.relative.length, origin.madeBy, state.path, state.properties?.[0]);
    if (entry.home !== home) parts.push(`${entry.home.output} at ${entry.home.siteUrl}`);
    home = entry.home;
  }
  return digestOf(parts.join('\0'));
}

/**
 * A digest of all that the catalog tells, apart from the files' bytes. While it stays the same, as it does
 * through most edits of a page's text, no list or field needs to be compared.
 */
export function shapeOf({ catalog, members }: SiteView): string | undefined {
  const { snapshot } = catalog.views;
  if (!shapes.has(snapshot)) shapes.set(snapshot, shapeOfFiles(snapshot.records as Entry[]));
  const shape = shapes.get(snapshot);
  if (!shape || members.length === snapshot.records.length) return shape;
  const matched = new Set(members);
  return digestOf(shape + snapshot.records.map((record) => (matched.has(record) ? 1 : 0)).join(''));
}
