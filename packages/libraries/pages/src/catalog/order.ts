import { compareText } from '@millrace/text';

/** The order of a folder's pages when nothing else is asked for. */
export const FOLDER_ORDER = ['weight', '-date'];

/** The order of posts when nothing else is asked for. */
export const POST_ORDER = ['-date', 'weight'];

/** Ignores case, and reads runs of digits as numbers, so that "Part 2" comes before "Part 10". */
function naturalKey(text: string): string {
  return text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(16, '0'));
}

function sortKey(value: unknown): number | string | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  if (value instanceof Date || typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = String(value);
  return /^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : naturalKey(text);
}

function compareKeys(a: number | string, b: number | string): number {
  if (typeof a === 'number') return typeof b === 'number' ? a - b : -1;
  return typeof b === 'number' ? 1 : compareText(a, b);
}

/**
 * A sorted copy. Each key names a field, with `-` before it for descending order. Items that lack a
 * field come last, and the source's path settles ties, so the order is the same on every machine.
 * Of two items with one date, the later path counts as the newer.
 */
export function sortBy<Item>(
  items: readonly Item[],
  keys: readonly string[],
  read: (item: Item, field: string) => unknown,
): Item[] {
  const fields = keys.map((key) => key.replace(/^[-+]/, ''));
  const newestFirst = keys.indexOf('-date');
  const rows = items.map((item) => ({
    item,
    values: fields.map((field) => sortKey(read(item, field))),
    tie: '',
  }));
  const tieOf = (row: (typeof rows)[number]): string => {
    row.tie ||= `${naturalKey(String(read(row.item, 'source')))}\0${read(row.item, 'source')}`;
    return row.tie;
  };
  rows.sort((a, b) => {
    for (let index = 0; index < keys.length; index++) {
      const [first, second] = [a.values[index], b.values[index]];
      if (first === second) continue;
      if (first === undefined || second === undefined) return first === undefined ? 1 : -1;
      return compareKeys(first, second) * (keys[index]?.startsWith('-') ? -1 : 1);
    }
    return compareText(tieOf(a), tieOf(b)) * (a.values[newestFirst] === undefined ? 1 : -1);
  });
  return rows.map((row) => row.item);
}
