import type { PageView } from '@millrace/core';
import { isOff, toTextList } from '@millrace/pages';
import type { Options } from './options.ts';
import { valueAt } from './terms.ts';

const comparable = (value: unknown): string => String(value).normalize().toLowerCase();

function matches(value: unknown, wanted: string | number | boolean): boolean {
  const items = toTextList(value).map(comparable);
  if (typeof wanted === 'boolean') return wanted === items.some((item) => !isOff(item));
  return comparable(value) === comparable(wanted) || items.includes(comparable(wanted));
}

/** Every key must match, in any of its values. `true` asks only that a key is set, and `false` that it is not. */
export function passesFilter(page: PageView, { filter }: Options): boolean {
  if (typeof filter === 'function') return Boolean(filter(page));
  return Object.entries(filter ?? {}).every(([key, wanted]) =>
    [wanted].flat().some((one) => matches(valueAt(page, key), one)),
  );
}
