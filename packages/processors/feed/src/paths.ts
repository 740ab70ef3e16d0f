import { folderOf, joinPath, SiteError } from '@millrace/core';
import type { Format, Options } from './options.ts';

const NAMES: Record<Format, string> = { atom: 'feed.xml', rss: 'rss.xml', json: 'feed.json' };

function pathFor(format: Format, { path = '', formats }: Options): string {
  const typed = (typeof path === 'string' ? path : (path[format] ?? '')).replace(/^\.?\/+/, '');
  if (typed === '' || typed.endsWith('/')) return typed + NAMES[format];
  return typeof path !== 'string' || format === formats[0] ? typed : joinPath(folderOf(typed), NAMES[format]);
}

/** Each format with its file below the pipeline's output. */
export function feedPaths(options: Options): { format: Format; path: string }[] {
  const formatAt = new Map<string, Format>();
  return [...new Set(options.formats)].map((format) => {
    const path = pathFor(format, options);
    const rival = formatAt.get(path);
    if (rival) {
      throw new SiteError({
        message: `The ${rival} and ${format} feeds would both be written to ${path}.`,
        remedy: `Give each its own file, as in path: { ${rival}: ${path}, ${format}: other.xml }.`,
      });
    }
    formatAt.set(path, format);
    return { format, path };
  });
}
