import { type Context, joinPath, type PageList } from '@millrace/core';
import { partOfList, partsOf } from '@millrace/pages';
import type { Options } from './options.ts';

export type ListContext = Context<Options>;
export type ListKind = 'folder' | 'terms' | 'term' | 'year';

/** A link to the list of a tag, of another term, or of a year. */
export interface Term {
  name: string;
  url: string;
  /** How many pages have it. Given in `list.terms` only. */
  count?: number;
}

/** A whole list, before it is cut into pages. */
export interface List {
  kind: ListKind;
  /** Its folder below the pipeline's output. */
  place: string;
  title: string;
  sources: string[];
  /** What else its layout sees on `list`. */
  details?: Record<string, unknown>;
}

/** What the first page of a list, made or written, settles for the others. */
export interface FirstPage {
  title: string;
  /** Below the pipeline's output. */
  path: string;
}

export function indexPath(place: string): string {
  return joinPath(place, 'index.html');
}

/** The folder that a path is the index of, if it is one. */
export function placeOfPath(path: string): string | undefined {
  return /(?:^|\/)index\.html$/.test(path) ? path.slice(0, -'/index.html'.length).normalize() : undefined;
}

export function layoutOf({ kind }: List, { layout }: Options): string | undefined {
  return typeof layout === 'object' ? layout[kind] : layout;
}

export function pageCount({ sources }: List, { paginate }: Options): number {
  return partsOf({ sources, size: paginate });
}

export function pathOfPage(list: List, first: FirstPage, number: number): string {
  if (number === 1) return first.path;
  return indexPath(joinPath(placeOfPath(first.path) ?? list.place, `page/${number}`));
}

export function pageOfList(list: List, first: FirstPage, number: number, context: ListContext): PageList {
  const pathOf = (other: number): string => pathOfPage(list, first, other);
  return partOfList({ ...list, title: first.title, size: context.options.paginate, pathOf }, number, context);
}
