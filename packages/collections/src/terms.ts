import { digestOf, isRecord, joinPath, type PageView, slugify, toTextList } from '@millrace/core';
import { indexPath, type ListContext, type Term } from './list.ts';

/** File systems refuse names of more than 255 bytes. */
const LONGEST_SLUG_BYTES = 200;

/** A slug depends on its name alone, so adding a page never moves a list. It is never empty. */
export function slugOf(name: string): string {
  const slug = slugify(name);
  if (slug && Buffer.byteLength(slug) <= LONGEST_SLUG_BYTES) return slug;
  const mark = Buffer.from(digestOf(Buffer.from(slug || name))).toString('hex', 0, 5);
  return slug ? `${[...slug].slice(0, 40).join('')}-${mark}` : mark;
}

/** A field of a page or a key of its front matter; `extra.team` reaches into a table. */
export function valueAt(page: PageView, key: string): unknown {
  const whole = Reflect.get(page, key);
  if (whole !== undefined || !key.includes('.')) return whole;
  return key
    .split('.')
    .reduce<unknown>((value, name) => (isRecord(value) ? value[name] : undefined), page.data);
}

/** A page's terms, as it spells them, by the place of their lists. */
export function termsOf(page: PageView, taxonomy: string, context: ListContext): Map<string, string> {
  const places = context.memo(`places of ${taxonomy}`, () => new Map<string, string>());
  const terms = new Map<string, string>();
  for (const name of toTextList(valueAt(page, taxonomy))) {
    const place = places.get(name) ?? joinPath(slugOf(taxonomy), slugOf(name));
    places.set(name, place);
    if (!terms.has(place)) terms.set(place, name);
  }
  return terms;
}

export function termLinksOf(page: PageView, context: ListContext): Record<string, Term[]> {
  const linksIn = (taxonomy: string): Term[] =>
    [...termsOf(page, taxonomy, context)].map(([place, name]) => ({
      name,
      url: context.urlOf(indexPath(place)),
    }));
  return Object.fromEntries(context.options.taxonomies.map((taxonomy) => [taxonomy, linksIn(taxonomy)]));
}

/** The taxonomy whose index or term page would stand at a place. */
export function taxonomyAt(place: string | undefined, context: ListContext): string | undefined {
  const bySlug = context.memo(
    'taxonomies',
    ({ options }) => new Map(options.taxonomies.map((taxonomy) => [slugOf(taxonomy), taxonomy])),
  );
  const segments = place?.split('/') ?? [];
  return segments.length > 2 ? undefined : bySlug.get(segments[0] ?? '');
}
