import type { CatalogRecord } from '@millrace/contract';
import {
  FILE_INDEXES,
  fieldOf,
  type Groups,
  hasProperty,
  type Index,
  type Records,
} from '@millrace/contract';
import { folderOf, groupBy } from '@millrace/text';
import { placeOf } from '../endings.ts';
import type { Page } from '../page.ts';
import { nameKeysOf } from './names.ts';
import { FOLDER_ORDER, POST_ORDER, sortBy } from './order.ts';

export const isPage = (record: CatalogRecord): boolean => hasProperty(record, 'page');

function pageOf(record: CatalogRecord): Page {
  return record.properties().page as Page;
}

/** Front matter keeps a date that was refused, which must not give the page a place among the dated. */
const DATES = new Set(['date', 'updated']);

function sorted(records: Records, keys: readonly string[]): CatalogRecord[] {
  return sortBy(
    records,
    keys,
    (record, field) =>
      fieldOf(record, `page.${field}`) ?? (DATES.has(field) ? undefined : fieldOf(record, `data.${field}`)),
    records.find((record) => hasProperty(record, 'sortLanguage'))?.properties().sortLanguage as
      | string
      | undefined,
  );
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
  if (!isPage(record) || !record.origin.madeBy) return false;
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

function nameKeys(record: CatalogRecord): string[] {
  const page = isPage(record) ? pageOf(record) : undefined;
  return page?.unlisted ? [] : nameKeysOf(record.origin.source, page);
}

function ancestorsOf(path: string): string[] {
  return path === '' ? [] : [folderOf(path), ...ancestorsOf(folderOf(path))];
}

function placesOf(record: CatalogRecord): string[] {
  return isPage(record) ? [placeOf(record.origin.source).normalize()] : [];
}

function folderAbove(record: CatalogRecord): string[] {
  const { isIndex } = pageOf(record);
  const isHome = isIndex && folderOf(record.origin.relative) === '';
  return isHome ? [] : [folderOf(placeOf(record.origin.source, isIndex))];
}

function linkedSources(record: CatalogRecord): string[] {
  const { links } = pageOf(record);
  return links.flatMap(({ target }) => (target && target !== record.origin.source ? [target] : []));
}

const isListed = (record: CatalogRecord): boolean => isPage(record) && !pageOf(record).unlisted;

/** An index that is built from the listed pages, newest first. */
function ofPages(says: string, build: (pages: Records, all: Records) => Groups): Index {
  return { says, build: (all, lookUp) => build(lookUp('pages', ''), all) };
}

export const INDEXES = {
  ...FILE_INDEXES,
  pages: {
    says: 'the list of all pages',
    build: (all) => new Map([['', sorted(all.filter(isListed), POST_ORDER)]]),
  },
  place: { says: 'the page for', build: (all) => groupBy(all, placesOf) },
  name: { says: 'the page named', build: (all) => groupBy(all, nameKeys) },
  pagesIn: ofPages('the pages in', (pages, all) => {
    const folders = groupBy([...pages, ...all.filter(isMadeIndex)], folderAbove);
    return new Map([...folders].map(([folder, group]) => [folder, sortFolder(group)]));
  }),
  pagesBelow: ofPages('the pages below', (pages) =>
    groupBy(pages, ({ origin }) => ancestorsOf(origin.source)),
  ),
  previous: ofPages('the page before', (pages) => neighbours(pages, -1)),
  next: ofPages('the page after', (pages) => neighbours(pages, 1)),
  backlinks: ofPages('the pages that link to', (pages) => groupBy(pages, linkedSources)),
} satisfies Record<string, Index>;

export type Query = keyof typeof INDEXES;
