import { type Context, decodePath, isRecord, type PageView } from '@millrace/core';
import { toTextList, valueAt } from '@millrace/pages';
import { slugOf, termFolders } from '@millrace/text';

export const termsOf = (page: PageView, key: string): string[] => toTextList(valueAt(page, key));

/** The folders that pages link to as their terms' lists. The lists may hold pages that the feed does not. */
function listedFolders(key: string, context: Context): Map<string, string> {
  const top = context.urlOf(`${slugOf(key)}/`);
  const folders = new Map<string, string>();
  for (const page of context.catalog.pages) {
    const { terms } = page.data;
    for (const link of isRecord(terms) ? [terms[key]].flat() : []) {
      if (!isRecord(link) || typeof link.name !== 'string' || folders.has(link.name)) continue;
      const url = String(link.url);
      const folder = url.startsWith(top) && /^([^/.]+)\/$/.exec(decodePath(url.slice(top.length)))?.[1];
      if (folder) folders.set(link.name, folder);
    }
  }
  return folders;
}

/** The folder of each of these pages' terms, below that of the taxonomy: beside its list, if it has one. */
export function foldersOfTerms(key: string, pages: PageView[], context: Context): Map<string, string> {
  const names = pages.flatMap((page) => termsOf(page, key));
  return termFolders(names, listedFolders(key, context));
}
