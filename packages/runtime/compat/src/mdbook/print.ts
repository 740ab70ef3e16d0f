import {
  type Context,
  decodePath,
  defineProcessor,
  makePage,
  type PageView,
  type Processor,
  rewriteTags,
  type SiteFile,
  splitUrl,
} from '@millrace/core';
import { withOwnIds } from '@millrace/pages';
import * as v from 'valibot';
import { entriesBySource } from '../book-parts.ts';

const options = v.strictObject({
  pageBreak: v.pipe(v.optional(v.boolean(), true), v.description('Whether each chapter starts a new sheet.')),
});

export type MdBookPrintOptions = v.InferInput<typeof options>;

interface Printed {
  html: string;
  /** The id of the chapter as a whole, and what each of its own ids became. */
  start: string;
  ids: Map<string, string>;
}

/** Numbers the ids that an earlier chapter has used, as mdBook does. */
function printed(page: PageView, used: Map<string, number>): Printed {
  const unique = (id: string): string => {
    let [free, count] = [id, used.get(id) ?? 0];
    while (used.has(free)) free = `${id}-${++count}`;
    used.set(id, count).set(free, 0);
    return free;
  };
  const ids = new Map<string, string>();
  const own = withOwnIds(page.content).replace(/<script>\{ const moved = .*?<\/script>/s, '');
  const html = rewriteTags(own, (tag) => {
    const id = tag.get('id');
    if (!id || ids.has(id)) return;
    ids.set(id, unique(id));
    tag.set('id', ids.get(id) as string);
  });
  return { html, ids, start: unique('chapter:') };
}

function printPage(context: Context<v.InferOutput<typeof options>>): SiteFile[] {
  if (context.catalog.at(context.urlOf('print.html'))) return [];
  const used = new Map<string, number>();
  const pages = [...entriesBySource(context).keys()].flatMap((source) => context.catalog.page(source) ?? []);
  const chapters = new Map(pages.map((page) => [page.url, printed(page, used)]));
  const sections = [...chapters.values()].map((chapter, index) => {
    const html = rewriteTags(chapter.html, (tag) => {
      const href = tag.name === 'a' ? tag.get('href') : undefined;
      if (!href) return;
      const { path, suffix } = splitUrl(href);
      const target = path === '' ? chapter : chapters.get(path);
      if (target) tag.set('href', `#${target.ids.get(decodePath(suffix.slice(1))) ?? target.start}`);
    });
    const style = index > 0 && context.options.pageBreak ? ' style="break-before: page"' : '';
    return `<section id="${chapter.start}"${style}>\n${html}</section>\n`;
  });
  const data = { title: context.site.title ?? 'Print', noindex: true, toc: false, sidebar: false };
  const file = makePage(context.createFile('print.html', '', data), context, {
    html: '',
    path: 'print.html',
  });
  file.page.unlisted = true;
  file.contents = Buffer.from(sections.join(''));
  return [file];
}

/** Makes print.html, which holds all chapters in the order of the sidebar. */
export const mdBookPrint: Processor<MdBookPrintOptions> = defineProcessor({
  name: 'mdbook-print',
  options,
  takes: false,
  only: 'page',
  gives: ['page'],
  wholeSite: 'render',
  end: printPage,
});
