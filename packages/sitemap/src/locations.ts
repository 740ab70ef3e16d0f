import {
  type Context,
  compareText,
  compilePatterns,
  type FileView,
  type PageView,
  resolveUrl,
  rewriteTags,
} from '@millrace/core';
import type { Options } from './options.ts';

export interface Location {
  url: string;
  changed?: Date;
}

const LONGEST_URL = 2047;
const NOT_FOUND_PAGE = /\/404\.html?$/i;

function isHiddenPage(page: PageView): boolean {
  return page.redirect !== undefined || /^(?:false|no|off)$/i.test(String(page.data.sitemap));
}

/** Copied HTML has no front matter, so its own tags say whether it is a redirect or not for search engines. */
function isHiddenHtml(file: FileView): boolean {
  if (!/\.html?$/i.test(file.path)) return false;
  let isHidden = false;
  rewriteTags(file.contents.toString(), (tag) => {
    if (tag.name !== 'meta') return;
    const content = tag.get('content') ?? '';
    isHidden ||=
      (tag.get('name')?.toLowerCase() === 'robots' && /\b(?:noindex|none)\b/i.test(content)) ||
      (tag.get('http-equiv')?.toLowerCase() === 'refresh' && /\burl\s*=/i.test(content));
  });
  return isHidden;
}

function changedAt({ date, updated }: PageView): Date | undefined {
  return updated && !(date && updated < date) ? updated : date;
}

/** What belongs in the sitemap, in the order of the addresses. */
export function listLocations(siteUrl: string, context: Context<Options>): Location[] {
  const isListedFile = compilePatterns(context.options.files);
  const { origin } = new URL(siteUrl);
  const locations: Location[] = [];
  for (const file of context.files) {
    const { page } = file;
    if (page ? isHiddenPage(page) : !isListedFile(file.path) || isHiddenHtml(file)) continue;
    const url = resolveUrl(file.absoluteUrl, siteUrl);
    // A sitemap may speak only for its own host, and a pipeline can have another.
    if (NOT_FOUND_PAGE.test(url) || !url.startsWith(`${origin}/`)) continue;
    if (url.length <= LONGEST_URL) {
      locations.push({ url, changed: page && changedAt(page) });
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
