import { type Context, folderOf, nameOf, type PageView } from '@millrace/core';
import { isOff, placeOf, sortBy, titleOfName } from '@millrace/pages';
import { labelsOf } from './labels.ts';

/** An entry of the navigation: a page, a folder, or a page that stands for a folder. */
export interface Entry {
  title: string;
  url?: string;
  /** What settles the order between entries of one weight. */
  source: string;
  weight?: unknown;
  /** Its place among the links of its folder's own page. */
  mention?: number;
  page?: PageView;
  /** It shows a list of dated pages. */
  listsPosts?: boolean;
  /** It leads to another site, or into the middle of a page, so it is nobody's next page. */
  isElsewhere?: boolean;
  isSeparator?: boolean;
  startsOpen?: boolean;
  number?: string;
  parent?: Entry;
  /** Its place among its parent's children. */
  position: number;
  children: Entry[];
}

export interface Outline {
  top: Entry;
  /** By the source path that each stands for, without its ending. */
  byPlace: Map<string, Entry>;
  /** The indexes of tags and other terms, and the archive if some posts are in no other list. */
  indexes: Entry[];
  hasPosts: boolean;
  /** Most of its pages have no date. */
  isManual: boolean;
}

export function looseEntry(title: string, url?: string): Entry {
  return { title, url, source: '', position: 0, children: [] };
}

export const shortTitleOf = ({ data, title }: PageView): string => String(data.navTitle ?? title);

/** `guide.fr.md` stands where `guide.md` does. */
export function placeIn(
  { source, isIndex }: Pick<PageView, 'source' | 'isIndex'>,
  { output }: Context,
): string {
  const place = placeOf(source, isIndex);
  return output && place.endsWith(`.${output}`) ? place.slice(0, -output.length - 1) : place;
}

export function adopt(parent: Entry, children: Entry[]): Entry {
  parent.children = children;
  for (const [position, child] of children.entries()) Object.assign(child, { parent, position });
  return parent;
}

/** A page that links to most of what is below it is a table of contents, and gives their order. */
function noteMentions(entry: Entry, children: Entry[]): void {
  if (!entry.page || children.length < 2) return;
  const bySource = new Map(children.map((child) => [child.page?.source, child]));
  const mentioned = new Set(entry.page.links.flatMap(({ target }) => (target && bySource.get(target)) || []));
  if (mentioned.size * 2 <= children.length) return;
  for (const [index, child] of [...mentioned].entries()) child.mention = index;
}

/** Orders each level, and drops what leads nowhere or only repeats the list of posts above it. */
function tidy(entry: Entry, hidden: Set<Entry>, language: string): void {
  for (const child of entry.children) tidy(child, hidden, language);
  const isRepeat = (child: Entry): boolean =>
    !!(entry.parent && entry.listsPosts && child.listsPosts) && child.children.length === 0;
  const kept = entry.children.filter(
    (child) => !hidden.has(child) && !isRepeat(child) && (child.url || child.children.length > 0),
  );
  for (const child of entry.children) child.position = -1;
  noteMentions(entry, kept);
  adopt(entry, sortBy(kept, ['weight', 'mention'], Reflect.get, language));
}

function buildOutline(context: Context): Outline {
  const top = looseEntry('');
  const outline: Outline = {
    top,
    byPlace: new Map([[context.input, top]]),
    indexes: [],
    hasPosts: false,
    isManual: false,
  };
  const hidden = new Set<Entry>();
  const postFolders = new Set<string>();
  let archive: string | undefined;
  let undatedLead = 0;
  const entryAt = (place: string): Entry => {
    let entry = outline.byPlace.get(place);
    if (!entry) {
      const parent = place === '' ? top : entryAt(folderOf(place));
      entry = { title: titleOfName(nameOf(place)), source: place, parent, position: 0, children: [] };
      parent.children.push(entry);
      outline.byPlace.set(place, entry);
    }
    return entry;
  };
  for (const { page } of context.files) {
    if (!page) continue;
    // Nothing more is read of a post, so that retitling one leaves the navigation alone.
    if (page.date) {
      undatedLead--;
      postFolders.add(folderOf(page.source));
      continue;
    }
    const { list } = page;
    if (list?.kind === 'terms') outline.indexes.push(looseEntry(page.title, page.url));
    if (list?.kind === 'year') archive ??= (list.years as { url: string }[])[0]?.url;
    if (page.redirect || (page.unlisted && !(list?.kind === 'folder' && list.number === 1))) continue;
    if (!page.unlisted) undatedLead++;
    const entry = Object.assign(entryAt(placeIn(page, context)), {
      title: shortTitleOf(page),
      url: page.url,
      page,
      weight: page.data.weight,
      listsPosts: !!list && !list.isContents,
    });
    if (isOff(page.data.navigation)) hidden.add(entry);
  }
  tidy(top, hidden, context.site.language);
  const isListed = (folder: string): boolean =>
    !!outline.byPlace.get(folder)?.listsPosts || (folder !== '' && isListed(folderOf(folder)));
  if (archive && ![...postFolders].every(isListed)) {
    outline.indexes.push(looseEntry(String(labelsOf(context).archive), archive));
  }
  return { ...outline, hasPosts: postFolders.size > 0, isManual: undatedLead > 0 };
}

/** The pipeline's undated pages as a tree of their folders. It reads no page's text. */
export function outlineOf(context: Context): Outline {
  return context.memo('outline', buildOutline);
}
