import { slugOf } from '@millrace/text';
import type { ListContext } from './list.ts';

/** The taxonomy whose index or term page would stand at a place. */
export function taxonomyAt(place: string | undefined, context: ListContext): string | undefined {
  const bySlug = context.memo(
    'taxonomies',
    ({ options }) => new Map(options.taxonomies.map((taxonomy) => [slugOf(taxonomy), taxonomy])),
  );
  const segments = place?.split('/') ?? [];
  return segments.length > 2 ? undefined : bySlug.get(segments[0] ?? '');
}
