import { decodePath, folderOf, type PageView, pathOfPermalink } from '@millrace/core';
import { POST_ORDER, passesFilter, placeOf, sortBy } from '@millrace/pages';
import { type ListContext, placeOfPath } from './list.ts';
import { taxonomyAt } from './terms.ts';

/** A source's path from the pipeline's input. */
export function relativeOf(source: string, { input }: ListContext): string {
  return input ? source.slice(input.length + 1) : source;
}

/** A page's path below the pipeline's output. */
export function pathOfView(page: PageView, context: ListContext): string {
  const path = decodePath(page.url.slice(context.urlOf('').length));
  return path === '' || path.endsWith('/') ? `${path}index.html` : path;
}

/** Where the list of all pages goes, if there is one. */
export function topPlace({ options: { list } }: ListContext): string | undefined {
  if (typeof list === 'boolean') return list ? '' : undefined;
  return folderOf(pathOfPermalink(`${list}/`)).normalize();
}

/**
 * The folder of other pages that a page stands for, from the pipeline's input. It asks about that
 * folder alone, so that a post which is its own folder's index does not depend on the whole site.
 */
export function folderBehind(page: PageView, context: ListContext): string | undefined {
  const { isIndex, source } = page;
  if (!isIndex && context.options.folders !== true) return undefined;
  const folder = placeOf(source, isIndex);
  const hasOthers = folder === context.input || context.catalog.pagesBelow(folder).length > (isIndex ? 1 : 0);
  return hasOthers ? relativeOf(folder, context) : undefined;
}

/** Whether a page was written to introduce a tag, or all tags. */
export function describesTerm(page: PageView, context: ListContext): boolean {
  return !page.date && taxonomyAt(placeOfPath(pathOfView(page, context)), context) !== undefined;
}

/** Whether a page is listed under its terms. */
export function isMember(page: PageView, context: ListContext): boolean {
  return !page.unlisted && !describesTerm(page, context) && passesFilter(page, context.options.filter);
}

/** Whether a member is also listed by folder and year. A page that introduces others is not, unless it is a post. */
export function isEntry(page: PageView, context: ListContext): boolean {
  const place = placeOfPath(pathOfView(page, context));
  if (place !== undefined && place === topPlace(context)) return false;
  const folder = folderBehind(page, context);
  return folder === undefined || (folder !== '' && page.date !== undefined);
}

export function ordered<Item extends object>(
  items: Item[],
  byDefault: string[],
  context: ListContext,
): Item[] {
  const { sort } = context.options;
  return sortBy(items, sort.length > 0 ? sort : byDefault, Reflect.get, context.site.language);
}

/** The sources that the step works on. */
export function ownSources(context: ListContext): Set<string> {
  return context.memo('sources', ({ files }) => new Set(files.map((file) => file.source)));
}

export function allMembers(context: ListContext): PageView[] {
  return context.memo('members', (shared) => {
    const pages = shared.files.flatMap(({ page }) => (page && isMember(page, shared) ? [page] : []));
    return ordered(pages, POST_ORDER, shared);
  });
}

export function allEntries(context: ListContext): PageView[] {
  return context.memo('entries', (shared) => allMembers(shared).filter((page) => isEntry(page, shared)));
}
