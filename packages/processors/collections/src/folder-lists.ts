import { folderOf, joinPath, nameOf, type PageView } from '@millrace/core';
import { FOLDER_ORDER, titleOfName } from '@millrace/pages';
import { indexPath, type List, type ListContext } from './list.ts';
import {
  allEntries,
  allMembers,
  folderBehind,
  isEntry,
  isMember,
  ordered,
  ownSources,
  relativeOf,
  topPlace,
} from './members.ts';
import { occupantOf } from './occupants.ts';
import { yearLists } from './term-lists.ts';

const sourcesOf = (pages: { source: string }[]): string[] => pages.map((page) => page.source);
const datedOf = (pages: PageView[]): PageView[] => pages.filter((page) => page.date);

/** An index with text of its own is taken to lead to its pages; a blank one would be a dead end. */
const hasText = (page: PageView | undefined): boolean => /\S/.test(String(page?.content ?? ''));

function wantsContents(entries: PageView[], context: ListContext): boolean {
  return context.options.auto && datedOf(entries).length * 2 < Math.max(1, entries.length);
}

function membersBelow(folder: string, context: ListContext): PageView[] {
  const own = ownSources(context);
  return context.catalog
    .pagesBelow(joinPath(context.input, folder))
    .filter((page) => own.has(page.source) && isMember(page, context));
}

function getsIndex(folder: string, context: ListContext): boolean {
  if (context.options.folders !== true) return false;
  return !context.catalog.pageFor(joinPath(context.input, folder)) && !occupantOf(folder, context);
}

/** A folder's pages, with each sub-folder shown by its index if it has or will get one, and else by its pages. */
function contentsOf(folder: string, members: PageView[], context: ListContext): { source: string }[] {
  const items: { source: string; title: string }[] = [];
  const below = new Map<string, PageView[]>();
  const start = folder ? folder.length + 1 : 0;
  for (const page of members) {
    const relative = relativeOf(page.source, context);
    const behind = folderBehind(page, context);
    if (behind === folder) continue;
    const slash = relative.indexOf('/', start);
    const child = slash === -1 ? behind : relative.slice(0, slash);
    if (child === undefined) items.push(page);
    else if (!below.get(child)?.push(page)) below.set(child, [page]);
  }
  const loose: { source: string }[] = [];
  for (const [child, pages] of below) {
    const index = pages.find(
      (page) =>
        folderBehind(page, context) === child ||
        (page.isIndex && folderOf(relativeOf(page.source, context)) === child),
    );
    if (index) items.push(index);
    else if (getsIndex(child, context))
      items.push({ source: joinPath(context.input, indexPath(child)), title: titleOfName(nameOf(child)) });
    else for (const item of contentsOf(child, pages, context)) loose.push(item);
  }
  return [...ordered(items, FOLDER_ORDER, context), ...loose];
}

/** The list of the whole pipeline. `written` is the user's page that would show it, if there is one. */
export function topList(written: PageView | undefined, context: ListContext): List | undefined {
  const place = topPlace(context);
  if (place === undefined) return undefined;
  const entries = allEntries(context);
  if (!written && entries.length === 0) return undefined;
  const name = nameOf(joinPath(context.output, place));
  const list = {
    kind: 'folder',
    place,
    title: name ? titleOfName(name) : (context.site.title ?? 'Home'),
  } as const;
  if (wantsContents(entries, context)) {
    if (hasText(written)) return undefined;
    const sources = sourcesOf(contentsOf('', allMembers(context), context));
    return { ...list, sources, details: { isContents: true } };
  }
  const [newest] = yearLists(context).values();
  const sources = sourcesOf(context.options.auto ? datedOf(entries) : entries);
  return { ...list, sources, details: { years: newest?.details?.years ?? [] } };
}

/** The list of a folder below the input, at any depth. It reads the pages of that folder only. */
export function folderList(
  folder: string,
  written: PageView | undefined,
  context: ListContext,
): List | undefined {
  const { folders } = context.options;
  if (!folders || (folders === 'indexed' && !written)) return undefined;
  const members = membersBelow(folder, context);
  const entries = members.filter((page) => isEntry(page, context) && folderBehind(page, context) !== folder);
  if (entries.length === 0) return undefined;
  const list = { kind: 'folder', place: folder, title: titleOfName(nameOf(folder)) } as const;
  if (!wantsContents(entries, context)) {
    return { ...list, sources: sourcesOf(ordered(entries, FOLDER_ORDER, context)) };
  }
  if (hasText(written)) return undefined;
  return { ...list, sources: sourcesOf(contentsOf(folder, members, context)), details: { isContents: true } };
}

/** The folders that hold entries and have no page to stand for them. */
export function foldersWithoutIndex(context: ListContext): string[] {
  const folders = new Set<string>();
  for (const { source } of allEntries(context)) {
    for (let at = folderOf(relativeOf(source, context)); at && !folders.has(at); at = folderOf(at))
      folders.add(at);
  }
  return [...folders].filter((folder) => getsIndex(folder, context));
}
