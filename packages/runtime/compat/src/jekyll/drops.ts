import {
  type Context,
  compareText,
  folderOf,
  nameOf,
  type PageList,
  parseDate,
  type SiteFile,
} from '@millrace/core';
import { formatDate } from '@millrace/pages';
import { groupBy } from '@millrace/text';
import { wordsOf } from '../book-parts.ts';
import { below } from '../folders.ts';
import { type Config, configOf } from './config.ts';
import { githubOf } from './github.ts';
import { type Calendar, compare, Drop, NOW } from './liquid/values.ts';
import type { Options } from './options.ts';
import type { Item } from './places.ts';
import { DataFolder } from './site-data.ts';

/** What tags and filters know of the page being rendered. */
export class Host implements Calendar {
  readonly config: Config;

  constructor(
    readonly file: SiteFile,
    readonly context: Context<Options>,
  ) {
    this.config = configOf(context);
  }

  timeOf(value: unknown): number | undefined {
    if (value === NOW || value === 'now') return this.context.now('day').getTime();
    return value ? parseDate(value, this.context.site.timezone).date?.getTime() : undefined;
  }

  formatDate(value: unknown, format: string): string {
    // To the day, so that a page which shows the time of the build is not made again in every build.
    const date =
      value === NOW || value === 'now'
        ? /^[^%]*%[Yy][^%]*$/.test(format)
          ? 'now'
          : this.context.now('day')
        : value;
    return formatDate(date, format, this.context, undefined, 'en');
  }

  /** The path of an address below the site's own. */
  get baseUrl(): string {
    return this.context.urlOf('').slice(0, -1);
  }

  get origin(): string {
    return /^https?:\/\/[^/]+/.exec(this.context.site.url ?? '')?.[0] ?? '';
  }
}

const OWN_KEYS =
  'url path name dir id slug date categories tags collection title content excerpt next previous'.split(' ');

/** A page or a document. Only `item` is kept between pages, so that each records what else it reads. */
export class Document extends Drop<Host> {
  constructor(
    readonly source: string,
    readonly item: Item,
    /** The file itself, for the page in hand. */
    readonly file?: SiteFile,
  ) {
    super();
  }

