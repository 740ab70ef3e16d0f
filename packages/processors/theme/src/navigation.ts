import { basePathOf, type Context, folderOf, type Page } from '@millrace/core';
import { placeOf } from '@millrace/pages';
import { type Entry, type Outline, outlineOf } from './outline.ts';
import { writtenNavigation } from './written-navigation.ts';

/** More entries than this do not fit in the header, and go beside the page. */
const HEADER_ENTRIES = 6;
/** A longer level shows only the entries around the current one, so that pages stay small. */
const LEVEL_ENTRIES = 40;
const WINDOW = 21;

export interface NavigationLink {
  title: string;
  url?: string;
  /** The value for `aria-current`: `page` on the page itself, `true` on what leads to it. */
  current?: 'page' | 'true';
  isFolder?: true;
  /** It stands for the entries that are left out on that side, and leads to the nearest. */
  more?: 'before' | 'after';
  children?: NavigationLink[];
}

export interface Navigation {
  menu: NavigationLink[];
  section?: NavigationLink;
  /** Some page of the site has a section, so all keep the same wide header. */
  hasSections: boolean;
  /** The folders above the page, outermost first. */
  trail: NavigationLink[];
  previous?: NavigationLink;
  next?: NavigationLink;
}

const hasChildren = (entry: Entry): boolean => entry.children.length > 0;

/** A folder with no page of its own leads to its first page. */
function urlOf(entry: Entry): string | undefined {
  return entry.url ?? (entry.children[0] && urlOf(entry.children[0]));
}

function linkTo(entry: Entry, path: Entry[] = [], here?: string): NavigationLink {
  const url = urlOf(entry);
  const current = entry.url && entry.url === here ? 'page' : path.includes(entry) && 'true';
  return {
    title: entry.title,
    ...(url && { url }),
    ...(current && { current }),
    ...(entry.children.length > 0 && { isFolder: true }),
  };
}

function branch(entry: Entry, path: Entry[], here: string): NavigationLink {
  const all = entry.children;
  const position = path.find((each) => each.parent === entry)?.position ?? 0;
  const size = all.length > LEVEL_ENTRIES ? WINDOW : all.length;
  const start = Math.max(0, Math.min(position - (size >> 1), all.length - size));
  const edge = (beyond: Entry | undefined, more: 'before' | 'after'): NavigationLink[] =>
    beyond ? [{ ...linkTo(beyond), more }] : [];
  const shown = all
    .slice(start, start + size)
    .map((child) =>
      path.includes(child) && child.children.length > 0
        ? branch(child, path, here)
        : linkTo(child, path, here),
    );
  const children = [...edge(all[start - 1], 'before'), ...shown, ...edge(all[start + size], 'after')];
  return { ...linkTo(entry, path, here), children };
}

/** From the top down to an entry, or as far as entries are in the navigation. */
function pathTo(entry: Entry | undefined): Entry[] {
  if (!entry) return [];
  const above = pathTo(entry.parent);
  return entry.position >= 0 && above.at(-1) === entry.parent ? [...above, entry] : above;
}

function nearest(place: string, outline: Outline): Entry {
  return outline.byPlace.get(place) ?? (place ? nearest(folderOf(place), outline) : outline.top);
}

const lastBelow = (entry: Entry): Entry => {
  const last = entry.children.at(-1);
  return last ? lastBelow(last) : entry;
};

function before(entry: Entry, section: Entry): Entry | undefined {
  if (entry === section) return undefined;
  const sibling = entry.parent?.children[entry.position - 1];
  return sibling ? lastBelow(sibling) : entry.parent;
}

function after(entry: Entry, section: Entry): Entry | undefined {
  if (entry.children[0]) return entry.children[0];
  for (let at = entry; at !== section && at.parent; at = at.parent) {
    const sibling = at.parent.children[at.position + 1];
    if (sibling) return sibling;
  }
  return undefined;
}

/** The pages before and after one, as the section is read from top to bottom. */
function neighbours(entry: Entry, section: Entry): Pick<Navigation, 'previous' | 'next'> {
  const [previous, next] = [before, after].map((step) => {
    let found = step(entry, section);
    while (found && !found.url) found = step(found, section);
    return found && linkTo(found);
  });
  return { ...(previous && { previous }), ...(next && { next }) };
}

function postListsOf(outer: Context): Entry[] {
  return outer.memo('post lists', (context) =>
    outlineOf(context).top.children.filter((entry) => entry.listsPosts),
  );
}

/** What leads from one page to the others. Its size depends on the page's depth, not on the site's size. */
export function navigationOf(page: Page, context: Context): Navigation {
  const outline = outlineOf(context);
  const written = writtenNavigation(context);
  const inFolders = pathTo(nearest(placeOf(page.source, page.isIndex), outline));
  const isWrittenTree =
    written !== undefined &&
    (written.top.children.length > HEADER_ENTRIES || written.top.children.some(hasChildren));
  const isOff = context.site.navigation === false;
  const isCrowded = outline.top.children.length > HEADER_ENTRIES;
  const path = isWrittenTree ? pathTo(written.byUrl.get(page.url) ?? written.top) : inFolders;

  const leading = isCrowded ? postListsOf(context) : outline.top.children;
  const inferred = [...leading.slice(0, HEADER_ENTRIES), ...outline.indexes];
  const holders = new Set(inFolders.slice(1).map((entry) => entry.url));
  if (page.list?.termsUrl) holders.add(String(page.list.termsUrl));
  const inHeader = isWrittenTree ? [] : (written?.top.children ?? inferred);
  // An entry may also lead to another pipeline's pages, which only their addresses show to be below it.
  const isAbove = ({ url = '' }: Entry): boolean =>
    holders.has(url) ||
    (url.endsWith('/') && url !== basePathOf(context.site.url) && page.url.startsWith(url));
  const current = inHeader.filter((entry) => path.includes(entry) || isAbove(entry));
  const navigation: Navigation = {
    menu: inHeader.map((entry) => linkTo(entry, current, page.url)),
    hasSections: !isOff && (isWrittenTree || isCrowded || outline.top.children.some(hasChildren)),
    trail: path
      .slice(1)
      .flatMap((entry) => (entry.url === (page.list?.first ?? page.url) ? [] : linkTo(entry))),
  };

  const section = isWrittenTree || isCrowded ? path[0] : path[1];
  if (isOff || !section || section.children.length === 0 || (page.date && !isWrittenTree)) return navigation;
  const own = path.at(-1) as Entry;
  return {
    ...navigation,
    section: { ...branch(section, path, page.url), ...(!section.parent && { title: '' }) },
    ...(own.url === page.url && !own.listsPosts && neighbours(own, section)),
  };
}
