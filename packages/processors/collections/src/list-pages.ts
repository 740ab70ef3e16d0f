import { type FileData, folderOf, joinPath, makePage, type PageFile, type PageView } from '@millrace/core';
import { folderList, foldersWithoutIndex, topList } from './folder-lists.ts';
import {
  indexPath,
  type List,
  type ListContext,
  layoutOf,
  pageCount,
  pageOfList,
  pathOfPage,
} from './list.ts';
import { pathOfView, relativeOf } from './members.ts';
import { occupantOf } from './occupants.ts';
import { termLists, yearLists } from './term-lists.ts';
import { listShownBy } from './written-lists.ts';

/** Front matter that identifies a page, which the later pages of its list must not repeat. */
const OWN_KEY = /^(?:permalink|slug|aliases|id|date|published|updated|terms)$/i;

function sharedData(page: PageView): FileData {
  const keys = Object.keys(page.data).filter((key) => !OWN_KEY.test(key));
  return Object.fromEntries(keys.map((key) => [key, page.data[key]]));
}

/** All pages of a list, or those after the one that the user wrote. */
function* pagesOf(list: List, written: PageView | undefined, context: ListContext): Generator<PageFile> {
  const first = written
    ? { title: written.title, path: pathOfView(written, context) }
    : { title: list.title, path: indexPath(list.place) };
  const layout = written?.layout ?? layoutOf(list, context.options);
  // Below the written page's source, so that the same `_layout` is the nearest.
  const folder = written?.isIndex ? folderOf(relativeOf(written.source, context)) : list.place;
  for (let number = written ? 2 : 1; number <= pageCount(list, context.options); number++) {
    const data = {
      ...(written && sharedData(written)),
      title: first.title,
      ...(layout !== undefined && { layout }),
    };
    const source = indexPath(number === 1 ? folder : joinPath(folder, `page/${number}`));
    const path = pathOfPage(list, first, number);
    const file = makePage(context.createFile(source, '', data), context, { html: '', path });
    Object.assign(file.page, { unlisted: true, list: pageOfList(list, first, number, context) });
    yield file;
  }
}

/** In order of precedence, for when two want one place, as the folder and the year 2031 do. */
function* allLists(context: ListContext): Generator<List | undefined> {
  yield topList(undefined, context);
  for (const taxonomy of context.options.taxonomies) yield* termLists(taxonomy, context).values();
  yield* yearLists(context).values();
  if (context.options.folders !== true) return;
  for (const folder of foldersWithoutIndex(context)) yield folderList(folder, undefined, context);
}

export function* listPages(context: ListContext): Generator<PageFile> {
  for (const { page } of context.files) {
    const list = page && listShownBy(page, context);
    if (list) yield* pagesOf(list, page, context);
  }
  const places = new Set<string>();
  for (const list of allLists(context)) {
    if (!list || places.has(list.place) || occupantOf(list.place, context)) continue;
    places.add(list.place);
    yield* pagesOf(list, undefined, context);
  }
}
