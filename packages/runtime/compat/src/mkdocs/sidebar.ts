import { folderOf } from '@millrace/core';
import type { Entry } from '../book-parts.ts';
import { tidy } from '../translation.ts';
import type { Config } from './config.ts';
import { addressOf, isIndex } from './names.ts';
import type { Item } from './nav.ts';

export interface Wording {
  /** The source of each page. */
  pages: Map<string, string>;
  /** The language's folder in the site, with its slash. */
  prefix: string;
  titleOf(title: string): string;
}

const leavesOf = (item: Item): Item[] => item.children?.flatMap(leavesOf) ?? [item];

/** The theme's `sidebar`, and its `menu` where Material shows tabs. */
export function navigationSettings(items: Item[], config: Config, wording: Wording): Record<string, unknown> {
  const hasTabs = config.hasFeature('navigation.tabs');
  const openLevels = Number(hasTabs) + Number(config.hasFeature('navigation.sections'));
  const indexAmong = (children: Item[]): Item | undefined => {
    const [first] = children;
    if (config.plugin('section-index')) return first?.page && !first.title ? first : undefined;
    return config.hasFeature('navigation.indexes')
      ? children.find(({ page }) => page && isIndex(page))
      : undefined;
  };
  const urlOf = (item: Item | undefined): string | undefined =>
    item?.page ? wording.pages.get(item.page) : item?.url;

  function entryOf(item: Item, level: number): Entry | string {
    const title = item.title && wording.titleOf(item.title);
    const index = indexAmong(item.children ?? []);
    const url = urlOf(index ?? item);
    if (url && !title && !item.children) return url;
    const children = item.children?.filter((each) => each !== index).map((each) => entryOf(each, level + 1));
    const isOpen = level < openLevels || config.hasFeature('navigation.expand');
    return tidy({ title, url, collapsed: children?.length ? !isOpen : undefined, children });
  }

  if (!hasTabs) return { sidebar: items.map((item) => entryOf(item, 0)) };
  const sidebar: Record<string, unknown[]> = {};
  const menu = items.flatMap((item, index) => {
    if (!item.children) return entryOf(item, 0);
    const leaves = leavesOf(item);
    // Pages that no tab lists, such as posts, show the tab of their folder.
    const folder = folderOf(leaves.find(({ page }) => page)?.page ?? '');
    const address = addressOf(`${wording.prefix}${folder}/`);
    sidebar[folder && !(address in sidebar) ? address : `tab ${index + 1}`] = [entryOf(item, 0)];
    const url = urlOf(indexAmong(item.children) ?? leaves.find((leaf) => urlOf(leaf)));
    return url ? { title: wording.titleOf(item.title ?? ''), url } : [];
  });
  return { menu, sidebar };
}
