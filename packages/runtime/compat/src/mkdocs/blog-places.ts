import { posix } from 'node:path';
import { type Context, joinPath, nameOf, parseDate, parseYaml, withoutExtension } from '@millrace/core';
import { isOn } from '@millrace/pages';
import * as v from 'valibot';
import { tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { createdOf } from './meta.ts';
import { byCode, slugOf } from './names.ts';
import { urls } from './page-options.ts';
import type { Table } from './tables.ts';

const text = (fallback: string) => v.optional(v.string(), fallback);
const flag = (fallback: boolean) => v.optional(v.boolean(), fallback);
const count = v.pipe(v.number(), v.integer(), v.minValue(1));

/** The options of Material's blog plugin that decide addresses and lists, under their own names. */
export const options = v.strictObject({
  urls,
  blog_dir: text('blog'),
  post_dir: text('{blog}/posts'),
  post_url_format: text('{date}/{slug}'),
  post_url_date_format: text('yyyy/MM/dd'),
  post_url_max_categories: v.optional(count, 1),
  post_slugify_separator: text('-'),
  archive: flag(true),
  archive_name: text('Archive'),
  archive_date_format: text('yyyy'),
  archive_url_date_format: text('yyyy'),
  archive_url_format: text('archive/{date}'),
  archive_pagination: v.optional(v.boolean()),
  archive_pagination_per_page: v.optional(count),
  categories: flag(true),
  categories_name: text('Categories'),
  categories_url_format: text('category/{slug}'),
  categories_slugify_separator: text('-'),
  categories_pagination: v.optional(v.boolean()),
  categories_pagination_per_page: v.optional(count),
  authors_file: text('{blog}/.authors.yml'),
  authors_profiles: flag(false),
  authors_profiles_name: text('Authors'),
  authors_profiles_url_format: text('author/{slug}'),
  authors_profiles_pagination: v.optional(v.boolean()),
  authors_profiles_pagination_per_page: v.optional(count),
  pagination: flag(true),
  pagination_per_page: v.optional(count, 10),
  pagination_url_format: text('page/{page}'),
  draft_if_future_date: flag(false),
});

export type MkDocsBlogOptions = v.InferInput<typeof options>;
export type Blog = v.InferOutput<typeof options>;

export const VIEW_KINDS = ['archive', 'categories', 'authors_profiles'] as const;

export interface Post {
  source: string;
  /** As typed, since addresses have the day of the writer's own zone. */
  date: string;
  isPinned: boolean;
  categories: string[];
  authors: { name: string; slug: string }[];
}

/** A list of posts. */
export interface View {
  kind?: (typeof VIEW_KINDS)[number];
  title: string;
  /** The Markdown file that it is made from, or would be. */
  path: string;
  sources: string[];
}

const inside = (path: string): string => posix.normalize(`/${path}`).replace(/^\/|\/$/g, '');

export const fill = (format: string, values: Record<string, string>): string =>
  format.replace(/\{(\w+)\}/g, (all, name: string) => values[name] ?? all);

export const inBlog = (path: string, blog: Blog): string => inside(`${blog.blog_dir}/${path}`);
export const postsOf = (blog: Blog): string => inside(fill(blog.post_dir, { blog: blog.blog_dir }));

/** Writes a day by a pattern of Unicode's, such as `yyyy/MM`, or in a named style. */
function formatDay(typed: string, pattern: string, language: string): string {
  const date = parseDate(/^\d{4}-\d\d?-\d\d?/.exec(typed)?.[0] ?? typed, 'UTC').date as Date;
  const local = (style: Intl.DateTimeFormatOptions): string =>
    date.toLocaleDateString(language, { ...style, timeZone: 'UTC' });
  if (/^(?:full|long|medium|short)$/.test(pattern)) return local({ dateStyle: pattern as 'full' });
  return pattern.replace(/'([^']*)'|[yY]+|[ML]+|d+/g, (token, quoted?: string) => {
    if (quoted !== undefined) return quoted;
    if (/^y/i.test(token)) return String(date.getUTCFullYear()).slice(token.length === 2 ? -2 : 0);
    if (token.length > 2) return local({ month: token.length > 3 ? 'long' : 'short' });
    return String(token[0] === 'd' ? date.getUTCDate() : date.getUTCMonth() + 1).padStart(token.length, '0');
  });
}

/** Undefined for a page without a date. */
export function postOf(
  source: string,
  meta: Table,
  place: { blog: Blog; top: string },
  outer: Context,
): Post | undefined {
  const date = createdOf(meta);
  if (!date || !parseDate(date, 'UTC').date) return undefined;
  const file = joinPath(place.top, inside(fill(place.blog.authors_file, { blog: place.blog.blog_dir })));
  const known = outer.memo(file, (context) =>
    tableOf(tableOf(parseYaml(context.readText(file) ?? '', file)).authors),
  );
  const authors = [...new Set(textsOf(meta.authors))].map((id) => {
    const { name, slug } = tableOf(known[id]);
    return { name: wordsOf(name) ?? id, slug: wordsOf(slug) ?? id };
  });
  return {
    source,
    date,
    isPinned: isOn(meta.pin),
    categories: [...new Set(textsOf(meta.categories))],
    authors,
  };
}

export function pathOfPost(post: Post, meta: Table, blog: Blog, language: string): string {
  const categories = post.categories.slice(0, blog.post_url_max_categories);
  const path = fill(blog.post_url_format, {
    categories: categories.map((name) => slugOf(name, blog.categories_slugify_separator)).join('/'),
    date: formatDay(post.date, blog.post_url_date_format, language),
    file: withoutExtension(nameOf(post.source)),
    slug: wordsOf(meta.slug) ?? slugOf(String(meta.title), blog.post_slugify_separator),
  });
  return `${inBlog(path, blog)}.md`;
}

export function pathOfCategory(name: string, blog: Blog): string {
  const slug = slugOf(name, blog.categories_slugify_separator);
  return `${inBlog(fill(blog.categories_url_format, { slug }), blog)}.md`;
}

/** The list of all posts, then those by date, by category and by author. */
export function viewsOf(unsorted: Post[], blog: Blog, language: string): View[] {
  const timeOf = ({ date }: Post): number => Number(parseDate(date, 'UTC').date);
  const posts = unsorted.toSorted(
    (a, b) => Number(b.isPinned) - Number(a.isPinned) || timeOf(b) - timeOf(a) || byCode(a.source, b.source),
  );
  const views = new Map<string, View>();
  const add = (kind: NonNullable<View['kind']>, title: string, path: string, source: string): void => {
    if (!blog[kind]) return;
    if (!views.get(path)?.sources.push(source)) views.set(path, { kind, title, path, sources: [source] });
  };
  for (const { source, date, categories, authors } of posts) {
    const period = fill(blog.archive_url_format, {
      date: formatDay(date, blog.archive_url_date_format, language),
    });
    add('archive', formatDay(date, blog.archive_date_format, language), `${inBlog(period, blog)}.md`, source);
    for (const name of categories) add('categories', name, pathOfCategory(name, blog), source);
    for (const author of authors)
      add(
        'authors_profiles',
        author.name,
        `${inBlog(fill(blog.authors_profiles_url_format, author), blog)}.md`,
        source,
      );
  }
  const ofKind = (kind: View['kind']): View[] => [...views.values()].filter((view) => view.kind === kind);
  return [
    { title: 'Blog', path: inBlog('index.md', blog), sources: posts.map(({ source }) => source) },
    ...ofKind('archive'),
    ...ofKind('categories').sort((a, b) => byCode(a.title, b.title)),
    ...ofKind('authors_profiles'),
  ];
}
