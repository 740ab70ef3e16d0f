import {
  type Context,
  compareText,
  compilePatterns,
  type PageView,
  type Picture,
  resolveUrl,
} from '@millrace/core';
import { alternatesOf, changedAt, galleriesOf, privateParentOf } from '@millrace/pages';
import { isHidden } from './hidden.ts';
import type { Options } from './options.ts';

export interface Location {
  url: string;
  changed?: Date;
  pictures?: string[];
  /** The page in each language. */
  alternates?: { code: string; url: string }[];
}

const LONGEST_URL = 2047;
const NOT_FOUND_PAGE = /\/404\.html?$/i;

const MOST_PICTURES = 1000;

/** Those of an album or a gallery. */
function picturesOf({ source, layout, data }: PageView, { catalog }: Context): Picture[] {
  const { pictures = [] } = Object(data.album) as { pictures?: unknown };
  const folders = galleriesOf(source, layout, data);
  return [...(Array.isArray(pictures) ? [pictures.map(String)] : []), ...folders]
    .flatMap((each) => catalog.photosIn(each))
    .slice(0, MOST_PICTURES);
}

/** What belongs in the sitemap, in the order of the addresses. */
export function listLocations(siteUrl: string, context: Context<Options>): Location[] {
  const isListedFile = compilePatterns(context.options.files);
  const { origin } = new URL(siteUrl);
  const locations: Location[] = [];
  for (const file of context.files) {
    const { page } = file;
    if ((!page && !isListedFile(file.path)) || isHidden(file)) continue;
    if (!page && privateParentOf(file.source, context)) continue;
    const url = resolveUrl(file.absoluteUrl, siteUrl);
    // A sitemap may speak only for its own host, and a pipeline can have another.
    if (NOT_FOUND_PAGE.test(url) || !url.startsWith(`${origin}/`)) continue;
    if (url.length <= LONGEST_URL) {
      const others = page && context.site.languages ? alternatesOf(file, context) : [];
      const alternates = others.map((other) => ({ ...other, url: resolveUrl(other.url, siteUrl) }));
      locations.push({
        url,
        changed: page && changedAt(page),
        alternates,
        pictures: page && picturesOf(page, context).map((each) => resolveUrl(each.url, siteUrl)),
      });
    } else {
      context.warn({
        file: file.source,
        message: `Its address is longer than the ${LONGEST_URL} characters that a sitemap allows, so it is left out.`,
        remedy: 'Give it a shorter permalink.',
      });
    }
  }
  return locations.sort((a, b) => compareText(a.url, b.url));
}
