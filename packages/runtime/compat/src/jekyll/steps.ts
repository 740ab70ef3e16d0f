import {
  type Context,
  defineProcessor,
  type Processor,
  type ProcessorDefinition,
  type SiteFile,
} from '@millrace/core';
import { MEDIA } from '../list-pages.ts';
import { convert } from './convert.ts';
import { compile, scopeOf } from './language.ts';
import { applyLayouts } from './layouts.ts';
import { archivePages, withLaterPages } from './lists.ts';
import { type JekyllOptions, type Options, options } from './options.ts';
import { type Pending, readItem } from './read-item.ts';

export type { JekyllOptions };

function render(file: SiteFile, { body, bodyLine }: Pending, context: Context<Options>): void {
  const isRun = file.data.render_with_liquid !== false;
  const source = {
    text: body,
    file: file.origin.madeBy ? (file.jekyll?.path ?? '') : file.origin.source,
    line: bodyLine,
  };
  convert(file, { body: isRun ? compile(source, context)(scopeOf(file, context)) : body, bodyLine }, context);
  delete file.documentLiquid;
  delete file.pageLiquid;
}

/** Runs the Liquid in posts and other documents. */
export const jekyllDocuments: Processor<JekyllOptions> = defineProcessor<JekyllOptions, Options>({
  name: 'jekyll-documents',
  options,
  only: 'documentLiquid',
  takes: false,
  wholeSite: 'generate',
  file: (file, context) => render(file, file.documentLiquid as Pending, context),
});

const unwritten: ProcessorDefinition = {
  name: 'jekyll-unwritten',
  only: 'isUnwritten',
  takes: false,
  wholeSite: 'render',
  file: () => null,
};

/** Makes pages and documents of the files that have front matter, at Jekyll's addresses. */
export const jekyllPages: Processor<JekyllOptions> = defineProcessor<JekyllOptions, Options>({
  name: 'jekyll-pages',
  options,
  exclude: [MEDIA, '!**/_*/**'],
  unread: [MEDIA],
  makesPages: true,
  gives: ['jekyll', 'excerpt', 'documentLiquid', 'pageLiquid', 'isUnwritten', 'math', 'diagrams'],
  followUps: [unwritten],
  file: readItem,
});

/** Runs the Liquid in pages, and adds those of pagination and archives. */
export const jekyllLiquid: Processor<JekyllOptions> = defineProcessor<JekyllOptions, Options>({
  name: 'jekyll-liquid',
  options,
  only: 'pageLiquid',
  takes: false,
  wholeSite: 'generate',
  file(file, context): SiteFile[] {
    const pending = file.pageLiquid as Pending;
    const pages = withLaterPages(file, context);
    for (const each of pages) {
      render(each, pending, context);
      if (each.page?.list?.listsItself) delete each.page.list;
    }
    return pages;
  },
  end: archivePages,
});

/** Puts pages into the site's own layouts. */
export const jekyllLayouts: Processor<JekyllOptions> = defineProcessor<JekyllOptions, Options>({
  name: 'jekyll-layouts',
  options,
  only: 'jekyll',
  exclude: ['*.{scss,sass}'],
  gives: ['body'],
  takes: false,
  wholeSite: 'render',
  file(file, context): void {
    if (!file.isUnwritten && !file.page?.redirect) applyLayouts(file, context);
  },
});
