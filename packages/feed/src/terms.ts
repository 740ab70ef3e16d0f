import { digestOf, isRecord, type PageView, slugify, toTextList } from '@millrace/core';

/** File systems refuse names of more than 255 bytes. */
const LONGEST_SLUG_BYTES = 200;

/** Never empty and never too long, by the same rule as a tag's list, so that its feed lies beside it. */
export function slugOf(name: string): string {
  const slug = slugify(name);
  if (slug && Buffer.byteLength(slug) <= LONGEST_SLUG_BYTES) return slug;
  const mark = Buffer.from(digestOf(Buffer.from(slug || name))).toString('hex', 0, 5);
  return slug ? `${[...slug].slice(0, 40).join('')}-${mark}` : mark;
}

/** A page's values for a key; `extra.team` reaches into a table. */
export function termsOf(page: PageView, key: string): string[] {
  const inside = (value: unknown, name: string): unknown => (isRecord(value) ? value[name] : undefined);
  return toTextList(Reflect.get(page, key) ?? key.split('.').reduce(inside, page.data));
}
