import { type Context, folderOf, type PageFile, pathOf, type SiteFile } from '@millrace/core';
import { formatDate, isOn, partOfList, type WholeList } from '@millrace/pages';
import { groupBy } from '@millrace/text';
import { tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { listPages } from '../list-pages.ts';
import { configOf } from './config.ts';
import { type Document, documentsIn, postsBy, postsOf } from './drops.ts';
import { slugify } from './liquid/text-filters.ts';
import type { Options } from './options.ts';
import { outputOf } from './places.ts';

/** The layouts in which themes list the posts. */
const LISTS_POSTS = /^(?:home|posts|blog|archives?|list)$/;

const sourcesOf = (documents: Document[]): string[] => documents.map(({ source }) => source);

/** jekyll-paginate takes the index that is nearest above `paginate_path`; its successor, any page that asks. */
function paginationOf(
  file: PageFile,
  context: Context<Options>,
): Pick<WholeList, 'sources' | 'size' | 'pathOf'> | undefined {
  const config = configOf(context);
  const { values } = config;
  const { path = '', url = '/' } = file.jekyll ?? {};
  const own = pathOf(file);
  const isShown = ({ source }: Document): boolean => !context.catalog.outputsOf(source)[0]?.data.hidden;
  const numbered = (pattern: string) => (number: number) =>
    number === 1 ? own : outputOf(pattern.replace(':num', String(number)).replace(/(?<!\/|\.html)$/, '/'));
  const asked = tableOf(file.data.pagination);
  if (isOn(asked.enabled) && config.has('paginate-v2')) {
    const {
      per_page: size = 10,
      permalink = '/page/:num/',
      collection = 'posts',
      category,
      tag,
    } = { ...tableOf(values.pagination), ...asked };
    const has = (names: string[], wanted: unknown): boolean =>
      !wanted ||
      wanted === 'posts' ||
      names.some((name) => name.toLowerCase() === String(wanted).toLowerCase());
    const documents = documentsIn(String(collection), context).filter(
      ({ item }) => has(item.categories, category) && has(item.tags, tag),
    );
    return {
      sources: sourcesOf(documents.filter(isShown).reverse()),
      size: Number(size),
      pathOf: numbered(url.replace(/[^/]*$/, '') + permalink),
    };
  }
  const pattern = `/${wordsOf(values.paginate_path) ?? 'page:num'}`.replace('//', '/');
  if (Number(values.paginate) > 0 && /(?:^|\/)index\.html$/.test(path)) {
    const isAbove = (other: string): boolean =>
      /(?:^|\/)index\.html$/.test(other) && pattern.startsWith(`/${folderOf(other)}/`.replace('//', '/'));
    const indexes = documentsIn(undefined, context)
      .map(({ item }) => item.path)
      .filter(isAbove);
    if (indexes.sort((a, b) => b.length - a.length)[0] === path)
      return {
        sources: sourcesOf(postsOf(context).filter(isShown)),
        size: Number(values.paginate),
        pathOf: numbered(pattern),
      };
  }
  const listsPosts = context.options.theme && LISTS_POSTS.test(String(file.data.layout));
  return listsPosts ? { sources: sourcesOf(postsOf(context)), size: false, pathOf: () => own } : undefined;
}

function asItem(file: PageFile, path: string, context: Context): PageFile {
  const url = file.page.url.slice(context.urlOf('').length - 1);
  file.jekyll = { path, url, slug: '', categories: [], tags: [] };
  delete file.page.layout;
  return file;
}

/** A page, and the further pages of the posts that it lists. */
export function withLaterPages(file: SiteFile, context: Context<Options>): SiteFile[] {
  const pagination = file.page && paginationOf(file as PageFile, context);
  if (!file.page || !pagination) return [file];
  const title = wordsOf(file.data.title) ?? context.site.title ?? file.page.title;
  const list = { ...pagination, kind: 'folder', title, details: { size: pagination.size } };
  // A page that lists the posts itself needs no second list from the theme.
  const listsItself =
    context.options.theme && /paginator\.posts|site\.posts/.test(file.pageLiquid?.body ?? '');
  const { permalink: _own, redirect_from: _former, ...data } = file.data;
  const later = listPages(list, 2, context, data).map((each) =>
    Object.assign(asItem(each, file.jekyll?.path ?? '', context), { data }),
  );
  file.page.list = partOfList(list, 1, context);
  if (listsItself)
    for (const { page } of [file as PageFile, ...later]) Object.assign(page.list ?? {}, { listsItself });
  return [file, ...later];
}

const PERMALINKS = {
  year: '/:year/',
  month: '/:year/:month/',
  day: '/:year/:month/:day/',
  tag: '/tag/:name/',
  category: '/category/:name/',
};

/** The pages of jekyll-archives. */
export function archivePages(context: Context<Options>): PageFile[] {
  const config = configOf(context);
  const settings = tableOf(config.values['jekyll-archives']);
  const enabled = textsOf(settings.enabled).map(
    (name) => ({ tags: 'tag', categories: 'category' })[name] ?? name,
  );
  return Object.entries(PERMALINKS).flatMap(([type, usual]) => {
    if (!enabled.includes(type) && !enabled.includes('all')) return [];
    const pattern = wordsOf(tableOf(settings.permalinks)[type]) ?? usual;
    const format = { year: '%Y', month: '%Y-%m', day: '%F' }[type];
    const groups = format
      ? [...groupBy(postsOf(context), ({ item }) => [formatDate(item.date, format, context)])]
      : Object.entries(postsBy(type === 'tag' ? 'tags' : 'categories', context));
    const layout = wordsOf(tableOf(settings.layouts)[type]) ?? wordsOf(settings.layout) ?? 'archive';
    return groups.flatMap(([title, posts]) => {
      const [year = '', month = '', day = ''] = title.split('-');
      const url = pattern.replace(
        /:(\w+)/g,
        (all, key: string) => ({ year, month, day, type, name: slugify(title) })[key] ?? all,
      );
      const list = {
        kind: format ? 'year' : 'term',
        title,
        sources: sourcesOf(posts),
        size: false as const,
        pathOf: () => outputOf(url),
      };
      const pages = listPages(list, 1, context, { layout, type }).map((file) =>
        asItem(file, outputOf(url), context),
      );
      for (const file of format ? pages : []) file.data.date = posts[0]?.item.date;
      return pages;
    });
  });
}
