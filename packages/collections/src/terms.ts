import { isRecord, joinPath, type PageView } from '@millrace/core';
import { slugOf, toTextList } from '@millrace/core/internal';
import { indexPath, type ListContext, type Term } from './list.ts';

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
