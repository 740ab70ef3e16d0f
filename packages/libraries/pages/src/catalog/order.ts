import { collatorOf, compareText, needsCollating } from '@millrace/text';

declare module '@millrace/contract' {
  interface SiteFile {
    /** The language by which the catalog orders this page among others, where that is not English. */
    sortLanguage?: string;
  }
}

/** The order of a folder's pages when nothing else is asked for. */
export const FOLDER_ORDER = ['weight', '-date'];

/** The order of posts when nothing else is asked for. */
export const POST_ORDER = ['-date', 'weight'];

/** Ignores case, and reads runs of digits as numbers, so that "Part 2" comes before "Part 10". */
function naturalKey(text: string): string {
  return text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(16, '0'));
}

type Key = number | string | undefined;

/** One field of all the items, ready to compare. */
interface Column {
  keys: Key[];
  compareTexts(a: string, b: string): number;
}

function sortKey(value: unknown): Key {
  if (value === undefined || value === null || value === '') return undefined;
  if (value instanceof Date || typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = String(value);
  return /^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : text;
}

function columnOf(keys: Key[], language: string): Column {
  return needsCollating(keys, language)
    ? { keys, compareTexts: collatorOf(language, true).compare }
    : {
        keys: keys.map((key) => (typeof key === 'string' ? naturalKey(key) : key)),
        compareTexts: compareText,
      };
}

function compareKeys(a: number | string, b: number | string, column: Column): number {
  if (typeof a === 'number') return typeof b === 'number' ? a - b : -1;
  return typeof b === 'number' ? 1 : column.compareTexts(a, b);
}

/**
 * A sorted copy. Each key names a field, with `-` before it for descending order. Text goes by the
 * language's alphabet. Items that lack a field come last, and the source's path settles ties, so the order
 * is the same on every machine. Of two items with one date, the later path counts as the newer.
 */
export function sortBy<Item>(
  items: readonly Item[],
  keys: readonly string[],
  read: (item: Item, field: string) => unknown,
  language = 'en',
): Item[] {
  const columns = keys.map((key) => {
    const field = key.replace(/^[-+]/, '');
    return columnOf(
      items.map((item) => sortKey(read(item, field))),
      language,
    );
  });
  const dates = columns[keys.indexOf('-date')]?.keys;
  let sources: string[] | undefined;
  let paths: Column | undefined;
  const settleTie = (a: number, b: number): number => {
    sources ??= items.map((item) => String(read(item, 'source')));
    paths ??= columnOf(sources, language);
    return (
      paths.compareTexts(paths.keys[a] as string, paths.keys[b] as string) ||
      compareText(sources[a] as string, sources[b] as string)
    );
  };
  const places = [...items.keys()].sort((a, b) => {
    for (let index = 0; index < keys.length; index++) {
      const column = columns[index] as Column;
      const [first, second] = [column.keys[a], column.keys[b]];
      if (first === second) continue;
      if (first === undefined || second === undefined) return first === undefined ? 1 : -1;
      const order = compareKeys(first, second, column);
      if (order !== 0) return keys[index]?.startsWith('-') ? -order : order;
    }
    return settleTie(a, b) * (dates?.[a] === undefined ? 1 : -1);
  });
  return places.map((place) => items[place] as Item);
}
