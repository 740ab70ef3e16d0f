import { isRecord, type PageView } from '@millrace/core';
import { toTextList } from '@millrace/core/internal';

/** A page's values for a key; `extra.team` reaches into a table. */
export function termsOf(page: PageView, key: string): string[] {
  const inside = (value: unknown, name: string): unknown => (isRecord(value) ? value[name] : undefined);
  return toTextList(Reflect.get(page, key) ?? key.split('.').reduce(inside, page.data));
}
