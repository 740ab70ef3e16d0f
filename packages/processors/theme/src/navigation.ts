import { basePathOf, type Context, folderOf, type Page } from '@millrace/core';
import { languageAt, languagesOf } from '@millrace/pages';
import { branch, linkTo, type NavigationLink, type Room, urlOf } from './links.ts';
import { neighbours } from './neighbours.ts';
import { type Entry, type Outline, outlineOf, placeIn } from './outline.ts';
import { HEADER_ENTRIES, sidebarAt, writtenNavigation } from './written-navigation.ts';

/** Somebody has chosen each entry of a written sidebar, so more of them are shown. */
const ROOM: Record<'written' | 'inferred', Room> = {
  written: { entries: 400, level: 400, window: 41 },
  inferred: { entries: 120, level: 40, window: 21 },
};

export interface Navigation {
  menu: NavigationLink[];
  section?: NavigationLink;
  /** Some page of the site has a section, so all keep the same wide header. */
  hasSections: boolean;
  /** The site is documentation, as against a blog. */
  isManual: boolean;
  /** The folders above the page, outermost first. */
  trail: NavigationLink[];
  previous?: NavigationLink;
  next?: NavigationLink;
}

const hasChildren = (entry: Entry): boolean => entry.children.length > 0;

/** From the top down to an entry, or as far as entries are in the navigation. */
function pathTo(entry: Entry | undefined): Entry[] {
  if (!entry) return [];
  const above = pathTo(entry.parent);
  return entry.position >= 0 && above.at(-1) === entry.parent ? [...above, entry] : above;
}

function nearest(place: string, outline: Outline): Entry {
  return outline.byPlace.get(place) ?? (place ? nearest(folderOf(place), outline) : outline.top);
}

function inferredMenu(outer: Context): Entry[] {
  return outer.memo('inferred menu', (context) => {
    const { top, indexes } = outlineOf(context);
    const leading = top.children.filter((entry) => top.children.length <= HEADER_ENTRIES || entry.listsPosts);
    return [...leading.slice(0, HEADER_ENTRIES), ...indexes];
  });
}

/** The header's links, with those marked that lead to the page, to a folder above it or into its sidebar. */
function menuOf(page: Page, inFolders: Entry[], context: Context): NavigationLink[] {
  const { menu = inferredMenu(context), sidebars = [] } = writtenNavigation(context);
  const holders = new Set([page.url, ...inFolders.slice(1).map((entry) => entry.url)]);
  if (page.list?.termsUrl) holders.add(String(page.list.termsUrl));
  const shown = sidebars.length > 1 ? sidebarAt(page.url, sidebars, context) : undefined;
  const leadsHere = (entry: Entry): boolean => {
    const { url = '' } = entry;
    if (shown?.byUrl.has(url)) return sidebarAt(url, sidebars, context) === shown;
    // An entry may also lead to another pipeline's pages, which only their addresses show to be below it.
    const isAbove =
      url.endsWith('/') &&
      url !== languageAt(url, languagesOf(context.site))?.url &&
      url !== basePathOf(context.site.url);
    return inFolders.includes(entry) || holders.has(url) || (isAbove && page.url.startsWith(url));
  };
  const leaves = (entry: Entry): Entry[] => [
    ...(entry.url ? [entry] : []),
    ...entry.children.flatMap(leaves),
  ];
  return menu.map((entry) => {
    // The folders of an inferred menu are opened beside the page, not in the header.
    const below = entry.source || !hasChildren(entry) ? [] : leaves(entry);
    const here = { url: page.url, path: [entry, ...below].some(leadsHere) ? [entry] : [] };
    return {
      ...linkTo(entry, here),
      ...(below.length > 0 && { children: below.map((each) => linkTo(each, here)) }),
    };
  });
}

/** What leads from one page to the others. Its size depends on the page's depth, not on the site's size. */
export function navigationOf(page: Page, context: Context): Navigation {
  const outline = outlineOf(context);
  const { menu, sidebars } = writtenNavigation(context);
  const inFolders = pathTo(nearest(placeIn(page, context), outline));
  const written = sidebars && sidebarAt(page.url, sidebars, context);
  // A blog with a menu of its own needs no list of its few other pages beside it.
  const isCrowded = (outline.isManual || !menu?.length) && outline.top.children.length > HEADER_ENTRIES;
  const path = written ? pathTo(written.byUrl.get(page.url) ?? written.top) : inFolders;
  const hasSections = sidebars ? sidebars.length > 0 : isCrowded || outline.top.children.some(hasChildren);
  const above = path.slice(1).filter((entry) => entry.url !== (page.list?.first ?? page.url) && urlOf(entry));
  const navigation: Navigation = {
    menu: menuOf(page, inFolders, context),
    hasSections,
    isManual: hasSections && (sidebars !== undefined || outline.isManual),
    trail: above.map((entry) => linkTo(entry)),
  };

  const inferred = page.date ? undefined : path[isCrowded ? 0 : 1];
  const section = sidebars ? written?.top : inferred;
  if (!section || !hasChildren(section)) return navigation;
  const own = path.at(-1) as Entry;
  const links = branch(section, { url: page.url, path }, ROOM[written ? 'written' : 'inferred']);
  return {
    ...navigation,
    section: { ...links, ...(!section.parent && { title: '' }) },
    ...(own.url === page.url && !own.listsPosts && neighbours(own, section)),
  };
}
