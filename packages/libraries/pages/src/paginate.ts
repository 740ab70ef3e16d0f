import type { Context } from '@millrace/contract';
import type { PageList } from './page.ts';

/** A list before it is cut into pages. */
export interface WholeList {
  kind: string;
  title: string;
  sources: string[];
  /** How many a page shows; all if there is no such number. */
  size: number | false | undefined;
  /** Below the pipeline's output, for a page's number from 1. */
  pathOf(number: number): string;
  /** What else its layout sees on `list`. */
  details?: Record<string, unknown> | undefined;
}

export const partsOf = ({ sources, size }: Pick<WholeList, 'sources' | 'size'>): number =>
  size ? Math.max(1, Math.ceil(sources.length / size)) : 1;

export function partOfList(list: WholeList, number: number, context: Context): PageList {
  const { kind, title, sources, details } = list;
  const [size, count] = [list.size || sources.length, partsOf(list)];
  const urlOf = (other: number): string => context.urlOf(list.pathOf(other));
  return {
    kind,
    title,
    sources: sources.slice((number - 1) * size, number * size),
    total: sources.length,
    number,
    count,
    first: urlOf(1),
    last: urlOf(count),
    ...(number > 1 && { previous: urlOf(number - 1) }),
    ...(number < count && { next: urlOf(number + 1) }),
    ...details,
  };
}
