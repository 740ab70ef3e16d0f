import type { Context } from '@millrace/core';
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
}

function feedType(path: string): string {
  if (path.endsWith('.json')) return 'application/feed+json';
  return /rss/i.test(path) ? 'application/rss+xml' : 'application/atom+xml';
}

/** The addresses that every page refers to. */
export function siteFilesOf(outer: Context<Options>): SiteFiles {
  return outer.memo('site files', (context) => {
    const existing = (...paths: string[]): string[] =>
      paths.flatMap((path) => context.catalog.at(context.urlOf(path))?.url ?? []);
    const [icon] = existing('favicon.svg', 'favicon.png', 'favicon.ico');
    const [touchIcon] = existing('apple-touch-icon.png');
    // Nobody wants to subscribe to a feed with nothing in it.
    const feeds = outlineOf(context).hasPosts ? context.options.feeds : [];
    return {
      home: context.urlOf(''),
      styles: [context.urlOf(STYLESHEET), ...existing('custom.css')],
      ...(icon && { icon }),
      ...(touchIcon && { touchIcon }),
      feeds: feeds.map((path) => ({ url: context.urlOf(path), type: feedType(path) })),
      search: context.options.search,
    };
  });
}
