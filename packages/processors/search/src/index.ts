import { readFileSync } from 'node:fs';
import { type Context, compareText, defineProcessor, type Processor, type SiteFile } from '@millrace/core';
import { documentsOf } from './documents.ts';
import { type Options, options, type SearchOptions } from './options.ts';
import { type PagefindUse, pagefindUseOf } from './pagefind-use.ts';

export type { SearchOptions } from './options.ts';

const PAGEFIND_UI = /^pagefind-(?:(?:\w+-)?ui|highlight)\./;
const SEARCH_BOX = new URL('../browser/search.js', import.meta.url);

async function pagefindFiles(context: Context<Options>, hasUi: boolean): Promise<SiteFile[]> {
  const { buildIndex } = await import('./pagefind.ts');
  const files = await buildIndex(documentsOf(context), context.options, context.signal);
  return files
    .filter(({ path }) => hasUi || !PAGEFIND_UI.test(path))
    .sort((a, b) => compareText(a.path, b.path))
    .map(({ path, content }) => context.createFile(`pagefind/${path}`, Buffer.from(content)));
}

/** Beside the merged index, Pagefind's files are made only for a site that loads them. */
async function pagefindFilesIfUsed(context: Context<Options>): Promise<SiteFile[]> {
  const users = context.catalog.filesWith('loadsPagefind');
  const hasUi =
    context.options.pagefindUi || users.some((file) => file.property<PagefindUse>('loadsPagefind') === 'ui');
  if (users[0])
    context.advise(
      `${users[0].source} loads Pagefind's own script, so Pagefind's index is made too. That one is made whole after every edit.`,
    );
  return hasUi || users[0] ? pagefindFiles(context, hasUi) : [];
}

/** Indexes the finished pages, and adds the index and a search box's script under `pagefind/`. */
export const search: Processor<SearchOptions> = defineProcessor({
  name: 'search',
  options,
  // Scripts may load Pagefind.
  include: ['*.{html,htm}', '*.{js,mjs}'],
  also: 'page',
  takes: false,
  canLag: true,

  async file(file, context): Promise<SiteFile[] | undefined> {
    if (context.options.index !== 'millrace') return undefined;
    const use = pagefindUseOf(file);
    if (use) file.loadsPagefind = use;
    const { indexPage } = await import('./merged/index-page.ts');
    return [file, ...(await indexPage(file, context))];
  },

  async end(context): Promise<SiteFile[]> {
    const box = readFileSync(SEARCH_BOX, 'utf8');
    if (context.options.index !== 'millrace')
      return [
        ...(await pagefindFiles(context, context.options.pagefindUi)),
        context.createFile('pagefind/search.js', box),
      ];
    const { mergeIndex } = await import('./merged/merge.ts');
    return [
      ...mergeIndex(context),
      ...(await pagefindFilesIfUsed(context)),
      context.createFile('pagefind/search.js', box.replace("'pagefind.js'", "'millrace/finder.js'")),
    ];
  },
});

export default search;
