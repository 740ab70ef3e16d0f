import {
  type Context,
  compareText,
  decodePath,
  type FileView,
  type PageList,
  type PageView,
} from '@millrace/core';
import { isOff, POST_ORDER, passesFilter, sortBy } from '@millrace/pages';
import { slugOf } from '@millrace/text';
import type { Options } from './options.ts';
import { foldersOfTerms, termsOf } from './terms.ts';

/** The pages of one feed, newest first. */
export interface Selection {
  /** Absent for the main feed. */
  term?: { name: string; folder: string; url?: string };
  pages: PageView[];
}

const isWanted = (page: PageView, { filter }: Options): boolean =>
  !isOff(page.data.feed) && passesFilter(page, filter);

/** Lazy, so that a feed without taxonomies depends on no page older than its last entry. */
function* newestFirst({ files, catalog, options }: Context<Options>): Generator<PageView> {
  const bySource = new Map<string, FileView[]>();
  for (const file of files) {
    const outputs = bySource.get(file.source);
    if (outputs) outputs.push(file);
    else bySource.set(file.source, [file]);
  }
  const undated: PageView[] = [];
  for (const page of catalog.pages) {
    if (!bySource.get(page.source)?.some((file) => file.page === page) || page.redirect) continue;
    if (!(page.date || options.undated) || !isWanted(page, options)) continue;
    if (page.date) yield page;
    else undated.push(page);
  }
  yield* undated;
}

function byTerm(key: string, pages: PageView[], limit: number, context: Context): Selection[] {
  const terms = new Map<string, Required<Selection>>();
  const folders = foldersOfTerms(key, pages, context);
  for (const page of pages) {
    for (const name of termsOf(page, key)) {
      const slug = folders.get(name) as string;
      const selection = terms.get(slug) ?? { term: { name, folder: `${slugOf(key)}/${slug}` }, pages: [] };
      terms.set(slug, selection);
      // Of "Clay" and "clay" the same one wins whichever was written last, so the title stays put.
      if (compareText(name, selection.term.name) < 0) selection.term.name = name;
      if (selection.pages.length < limit && selection.pages.at(-1) !== page) selection.pages.push(page);
    }
  }
  return [...terms.values()].sort((a, b) => compareText(a.term.folder, b.term.folder));
}

/** What a list shows on all its pages. That of a taxonomy shows the lists of its terms. */
function pagesOfList(first: PageList, { catalog, options }: Context<Options>): PageView[] {
  const terms = first.terms as { url: string }[] | undefined;
  if (terms) return terms.flatMap(({ url }) => catalog.at(url)?.page ?? []);
  const parts = [first];
  for (const { next, count } of parts) {
    const part = next && parts.length < count && catalog.at(next)?.page?.list;
    if (part) parts.push(part);
  }
  const pages = parts.flatMap(({ sources }) => sources.flatMap((source) => catalog.page(source) ?? []));
  return pages.filter((page) => isWanted(page, options));
}

function byList(limit: number, context: Context<Options>): Required<Selection>[] {
  const top = context.urlOf('');
  return context.files.flatMap(({ page }) => {
    if (page?.list?.number !== 1 || isOff(page.data.feed) || !page.url.startsWith(top)) return [];
    const folder = decodePath(page.url.slice(top.length)).replace(/\/$|\.html$/, '');
    const entries = pagesOfList(page.list, context).filter((entry) => entry.date || context.options.undated);
    const pages = sortBy(entries, POST_ORDER, Reflect.get).slice(0, limit);
    return { term: { name: page.title, folder, url: page.url }, pages };
  });
}

/** The main feed's pages, then those of each value of each taxonomy, and of each list. */
export function selectPages(context: Context<Options>): Selection[] {
  const limit = context.options.limit || Number.POSITIVE_INFINITY;
  const taxonomies = [...new Set([context.options.taxonomies].flat())];
  const pages: PageView[] = [];
  for (const page of newestFirst(context)) {
    if (pages.push(page) === limit && taxonomies.length === 0) break;
  }
  return [
    { pages: pages.slice(0, limit) },
    ...taxonomies.flatMap((key) => byTerm(key, pages, limit, context)),
    ...(context.options.lists ? byList(limit, context) : []),
  ];
}
