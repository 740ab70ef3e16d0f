import type { Page } from '../file.ts';
import { folderOf, nameOf, withoutExtension } from '../paths.ts';
import { decodePath } from '../urls.ts';
import { fieldOf } from './fields.ts';
import { nameKeysOf } from './names.ts';
import { FOLDER_ORDER, POST_ORDER, sortBy } from './order.ts';
import type { CatalogRecord } from './record.ts';

type Records = readonly CatalogRecord[];
type Groups = Map<string, CatalogRecord[]>;

function pageOf(record: CatalogRecord): Page {
  return record.properties().page as Page;
}

/** The source path that a page stands for: its folder if it is an index, else its name without the ending. */
export function placeOf(source: string, isIndex: boolean): string {
  return isIndex ? folderOf(source) : withoutExtension(source);
}

function groupBy(records: Records, keysOf: (record: CatalogRecord) => Iterable<string>): Groups {
  const groups: Groups = new Map();
  for (const record of records) {
    for (const key of keysOf(record)) {
      const group = groups.get(key);
      if (!group) groups.set(key, [record]);
      else if (group.at(-1) !== record) group.push(record);
    }
  }
  return groups;
}

/** Front matter keeps a date that was refused, which must not give the page a place among the dated. */
const DATES = new Set(['date', 'updated']);

function sorted(records: Records, keys: readonly string[]): CatalogRecord[] {
  return sortBy(
    records,
    keys,
    (record, field) =>
      fieldOf(record, `page.${field}`) ?? (DATES.has(field) ? undefined : fieldOf(record, `data.${field}`)),
  );
}

function mapGroups(groups: Groups, change: (group: CatalogRecord[]) => CatalogRecord[]): Groups {
  return new Map([...groups].map(([key, group]) => [key, change(group)]));
}

/** The order that a page's collection asks for. An empty one leaves the usual order. */
function chosenOrder(record: CatalogRecord): string[] | undefined {
  const sort = pageOf(record).collection?.sort;
  return sort?.length ? sort : undefined;
}

const sortFolder = (group: CatalogRecord[]): CatalogRecord[] =>
  sorted(group, group.map(chosenOrder).find(Boolean) ?? FOLDER_ORDER);

/** A list made for a folder is unlisted, but stands for that folder among its neighbours. */
function isMadeIndex(record: CatalogRecord): boolean {
  if (!record.isPage || !record.origin.madeBy) return false;
  const { list, unlisted } = pageOf(record);
  return unlisted === true && list?.kind === 'folder' && list.number === 1;
}

/**
 * Posts run through their whole pipeline by date, and undated pages through their folder, unless their
 * collection has an order. A run never mixes pages of a collection with those that it leaves out.
 */
function runOf(record: CatalogRecord): string[] {
  const { collection, date, isIndex } = pageOf(record);
  const { source, relative } = record.origin;
  const scope = collection ? `in ${collection.name}` : `outside ${source.slice(0, -relative.length)}`;
  const order = chosenOrder(record);
  if (order) return [`sorted ${scope}\0${order}`];
  if (date) return [`dated ${scope}`];
  if (isIndex && !collection) return [];
  return [`folder ${scope}\0${folderOf(placeOf(source, isIndex))}`];
}

function neighbours(pages: Records, step: 1 | -1): Groups {
  const groups: Groups = new Map();
  for (const [name, run] of groupBy(pages, runOf)) {
    const keys =
      chosenOrder(run[0] as CatalogRecord) ?? (name.startsWith('dated') ? POST_ORDER : FOLDER_ORDER);
    const ordered = sorted(run, keys);
    // Posts are listed newest first but read oldest first: `previous` is the older one.
    if (keys[0] === '-date') ordered.reverse();
    for (const [index, record] of ordered.entries()) {
      const neighbour = ordered[index + step];
      if (neighbour) groups.set(record.origin.source, [neighbour]);
    }
  }
  return groups;
}

function urlKeys(record: CatalogRecord): string[] {
  const url = decodePath(fieldOf(record, 'url') as string).normalize();
  return url.endsWith('/') ? [url, `${url}index.html`, url.slice(0, -1)] : [url];
}

function nameKeys(record: CatalogRecord): string[] {
  const page = record.isPage ? pageOf(record) : undefined;
  return page?.unlisted ? [] : nameKeysOf(record.origin.source, page);
}

function ancestorsOf(path: string): string[] {
  return path === '' ? [] : [folderOf(path), ...ancestorsOf(folderOf(path))];
}

/** Each kind of question that can be asked of a catalog, as the index that answers it. Built on first use. */
export const INDEXES = {
  files: (all) => new Map([['', [...all]]]),
  pages: (all) =>
    new Map([
      [
        '',
        sorted(
          all.filter((record) => record.isPage && !pageOf(record).unlisted),
          POST_ORDER,
        ),
      ],
    ]),
  source: (all) => groupBy(all, (record) => [record.origin.source.normalize()]),
  url: (all) => groupBy(all, urlKeys),
  place: (all) =>
    groupBy(all, ({ isPage, origin: { source } }) =>
      isPage ? [placeOf(source, /^(?:_?index|readme)\.[^.]+$/i.test(nameOf(source))).normalize()] : [],
    ),
  name: (all) => groupBy(all, nameKeys),
  filesIn: (all) => groupBy(all, (record) => [folderOf(record.origin.source)]),
  pagesIn: (all, pages) =>
    mapGroups(
      groupBy([...pages(), ...all.filter(isMadeIndex)], (record) => {
        const { isIndex } = pageOf(record);
        const isHome = isIndex && folderOf(record.origin.relative) === '';
        return isHome ? [] : [folderOf(placeOf(record.origin.source, isIndex))];
      }),
      sortFolder,
    ),
  pagesBelow: (_all, pages) => groupBy(pages(), (record) => ancestorsOf(record.origin.source)),
  previous: (_all, pages) => neighbours(pages(), -1),
  next: (_all, pages) => neighbours(pages(), 1),
  backlinks: (_all, pages) =>
    groupBy(pages(), (record) =>
      pageOf(record).links.flatMap(({ target }) =>
        target && target !== record.origin.source ? [target] : [],
      ),
    ),
} satisfies Record<string, (all: Records, pages: () => Records) => Groups>;

export type Query = keyof typeof INDEXES;
