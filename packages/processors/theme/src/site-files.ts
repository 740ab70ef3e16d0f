import { basePathOf, type Context, encodePath, type FileView } from '@millrace/core';
import { SEARCH_SCRIPT } from '@millrace/web-assets';
import type { Options } from './options.ts';
import { outlineOf } from './outline.ts';

export const STYLESHEET = 'theme.css';

export interface SiteFiles {
  home: string;
  styles: string[];
  icon?: string;
  touchIcon?: string;
  feeds: { url: string; type: string }[];
  search: boolean;
  /** The script behind the search box, for the `url` filter. */
  searchScript: string;
}

function feedType(path: string): string {
  if (path.endsWith('.json')) return 'application/feed+json';
  return /rss/i.test(path) ? 'application/rss+xml' : 'application/atom+xml';
}

/** A path below the pipeline's output or, with a leading slash, below the site's. */
function urlOf(path: string, context: Context): string {
  return path.startsWith('/')
    ? basePathOf(context.site.url) + encodePath(path.slice(1))
    : context.urlOf(path);
}

/** A file in the pipeline's output, else at the top of the site. The theme's own do not count. */
export function ownFile(name: string, context: Context): FileView | undefined {
  return [name, `/${name}`]
    .map((path) => context.catalog.at(urlOf(path, context)))
    .find((file) => file && file.madeBy !== 'theme');
}

/** The addresses that every page refers to. */
export function siteFilesOf(outer: Context<Options>): SiteFiles {
  return outer.memo('site files', (context) => {
    const existing = (...paths: string[]): string[] =>
      paths.flatMap((path) => ownFile(path, context)?.url ?? []);
    const [icon] = existing('favicon.svg', 'favicon.png', 'favicon.ico');
    const [touchIcon] = existing('apple-touch-icon.png');
    // Nobody wants to subscribe to a feed of this pipeline's with nothing in it.
    const feeds = context.options.feeds.filter((path) => path.startsWith('/') || outlineOf(context).hasPosts);
    const { search } = context.options;
    return {
      home: urlOf('/', context),
      styles: [existing(STYLESHEET)[0] ?? context.urlOf(STYLESHEET), ...existing('custom.css')],
      ...(icon && { icon }),
      ...(touchIcon && { touchIcon }),
      feeds: feeds.map((path) => ({ url: urlOf(path, context), type: feedType(path) })),
      search: search !== false,
      searchScript: typeof search === 'string' ? search : SEARCH_SCRIPT,
    };
  });
}
