import {
  type Context,
  decodePath,
  encodePath,
  folderOf,
  nameOf,
  parseDate,
  withoutExtension,
} from '@millrace/core';
import { formatDate } from '@millrace/pages';
import { textsOf, wordsOf } from '../book-parts.ts';
import { below } from '../folders.ts';
import { pathOfAddress } from '../list-pages.ts';
import type { Table } from '../script-data/values.ts';
import type { Config } from './config.ts';
import { slugify } from './liquid/text-filters.ts';

/** Where a file lies, in Jekyll's terms. */
export interface Whereabouts {
  /** From the site's source, or from `collections_dir`. */
  path: string;
  collection?: string;
  /** Its path in the collection's folder, and the folders above `_posts`. */
  inner: string;
  above: string[];
  isDraft?: boolean;
}

/** What Jekyll works out about a page or a document. */
export interface Item {
  path: string;
  url: string;
  collection?: string;
  slug: string;
  date?: Date;
  categories: string[];
  tags: string[];
}

declare module '@millrace/core' {
  interface SiteFile {
    jekyll?: Item;
  }
}

const STYLES: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
};
const DATE_PARTS: Record<string, string> = {
  year: '%Y',
  short_year: '%y',
  month: '%m',
  i_month: '%-m',
  short_month: '%b',
  long_month: '%B',
  day: '%d',
  i_day: '%-d',
  y_day: '%j',
  w_year: '%G',
  week: '%V',
  w_day: '%u',
  short_day: '%a',
  long_day: '%A',
  hour: '%H',
  minute: '%M',
  second: '%S',
};
export const POST_NAME: RegExp = /^(\d{2,4}-\d{1,2}-\d{1,2})-(.*)\.[^.]+$/;

export function whereaboutsOf(relative: string, config: Config): Whereabouts {
  const path = below((wordsOf(config.values.collections_dir) ?? '').replace(/\/$/, ''), relative) ?? relative;
  const [, above = '', kind, post] = /^(?:(.*)\/)?_(posts|drafts)\/(.*)$/.exec(path) ?? [];
  if (post)
    return {
      path,
      collection: 'posts',
      inner: post,
      above: above.split('/').filter(Boolean),
      isDraft: kind === 'drafts',
    };
  const [, collection = '', inner = ''] = /^_([^/]+)\/(.*)$/.exec(path) ?? [];
  return Object.hasOwn(config.collections, collection)
    ? { path, collection, inner, above: [] }
    : { path: relative, inner: relative, above: [] };
}

export function endingOf(path: string, config: Config): string {
  return config.isMarkdown(path)
    ? '.html'
    : (/\.[^./]+$/.exec(path)?.[0].replace(/^\.s[ac]ss$/, '.css') ?? '');
}

const wordsIn = (one: unknown, many: unknown): string[] => [
  ...textsOf(one),
  ...(typeof many === 'string' ? many.split(/\s+/).filter(Boolean) : textsOf(many)),
];

function templateOf({ collection, inner }: Whereabouts, ending: string, config: Config): string {
  const typed = wordsOf(config.values.permalink) ?? 'date';
  const style = Object.hasOwn(STYLES, typed) ? (STYLES[typed] as string) : typed;
  const suffix = /(?:\/|:output_ext)$/.exec(style)?.[0] ?? '';
  if (collection) {
    const own = wordsOf(config.collections[collection]?.permalink);
    return own ?? (collection === 'posts' ? style : `/:collection/:path${suffix}`);
  }
  if (!/^\.x?html?$/.test(ending)) return '/:path/:basename:output_ext';
  return withoutExtension(nameOf(inner)) === 'index' ? '/:path/' : `/:path/:basename${suffix}`;
}

export function itemOf(where: Whereabouts, data: Table, config: Config, context: Context): Item {
  const { path, collection, inner, above, isDraft } = where;
  const basename = withoutExtension(nameOf(inner));
  const [, day, named = basename] = (collection && POST_NAME.exec(nameOf(inner))) || [];
  const dateOf = (value: unknown): Date | undefined =>
    value ? parseDate(value, context.site.timezone).date : undefined;
  const date =
    dateOf(data.date) ?? dateOf(day?.replace(/^\d\d-/, '20$&')) ?? (isDraft ? context.now('day') : undefined);
  const slug = wordsOf(data.slug) ?? named;
  const categories = [...new Set([...above, ...wordsIn(data.category, data.categories)])];
  const ending = endingOf(path, config);
  const parts: Record<string, string> = collection
    ? {
        collection,
        path: withoutExtension(inner),
        name: slugify(basename),
        title: slugify(slug, 'pretty', true),
        slug: slugify(slug),
        categories: [...new Set(categories.map((name) => name.toLowerCase()))].join('/'),
        slugified_categories: [...new Set(categories.map((name) => slugify(name)))].join('/'),
        output_ext: ending,
      }
    : { path: folderOf(inner), basename, output_ext: ending };
  const partOf = (name: string): string | undefined => {
    if (Object.hasOwn(parts, name)) return encodePath(parts[name] as string);
    const format = collection && Object.hasOwn(DATE_PARTS, name) ? DATE_PARTS[name] : undefined;
    return format && formatDate(date ?? 'now', format, context, undefined, 'en');
  };
  const template = wordsOf(data.permalink) ?? templateOf(where, ending, config);
  const filled = template.replace(/:([a-z_]*[a-z])/g, (all, name: string) => partOf(name) ?? all);
  const url = `/${filled}`.replace(/\/{2,}/g, '/');
  return {
    path,
    url,
    slug,
    categories,
    tags: wordsIn(data.tag, data.tags),
    ...(collection && { collection }),
    ...(date && { date }),
  };
}

/** The file that Jekyll writes for an address. */
export function outputOf(url: string, ending = '.html'): string {
  const path = pathOfAddress(decodePath(url.endsWith('/') ? `${url}index` : url));
  return path.endsWith(ending) ? path : path + ending;
}
