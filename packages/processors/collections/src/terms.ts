import { isRecord, type PageView } from '@millrace/core';
import { slugOf } from '@millrace/text';
import type { ListContext } from './list.ts';

/** A field of a page or a key of its front matter; `extra.team` reaches into a table. */
export function valueAt(page: PageView, key: string): unknown {
  const whole = Reflect.get(page, key);
  if (whole !== undefined || !key.includes('.')) return whole;
  return key
    .split('.')
    .reduce<unknown>((value, name) => (isRecord(value) ? value[name] : undefined), page.data);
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
