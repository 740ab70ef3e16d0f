import { type Context, compareText, type FileView, type PageView } from '@millrace/core';
import { slugOf } from '@millrace/text';
import type { Options } from './options.ts';
import { foldersOfTerms, termsOf } from './terms.ts';

/** The pages of one feed, newest first. */
export interface Selection {
  /** Absent for the main feed. */
  term?: { name: string; folder: string };
  pages: PageView[];
}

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
    if (page.date) yield page;
    else if (options.undated) undated.push(page);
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

/** The main feed's pages, then those of each value of each taxonomy. */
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
  ];
}
