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
import { adopt, type Entry, looseEntry } from './outline.ts';

export interface WrittenNavigation {
  top: Entry;
  byUrl: Map<string, Entry>;
}

function refuse(fault: string): never {
  throw new SiteError({
    message: `site.navigation ${fault}.`,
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

function toEntry(item: unknown, byUrl: Map<string, Entry>, context: Context): Entry {
  const { title, url: typed, children = [], ...others } = isRecord(item) ? item : { url: item };
  const [unknown] = Object.keys(others);
  if (unknown) refuse(`has an entry with "${unknown}", but the keys are title, url and children`);
  if (typed === undefined ? title === undefined : typeof typed !== 'string' || typed === '') {
    refuse('has an entry that names no page');
  }
  if (!Array.isArray(children)) refuse('has "children" that are not a list');
  const entry = looseEntry(String(title ?? typed));
  if (typeof typed === 'string') {
    const { path, suffix } = splitUrl(typed);
    const page = isExternalUrl(typed) ? undefined : pageNamed(path, context);
    const asTyped = isExternalUrl(typed) ? typed : `/${typed.replace(/^\.?\//, '')}`;
    entry.url = page ? page.url + suffix : withBasePath(asTyped, basePathOf(context.site.url));
    if (page && title === undefined) entry.title = page.title;
    if (!byUrl.has(entry.url)) byUrl.set(entry.url, entry);
  }
  return adopt(
    entry,
    children.map((child) => toEntry(child, byUrl, context)),
  );
}

/** `site.navigation` as a tree, if the site sets it. */
export function writtenNavigation(outer: Context): WrittenNavigation | undefined {
  return outer.memo('written navigation', (context) => {
    const { navigation } = context.site;
    if (navigation === undefined || navigation === null) return undefined;
    const children = navigation === false ? [] : navigation;
    if (!Array.isArray(children)) refuse('is not a list');
    const byUrl = new Map<string, Entry>();
    return { top: toEntry({ title: '', children }, byUrl, context), byUrl };
  });
}
