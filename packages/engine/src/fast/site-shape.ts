import { digestOf } from '@millrace/core';
import type { Snapshot } from '@millrace/core/host';
import type { SiteView } from '../run/runner.ts';
import type { Entry } from './entry.ts';

const shapes = new WeakMap<Snapshot, string | undefined>();

function shapeOfFiles(entries: readonly Entry[]): string | undefined {
  let text = '';
  for (const { origin, sitePath, siteUrl, state } of entries) {
    if (state.live) return undefined;
    text += `${origin.source}\0${origin.relative}\0${origin.madeBy}\0${sitePath}\0${siteUrl}\0${state.properties?.[0]}\0`;
  }
  return digestOf(text);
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
