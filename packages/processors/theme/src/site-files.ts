import {
  basePathOf,
  type Context,
  encodePath,
  type FileView,
  isExternalUrl,
  isRecord,
  joinPath,
  withBasePath,
} from '@millrace/core';
import { languageAt, languagesOf } from '@millrace/pages';
import { SEARCH_SCRIPT } from '@millrace/web-assets';
import { type Picture, pictureOf } from './hero.ts';
import { type Labels, labelsOf } from './labels.ts';
import type { Options } from './options.ts';
import { outlineOf } from './outline.ts';

export const STYLESHEET = 'theme.css';
export const SCRIPT = 'millrace-theme.js';

export interface SiteFiles {
  home: string;
  styles: string[];
  /** The theme's own script, and those of `site.scripts`. */
  script: string;
  scripts: string[];
  logo?: Picture;
  /** The repository's name, as `owner/project`, and other links for the foot. */
  repository?: string;
  links: { title: string; url: string }[];
  labels: Labels;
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

/** The address of a file that a setting names: by its source, by its place in the site, or on another site. */
export function addressOf(typed: unknown, context: Context): string | undefined {
  if (typeof typed !== 'string' || typed === '') return undefined;
  if (isExternalUrl(typed)) return typed;
  const path = typed.replace(/^\.?\//, '');
  const made = context.catalog.outputsOf(joinPath(context.input, path));
  const file = made.find(({ image }) => image?.role === 'main') ?? made[0];
  return file?.url ?? ownFile(path, context)?.url ?? withBasePath(`/${path}`, basePathOf(context.site.url));
}

function footLinks({ site: { links } }: Context): SiteFiles['links'] {
  return (Array.isArray(links) ? links : [])
    .filter((link) => isRecord(link) && link.title && typeof link.url === 'string')
    .map(({ title, url }) => ({ title: String(title), url }));
}

/** The addresses that every page refers to. */
export function siteFilesOf(outer: Context<Options>): SiteFiles {
  return outer.memo('site files', (context) => {
    const existing = (...paths: string[]): string[] =>
      paths.flatMap((path) => ownFile(path, context)?.url ?? []);
    const { site } = context;
    const address = (typed: unknown): string | undefined => addressOf(typed, context);
    const addresses = (typed: unknown): string[] => [typed].flat().flatMap((each) => address(each) ?? []);
    const icon = address(site.icon) ?? existing('favicon.svg', 'favicon.png', 'favicon.ico')[0];
    const logo = pictureOf(site.logo, address);
    const repository = /^https?:\/\/[^/]+\/([^/]+\/[^/]+?)(?:\.git)?(?:\/|$)/.exec(
      String(site.repository),
    )?.[1];
    const [touchIcon] = existing('apple-touch-icon.png');
    // Nobody wants to subscribe to a feed of this pipeline's with nothing in it.
    const feeds = context.options.feeds.filter((path) => path.startsWith('/') || outlineOf(context).hasPosts);
    const { search } = context.options;
    return {
      home: languageAt(context.urlOf(''), languagesOf(site))?.url ?? urlOf('/', context),
      styles: [
        existing(STYLESHEET)[0] ?? context.urlOf(STYLESHEET),
        ...new Set([...addresses(site.styles), ...existing('custom.css')]),
      ],
      script: context.urlOf(SCRIPT),
      scripts: addresses(site.scripts),
      ...(logo && { logo }),
      ...(repository && { repository }),
      links: footLinks(context),
      labels: labelsOf(context),
      ...(icon && { icon }),
      ...(touchIcon && { touchIcon }),
      feeds: feeds.map((path) => ({ url: urlOf(path, context), type: feedType(path) })),
      search: search !== false,
      searchScript: typeof search === 'string' ? search : SEARCH_SCRIPT,
    };
  });
}
