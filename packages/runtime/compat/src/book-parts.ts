import { type Context, isRecord, joinPath } from '@millrace/core';

/** An entry of `site.sidebar` or `site.menu`. */
export interface Entry {
  title?: string;
  url?: string;
  number?: string;
  separator?: true;
  collapsed?: boolean;
  children?: (Entry | string)[];
}

export const tableOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
export const listOf = (value: unknown): unknown[] => [value ?? []].flat();

export function wordsOf(value: unknown): string | undefined {
  return ['string', 'number'].includes(typeof value) ? String(value).trim() || undefined : undefined;
}

export const textsOf = (value: unknown): string[] => listOf(value).flatMap((item) => wordsOf(item) ?? []);

function* entriesIn(list: unknown): Generator<Entry> {
  for (const entry of listOf(list)) {
    yield typeof entry === 'string' ? { url: entry } : tableOf(entry);
    yield* entriesIn(tableOf(entry).children);
  }
}

/** The first entry that leads to each source of the project, in the order of the navigation. */
export function entriesBySource(outer: Context): Map<string, Entry> {
  return outer.memo('entries', ({ site: { sidebar, menu }, input }) => {
    const entries = new Map<string, Entry>();
    for (const entry of entriesIn(isRecord(sidebar) ? Object.values(sidebar).flat() : sidebar)) {
      const source = entry.url && joinPath(input, entry.url);
      if (source && !entries.has(source)) entries.set(source, entry);
    }
    for (const entry of entriesIn(menu)) {
      const source = entry.url && joinPath(input, entry.url);
      if (source && !entries.has(source)) entries.set(source, entry);
    }
    return entries;
  });
}
