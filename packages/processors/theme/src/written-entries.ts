import {
  basePathOf,
  type Context,
  isExternalUrl,
  isRecord,
  joinPath,
  type PageView,
  SiteError,
  splitUrl,
  withBasePath,
} from '@millrace/core';
import { isMarkdown } from '@millrace/pages';
import { adopt, type Entry, looseEntry, shortTitleOf } from './outline.ts';

/** A list of entries that the site's settings spell out. */
export interface Tree {
  top: Entry;
  byUrl: Map<string, Entry>;
}

export function refuse(setting: string, fault: string): never {
  throw new SiteError({
    message: `site.${setting} ${fault}.`,
    remedy: 'Write a list such as [about.md, { title: Shop, url: https://example.org/ }].',
  });
}

/** The page that a source path, a folder or an address names. */
function pageNamed(name: string, context: Context): PageView | undefined {
  const { catalog } = context;
  const source = joinPath(context.input, name.replace(/^\.?\//, ''));
  const url = withBasePath(name.startsWith('/') ? name : `/${name}`, basePathOf(context.site.url));
  return catalog.page(source) ?? catalog.page(name) ?? (catalog.at(url) ?? catalog.pageFor(source))?.page;
}

/** Reads the entries under one setting. */
export function readTree(setting: string, items: unknown, context: Context): Tree {
  const byUrl = new Map<string, Entry>();

  /** False for a source that is there but not published, whose title must not show either. */
  const lead = (entry: Entry, typed: string, hasTitle: boolean): boolean => {
    const { path, suffix } = splitUrl(typed);
    const isOutside = isExternalUrl(typed);
    const page = isOutside ? undefined : pageNamed(path, context);
    const below = typed.replace(/^\.?\//, '');
    if (
      !page &&
      !isOutside &&
      isMarkdown(path) &&
      context.readFile(joinPath(context.input, splitUrl(below).path))
    )
      return false;
    entry.url = page
      ? page.url + suffix
      : isOutside
        ? typed
        : withBasePath(`/${below}`, basePathOf(context.site.url));
    entry.isElsewhere = isOutside || suffix !== '';
    if (page && !hasTitle) entry.title = shortTitleOf(page);
    if (!byUrl.has(entry.url)) byUrl.set(entry.url, entry);
    return true;
  };

  const toEntries = (item: unknown): Entry[] => {
    const {
      title,
      url,
      children = [],
      collapsed,
      number,
      separator,
      ...others
    } = isRecord(item) ? item : { url: item };
    const [unknown] = Object.keys(others);
    if (unknown)
      refuse(
        setting,
        `has an entry with "${unknown}", but the keys are title, url, children, collapsed and number`,
      );
    if (separator) return [{ ...looseEntry(''), isSeparator: true }];
    if (url === undefined ? title === undefined : typeof url !== 'string' || url === '')
      refuse(setting, 'has an entry that names no page');
    if (!Array.isArray(children)) refuse(setting, 'has "children" that are not a list');
    const entry = looseEntry(String(title ?? url));
    if (typeof collapsed === 'boolean') entry.startsOpen = !collapsed;
    if (number !== undefined) entry.number = String(number);
    const isPublished = typeof url !== 'string' || lead(entry, url, title !== undefined);
    const below = children.flatMap(toEntries);
    if (!isPublished) return below;
    return !entry.url && children.length > 0 && below.length === 0 ? [] : [adopt(entry, below)];
  };

  if (!Array.isArray(items)) refuse(setting, 'is not a list');
  return { top: adopt(looseEntry(''), items.flatMap(toEntries)), byUrl };
}
