import { readFileSync } from 'node:fs';
import { type Context, compareText, defineProcessor, type Processor, type SiteFile } from '@millrace/core';
import { privateParentOf } from '@millrace/pages';
import { type Document, documentOf, isSearchable } from './documents.ts';
import { options, type SearchOptions } from './options.ts';
import { buildIndex } from './pagefind.ts';

export type { SearchOptions } from './options.ts';

const PAGEFIND_UI = /^pagefind-(?:(?:\w+-)?ui|highlight)\./;
const SEARCH_BOX = new URL('../browser/search.js', import.meta.url);

function* documentsOf(context: Context): Generator<Document> {
  for (const file of context.files) {
    const document =
      isSearchable(file) &&
      (file.page || !privateParentOf(file.source, context)) &&
      documentOf(file, context);
    if (document) yield document;
  }
}

/** Indexes the finished pages, and adds the index and a search box's script under `pagefind/`. */
export const search: Processor<SearchOptions> = defineProcessor({
  name: 'search',
  options,
  takes: false,
  canLag: true,

  async end(context): Promise<SiteFile[]> {
    const files = await buildIndex(documentsOf(context), context.options, context.signal);
    return [...files, { path: 'search.js', content: readFileSync(SEARCH_BOX) }]
      .filter(({ path }) => context.options.pagefindUi || !PAGEFIND_UI.test(path))
      .sort((a, b) => compareText(a.path, b.path))
      .map(({ path, content }) => context.createFile(`pagefind/${path}`, Buffer.from(content)));
  },
});

export default search;
