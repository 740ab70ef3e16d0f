import { posix } from 'node:path';
import {
  type Context,
  defineProcessor,
  joinPath,
  moveTo,
  type PageFile,
  type Processor,
  type ProcessorDefinition,
  parseDate,
  splitUrl,
} from '@millrace/core';
import { isMarkdown, isOn, POST_ORDER, sortBy, type WholeList } from '@millrace/pages';
import { groupBy } from '@millrace/text';
import { listOf, tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { below } from '../folders.ts';
import { listPages, pathOfAddress } from '../list-pages.ts';
import { respellLinks } from '../page-links.ts';
import { kebabCase, slugOfDoc, slugOfPost } from './addresses.ts';
import { type DocusaurusPagesOptions, type Options, options } from './options.ts';
import { isBeside, reachOriginals, sources } from './sources.ts';

function pathOf(url: string, { urls }: Options): string {
  const bare = url.replace(/\/+$/, '');
  return pathOfAddress(bare.endsWith('.html') ? bare : urls === 'file' && bare ? `${bare}.html` : `${bare}/`);
}

const tagsOf = (value: unknown): string[] =>
  listOf(value).flatMap((tag) => textsOf(tableOf(tag).label ?? tag));
const folderFor = (path: string, { folders }: Options) =>
  folders.find((each) => below(each.path, path) !== undefined);
const tagUrl = (route: string, tag: string): string => `${route}/tags/${kebabCase(tag)}`;

function settle(file: PageFile, context: Context<Options>): void {
  const { page, data, origin } = file;
  const folder = folderFor(origin.relative, context.options);
  if (!folder || page.list) return;
  const path = below(folder.path, origin.relative) ?? '';
  const post = folder.kind === 'blog' ? slugOfPost(path, data) : undefined;
  const slug =
    post?.slug ??
    (folder.kind === 'docs' ? slugOfDoc(path, data) : `/${path.replace(/(?:(?:^|\/)index)?\.mdx?$/, '')}`);
  const url = posix.join('/', folder.route, slug);
  moveTo(file, pathOf(url, context.options));
  const { date } = parseDate(post ? (data.date ?? post.day ?? '') : '', context.site.timezone);
  delete page.date;
  delete page.layout;
  if (date) page.date = date;
  if (isOn(data.unlisted)) Object.assign(page, { unlisted: true });
  if (page.headings[0]?.depth === 1) page.titleIsHeading = true;
  else if (!data.title) delete page.titleIsHeading;
  if (isOn(data.hide_table_of_contents)) data.toc = false;
  if (folder.kind !== 'docs') data.sidebar = false;
  if (wordsOf(data.sidebar_label)) data.navTitle = data.sidebar_label;
  page.tags = tagsOf(data.tags);
  data.terms = {
    tags: page.tags.map((name) => ({
      name,
      url: context.urlOf(pathOf(tagUrl(folder.route, name), context.options)),
    })),
  };

  const original = folder.original === undefined ? undefined : joinPath(folder.original, path);
  if (original) reachOriginals(file, original, folder.original ?? '', context);
  respellLinks(file, (href) => {
    const { path: typed, suffix } = splitUrl(href);
    // A page with no translation is a file only beside the original.
    const isFile =
      !typed.startsWith('/') &&
      [origin.relative, original].some((each) => each && isBeside(each, typed, context));
    if (isFile || href.startsWith('wiki:')) return href;
    // A file may also be named from the top of its folder, and all else is an address that ends in no slash.
    if (isMarkdown(typed))
      return posix.join('/', typed.startsWith(`/${folder.path}/`) ? '' : folder.path, typed) + suffix;
    return typed.startsWith('/') ? href : posix.resolve(url.replace(/[^/]*$/, ''), typed) + suffix;
  });
}

function* lists(context: Context<Options>): Generator<WholeList> {
  const { options } = context;
  const at = (url: string) => (number: number) =>
    pathOf(number === 1 ? url : `${url}/page/${number}`, options);
  for (const { title, url, sources } of options.categories)
    yield {
      kind: 'folder',
      title,
      sources: sources.map((path) => joinPath(context.input, path)),
      size: false,
      pathOf: at(url),
      details: { isContents: true },
    };
  for (const folder of options.folders) {
    const { kind, route, paginate: size = kind === 'blog' && 10 } = folder;
    const own = context.files.filter(
      ({ source }) => folderFor(below(context.input, source) ?? '', options) === folder,
    );
    const pages = sortBy(
      own.flatMap(({ page }) => (page && !page.unlisted ? page : [])),
      POST_ORDER,
      Reflect.get,
    );
    const sourcesOf = (some: typeof pages): string[] => some.map(({ source }) => source);
    if (kind === 'blog' && pages.length > 0) {
      yield { kind: 'folder', title: 'Blog', sources: sourcesOf(pages), size, pathOf: at(route) };
      yield {
        kind: 'folder',
        title: 'Archive',
        sources: sourcesOf(pages),
        size: false,
        pathOf: at(`${route}/archive`),
      };
    }
    const tagged = [...groupBy(pages, ({ tags }) => [...new Set(tags.map(kebabCase))])];
    const termsUrl = context.urlOf(pathOf(`${route}/tags`, options));
    const terms = tagged.map(([key, some]) => ({
      name: some[0]?.tags.find((tag) => kebabCase(tag) === key) ?? key,
      some,
    }));
    for (const { name, some } of terms)
      yield {
        kind: 'term',
        title: name,
        sources: sourcesOf(some),
        size,
        pathOf: at(tagUrl(route, name)),
        details: { taxonomy: 'tags', termsUrl },
      };
    const links = terms.map(({ name, some }) => ({
      name,
      count: some.length,
      url: context.urlOf(pathOf(tagUrl(route, name), options)),
    }));
    if (links.length > 0)
      yield {
        kind: 'terms',
        title: 'Tags',
        sources: [],
        size: false,
        pathOf: at(`${route}/tags`),
        details: { terms: links },
      };
  }
}

/** Gives docs, posts and pages Docusaurus's addresses, and makes its lists. */
export const docusaurusPages: Processor<DocusaurusPagesOptions> = defineProcessor<
  DocusaurusPagesOptions,
  Options
>({
  name: 'docusaurus-pages',
  options,
  only: 'page',
  uses: ['page'],
  takes: false,
  wholeSite: 'generate',
  prelude: sources as ProcessorDefinition,
  file: (file, context) => settle(file as PageFile, context),
  end: (context) =>
    [...lists(context)].flatMap((list) =>
      context.catalog.at(context.urlOf(list.pathOf(1))) ? [] : listPages(list, 1, context),
    ),
});
