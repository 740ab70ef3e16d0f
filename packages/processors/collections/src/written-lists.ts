import type { PageView } from '@millrace/core';
import { folderList, topList } from './folder-lists.ts';
import { type List, type ListContext, placeOfPath } from './list.ts';
import { folderBehind, pathOfView, topPlace } from './members.ts';
import { termLists, yearLists } from './term-lists.ts';
import { taxonomyAt } from './terms.ts';

/**
 * The list that belongs where a user's page stands. Its own address rules out an ordinary post before
 * any other page is read, so that one post's result never depends on the others.
 */
export function listShownBy(page: PageView, context: ListContext): List | undefined {
  const place = placeOfPath(pathOfView(page, context));
  if (place !== undefined) {
    if (place === topPlace(context)) return topList(page, context);
    const taxonomy = taxonomyAt(place, context);
    const list = taxonomy ? termLists(taxonomy, context).get(place) : undefined;
    const archive = /^\d{4}$/.test(place) ? yearLists(context).get(place) : undefined;
    if (list || archive) return list ?? archive;
  }
  const folder = page.unlisted ? undefined : folderBehind(page, context);
  return folder ? folderList(folder, page, context) : undefined;
}
