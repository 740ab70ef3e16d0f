import { defineProcessor, isRecord, type Processor, pathOf, type SiteFile } from '@millrace/core';
import { layoutOf, pageOfList, type Term } from './list.ts';
import { listPages } from './list-pages.ts';
import { describesTerm, isEntry, isMember } from './members.ts';
import { type CollectionsOptions, type Options, options } from './options.ts';
import { redirectPages } from './redirects.ts';
import { termLinksOf } from './term-places.ts';
import { listShownBy } from './written-lists.ts';

export type { ListKind, Term } from './list.ts';
export type { CollectionsOptions } from './options.ts';

declare module '@millrace/core' {
  interface FileData {
    /** By taxonomy, the links to a page's lists. Front matter of this name is kept as it is. */
    terms?: Record<string, Term[]>;
  }
}

/** Makes lists by folder, term and year, links pages to their terms and neighbours, and redirects aliases. */
export const collections: Processor<CollectionsOptions> = defineProcessor<CollectionsOptions, Options>({
  name: 'collections',
  options,
  // A page may have any name, so the step sees all files but those that would be costly to load.
  exclude: ['*.{jpg,jpeg,png,gif,webp,avif,heic,tif,tiff,mp4,mov,webm,mp3,wav,flac,pdf,zip}'],
  takes: false,
  gives: ['page', 'data.terms'],
  uses: ['page'],
  wholeSite: 'generate',
  // Redirects are whole pages already.
  preparesFor: ({ list, folders, years, taxonomies }) =>
    (!!list || !!folders || years || taxonomies.length > 0) && { step: 'template', example: 'template' },

  file(file, context): void {
    const { page, data } = file;
    if (!page) return;
    const view = context.viewOf(file);
    if (!/^en\b/.test(context.site.language)) file.sortLanguage = context.site.language;
    const list = listShownBy(view, context);
    if (isMember(view, context)) {
      if (isEntry(view, context))
        page.collection = {
          name: context.site.languages ? `${context.input} ${context.output}` : context.input,
          sort: context.options.sort,
        };
      // Front matter may have "terms" of its own, which must not be lost.
      if (data.terms === undefined || isRecord(data.terms)) {
        data.terms = { ...termLinksOf(view, context), ...data.terms };
      }
    }
    if (describesTerm(view, context)) page.unlisted = true;
    if (!list) return;
    page.list = pageOfList(list, { title: page.title, path: pathOf(file) }, 1, context);
    const layout = page.layout ?? layoutOf(list, context.options);
    if (layout !== undefined) page.layout = layout;
  },

  end(context): SiteFile[] {
    const lists = [...listPages(context)];
    return context.options.redirects ? [...lists, ...redirectPages(lists, context)] : lists;
  },
});

export default collections;
