import { basePathOf, type Context, decodePath, isRecord, isSiteError } from '@millrace/core';
import type { Entry } from './outline.ts';
import { readTree, type Tree } from './written-entries.ts';

/** More entries than this do not fit in the header, and go beside the page. */
export const HEADER_ENTRIES = 6;

interface Sidebar extends Tree {
  /** Pages that no sidebar lists show the one whose key starts their address. */
  key: string;
}

/** What the settings say of the navigation. What they leave open is worked out from the folders. */
export interface WrittenNavigation {
  menu?: Entry[];
  sidebars?: Sidebar[];
}

/** A site may use these names for data of its own layouts, so another shape is no error. */
function unlessForeign<Value>(read: () => Value, context: Context): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!isSiteError(error)) throw error;
    context.advise(`The theme does not show this setting: ${error.message}`);
    return undefined;
  }
}

function readSidebars(sidebar: unknown, context: Context): Sidebar[] {
  const lists = isRecord(sidebar) ? sidebar : sidebar === false ? {} : { '/': sidebar };
  return Object.entries(lists)
    .map(([key, items]) => ({ key, ...readTree('sidebar', items, context) }))
    .sort((a, b) => b.key.length - a.key.length);
}

/** `navigation` is one list, which goes where it fits. */
function readNavigation(navigation: unknown, context: Context): WrittenNavigation {
  if (navigation === false) return { menu: [], sidebars: [] };
  const tree = readTree('navigation', navigation, context);
  const { children } = tree.top;
  const fits = children.length <= HEADER_ENTRIES && children.every((entry) => entry.children.length === 0);
  return fits ? { menu: children } : { menu: [], sidebars: [{ key: '/', ...tree }] };
}

export function writtenNavigation(outer: Context): WrittenNavigation {
  return outer.memo('written navigation', (context) => {
    const { navigation = null, menu = null, sidebar = null } = context.site;
    const written = navigation === null ? {} : readNavigation(navigation, context);
    const sidebars =
      sidebar === null ? undefined : unlessForeign(() => readSidebars(sidebar, context), context);
    const links =
      menu === null ? undefined : unlessForeign(() => readTree('menu', menu || [], context), context);
    return {
      menu: links?.top.children ?? written.menu ?? (sidebars?.length ? [] : undefined),
      sidebars: sidebars ?? written.sidebars,
    };
  });
}

/** The sidebar of the page at an address. */
export function sidebarAt(url: string, sidebars: Sidebar[], context: Context): Sidebar | undefined {
  const path = decodePath(url.slice(basePathOf(context.site.url).length - 1));
  const isAbove = ({ key }: Sidebar): boolean => key.startsWith('/') && path.startsWith(key);
  const listing = sidebars.filter(({ byUrl }) => byUrl.has(url));
  return listing.find(isAbove) ?? listing[0] ?? sidebars.find(isAbove);
}
