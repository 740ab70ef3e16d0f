import { copyText, countLines, decodePath, isExternalUrl, rewriteUrls, splitUrl } from '@millrace/text';
import type { Link, Page } from '../page.ts';
import type { PageText } from '../source/source.ts';

/** A step that reads `[[Kiln]]` writes `href="wiki:Kiln"`; the page of that name is found with the other links. */
export const WIKI_SCHEME = 'wiki:';

/** Whether a link leads to another file of the site. */
export function isSiteLink(href: string): boolean {
  return href.startsWith(WIKI_SCHEME) || !(isExternalUrl(href) || /^[#?]/.test(href));
}

/** Whether a page has links that can be settled only when all files have their URLs. */
export function hasLinksToSettle(page: Page): boolean {
  return page.summary.includes('href="#') || page.links.some((link) => isSiteLink(link.href));
}

/** Parsers encode these, also in a link whose spaces the author had encoded already. */
const ENCODED_LETTERS = /(?:%[89A-F][\dA-F])+/gi;
const BEFORE_LINK =
  /(?<=\]\(\s{0,8}<?|\]:\s{0,8}<?|\[\[ ?|(?:[=,]|url\(|image-set\(|@import)\s{0,8}(?:["']|&quot;|&#39;)?)/iy;

/** Where a link was typed: the next place that spells it, else the first. */
function offsetOfLink(body: string, href: string, from: number): number {
  const isWiki = href.startsWith(WIKI_SCHEME);
  const written = isWiki ? splitUrl(href.slice(WIKI_SCHEME.length)).path : href;
  if (written === '') return -1;
  const spellings = /[%&]/.test(written)
    ? new Set([
        written,
        decodePath(written),
        written.replace(ENCODED_LETTERS, decodePath),
        written.replaceAll('&', '&amp;'),
      ])
    : [written];
  const goesOn = isWiki ? /[^\]|#\\ ]/ : /[\w/#.-]/;
  for (const start of [from, 0]) {
    for (const spelling of spellings) {
      for (let at = body.indexOf(spelling, start); at !== -1; at = body.indexOf(spelling, at + 1)) {
        BEFORE_LINK.lastIndex = at;
        if (BEFORE_LINK.test(body) && !goesOn.test(body.charAt(at + spelling.length))) return at;
      }
    }
  }
  return -1;
}

/** A table of contents or an include brings links that the page's text lacks, and each is a search through all of it. */
const MOST_MISSES = 200;

/** Every link and embedded file in a page, those within the site with their lines in the source. */
export function findLinks(html: string, text: PageText | undefined): Link[] {
  const links: Link[] = [];
  let [offset, line] = [0, text?.bodyLine ?? 1];
  let misses = 0;
  rewriteUrls(html, (url, tag) => {
    if (url.startsWith('https://')) return void links.push({ href: copyText(url) });
    if (url.startsWith('data:') || tag.attributes.includes('data-footnote-')) return undefined;
    const href = copyText(url);
    const isTyped = href.startsWith('#')
      ? misses < MOST_MISSES
      : isSiteLink(href) && misses < 2 * MOST_MISSES;
    const at = text && isTyped ? offsetOfLink(text.body, href, offset + 1) : -1;
    if (isTyped && at === -1) misses++;
    if (text && at !== -1) {
      line += at < offset ? -countLines(text.body, at, offset) : countLines(text.body, offset, at);
      offset = at;
    }
    links.push(at === -1 ? { href } : { href, line });
    return undefined;
  });
  return links;
}
