import { isRecord } from '@millrace/text';
import { isOff, toTextList } from '../source/known-keys.ts';
import type { PageView } from './page-view.ts';

type Wanted = string | number | boolean;

/** The values that a page must have, or a function that tests a page. */
export type PageFilter = Record<string, Wanted | Wanted[]> | ((page: PageView) => unknown);

/** A field of a page or a key of its front matter; `extra.team` reaches into a table. */
export function valueAt(page: PageView, key: string): unknown {
  const whole = Reflect.get(page, key);
  if (whole !== undefined || !key.includes('.')) return whole;
  return key
    .split('.')
    .reduce<unknown>((value, name) => (isRecord(value) ? value[name] : undefined), page.data);
}

const comparable = (value: unknown): string => String(value).normalize().toLowerCase();

function matches(value: unknown, wanted: Wanted): boolean {
  const items = toTextList(value).map(comparable);
  if (typeof wanted === 'boolean') return wanted === items.some((item) => !isOff(item));
  return comparable(value) === comparable(wanted) || items.includes(comparable(wanted));
}

/** Every key must match, in any of its values. `true` asks only that a key is set, and `false` that it is not. */
export function passesFilter(page: PageView, filter: PageFilter | undefined): boolean {
  if (typeof filter === 'function') return Boolean(filter(page));
  return Object.entries(filter ?? {}).every(([key, wanted]) =>
    [wanted].flat().some((one) => matches(valueAt(page, key), one)),
  );
}