  #view({ context }: Host) {
    return context.catalog.outputsOf(this.source)[0];
  }

  #data(host: Host): Readonly<Record<string, unknown>> {
    return this.file?.data ?? this.#view(host)?.data ?? {};
  }

  keys(host: Host): string[] {
    return [...new Set([...Object.keys(this.#data(host)), ...OWN_KEYS])];
  }

  override text(host: Host): string {
    return String(this.file?.contents ?? this.#view(host)?.contents ?? '');
  }

  #neighbour(step: number, host: Host): unknown {
    const documents = documentsIn(this.item.collection, host.context);
    const places = host.context.memo(
      `places in ${this.item.collection}`,
      () => new Map(documents.map(({ source }, at) => [source, at])),
    );
    return documents[(places.get(this.source) ?? -2) + step];
  }

  get(key: string, host: Host): unknown {
    const { item } = this;
    if (key === 'url' || key === 'path') return item[key];
    if (key === 'content' || key === 'output') return this.text(host);
    if (key === 'name') return (item.collection && this.#data(host).name) ?? nameOf(item.path);
    if (key === 'relative_path') return item.path;
    if (key === 'dir') return item.url.replace(/[^/]*$/, '');
    if (item.collection) {
      if (key === 'slug' || key === 'categories' || key === 'tags' || key === 'collection') return item[key];
      if (key === 'date') return item.date ?? NOW;
      if (key === 'id') return `${folderOf(item.url.replace(/\/$/, ''))}/${item.slug}`;
      if (key === 'ext') return item.path.replace(/.*\./, '.');
      if (key === 'next' || key === 'previous') return this.#neighbour(key === 'next' ? 1 : -1, host);
    }
    const value = this.#data(host)[key];
    if (value !== undefined || !item.collection)
      return key === 'date' && value ? (item.date ?? value) : value;
    if (key === 'excerpt') return this.file?.excerpt ?? this.#view(host)?.property('excerpt');
    return key === 'title'
      ? item.slug
          .toLowerCase()
          .replace(/(?:^|-)(.)/g, (_all, first: string) => ` ${first.toUpperCase()}`)
          .trim()
      : undefined;
  }
}

/** A collection's documents, oldest first. With no name, the pages. */
export function documentsIn(collection: string | undefined, outer: Context<Options>): Document[] {
  const all = outer.memo('documents', (context) => {
    const views = context.catalog.filesWith('jekyll').filter(({ madeBy }) => !madeBy);
    const documents = views.map((view) => new Document(view.source, view.property('jekyll') as Item));
    const order = ({ item: a }: Document, { item: b }: Document): number =>
      (a.collection
        ? (a.date?.getTime() ?? 8e15) - (b.date?.getTime() ?? 8e15)
        : compareText(nameOf(a.path), nameOf(b.path))) || compareText(a.path, b.path);
    const groups = groupBy(documents, ({ item }) => [item.collection ?? '']);
    for (const group of groups.values()) group.sort(order);
    return groups;
  });
  const documents = all.get(collection ?? '') ?? [];
  const key = collection && wordsOf(configOf(outer).collections[collection]?.sort_by);
  if (!key) return documents;
  return outer.memo(`sorted ${collection}`, (context) => {
    const host = new Host(context.createFile('-', ''), context);
    const valueAt = (document: Document): unknown => document.get(key, host) ?? Number.POSITIVE_INFINITY;
    return documents.toSorted((a, b) => compare(valueAt(a), valueAt(b), host) || 0);
  });
}

export const postsOf = (outer: Context<Options>): Document[] =>
  outer.memo('posts', (context) => documentsIn('posts', context).toReversed());

/** The newest posts first, under each tag or category. */
export function postsBy(key: 'tags' | 'categories', outer: Context<Options>): Record<string, Document[]> {
  return outer.memo(key, (context) => {
    const groups = groupBy(documentsIn('posts', context), ({ item }) => item[key]);
    return Object.fromEntries([...groups].map(([name, posts]) => [name, posts.toReversed()]));
  });
}

export function postsOfList({ sources }: PageList, outer: Context<Options>): Document[] {
  return sources.flatMap((source) => {
    const item = outer.catalog.outputsOf(source)[0]?.property<Item>('jekyll');
    return item ? new Document(source, item) : [];
  });
}

function staticFiles({ context }: Host): unknown[] {
  return context.memo('static files', ({ catalog, input }) =>
    catalog.files
      .filter((file) => !file.madeBy && !file.property('jekyll'))
      .map(({ source }) => {
        const [name = '', basename, extname] = /([^/]*?)(\.[^./]*)?$/.exec(source) ?? [];
        return {
          path: `/${below(input, source)}`,
          name,
          basename,
          extname,
          ...configOf(context).defaultsFor(below(input, source) ?? '', ''),
        };
      }),
  );
}

const SITE_KEYS: Record<string, (host: Host) => unknown> = {
  github: ({ config, context }) => githubOf(config, context),
  time: () => NOW,
  url: (host) => host.origin,
  // Older sites end it in a slash, and write none after it.
  baseurl: ({ baseUrl, config }) => (String(config.values.baseurl).endsWith('/') ? `${baseUrl}/` : baseUrl),
  posts: ({ context }) => postsOf(context),
  pages: ({ context }) => documentsIn(undefined, context),
  html_pages: ({ context }) =>
    documentsIn(undefined, context).filter(({ item }) => /(?:\/[^.]*|\.html?)$/.test(item.url)),
  tags: ({ context }) => postsBy('tags', context),
  categories: ({ context }) => postsBy('categories', context),
  related_posts: ({ context, file }) =>
    file.jekyll?.collection === 'posts'
      ? postsOf(context)
          .slice(0, 11)
          .filter(({ source }) => source !== file.origin.source)
          .slice(0, 10)
      : undefined,
  data: ({ config }) => new DataFolder(config.folder('data')),
  static_files: staticFiles,
  documents: ({ config, context }) =>
    Object.keys(config.collections).flatMap((name) => documentsIn(name, context)),
  collections: ({ config, context }) =>
    Object.keys(config.collections)
      .sort()
      .map((label) => ({ ...config.collections[label], label, docs: documentsIn(label, context) })),
};

export class Site extends Drop<Host> {
  keys({ config }: Host): string[] {
    return Object.keys({ ...config.values, ...SITE_KEYS });
  }

  get(key: string, host: Host): unknown {
    const { config, context } = host;
    if (Object.hasOwn(SITE_KEYS, key)) return SITE_KEYS[key]?.(host);
    if (Object.hasOwn(config.collections, key)) return documentsIn(key, context);
    return Object.hasOwn(config.values, key) ? config.values[key] : undefined;
  }
}
