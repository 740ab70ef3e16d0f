import type { Entry } from './outline.ts';

export interface NavigationLink {
  title: string;
  url?: string;
  /** The value for `aria-current`: `page` on the page itself, `true` on what leads to it. */
  current?: 'page' | 'true';
  isFolder?: true;
  /** It has no page of its own, and `url` is that of its first. */
  isGroup?: true;
  isSeparator?: true;
  number?: string;
  /** It stands for the entries that are left out on that side, and leads to the nearest. */
  more?: 'before' | 'after';
  /** What it holds: `children` while it is open, `folded` while it is closed. */
  children?: NavigationLink[];
  folded?: NavigationLink[];
}

/** How much of a tree a page shows, so that its size does not grow with the site. */
export interface Room {
  /** A tree of more entries has only the folders on the way to the page. */
  entries: number;
  /** A longer level has only the `window` of entries around the current one. */
  level: number;
  window: number;
}

/** The page being shown, and the entries that lead to it. */
export interface Position {
  url?: string;
  path: Entry[];
}

/** A folder with no page of its own leads to its first page. */
export function urlOf(entry: Entry): string | undefined {
  if (entry.url) return entry.url;
  const first = entry.children.find((child) => !child.isElsewhere && urlOf(child)) ?? entry.children[0];
  return first && urlOf(first);
}

export function linkTo(entry: Entry, here: Position = { path: [] }): NavigationLink {
  const link: NavigationLink = { title: entry.title };
  const url = urlOf(entry);
  if (url) link.url = url;
  if (entry.url && entry.url === here.url) link.current = 'page';
  else if (here.path.includes(entry)) link.current = 'true';
  if (entry.children.length > 0) link.isFolder = true;
  if (link.isFolder && !entry.url) link.isGroup = true;
  if (entry.isSeparator) link.isSeparator = true;
  if (entry.number) link.number = entry.number;
  return link;
}

/** What is left of `room` after the entries below this one; counting stops below zero. */
function roomLeft(entry: Entry, room: number): number {
  let left = room - entry.children.length;
  for (let index = 0; left >= 0 && index < entry.children.length; index++)
    left = roomLeft(entry.children[index] as Entry, left);
  return left;
}

/** A section of the navigation, opened along the way to the page. */
export function branch(section: Entry, here: Position, room: Room): NavigationLink {
  const isWhole = roomLeft(section, room.entries) >= 0;
  const linksBelow = (entry: Entry): NavigationLink[] => {
    const all = entry.children;
    const position = here.path.find((each) => each.parent === entry)?.position ?? 0;
    const size = all.length > room.level ? room.window : all.length;
    const start = Math.max(0, Math.min(position - (size >> 1), all.length - size));
    const edge = (beyond: Entry | undefined, more: 'before' | 'after'): NavigationLink[] =>
      beyond ? [{ ...linkTo(beyond), more }] : [];
    const shown = all.slice(start, start + size).map((child) => {
      const link = linkTo(child, here);
      const isOnTheWay = here.path.includes(child);
      if (!link.isFolder || !(isOnTheWay || isWhole)) return link;
      const isOpen = isOnTheWay || (child.startsOpen ?? (entry === section && !child.url && !child.source));
      link[isOpen ? 'children' : 'folded'] = linksBelow(child);
      return link;
    });
    return [...edge(all[start - 1], 'before'), ...shown, ...edge(all[start + size], 'after')];
  };
  return { ...linkTo(section, here), children: linksBelow(section) };
}
