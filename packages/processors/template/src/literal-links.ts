import { isExternalUrl, type Link, rewriteTags } from '@millrace/core';

const COMMENT = /\{%-?\s*comment\s*-?%\}.*?(?:\{%-?\s*endcomment\s*-?%\}|$)|\{\/\*.*?(?:\*\/\}|$)/gs;
/** `{{ '/a/' | url }}`, `{url('/a/')}` and the like. */
const THROUGH_URL = [
  /\{\{-?\s*["']([^"'\n{}]*)["']\s*\|\s*(?:relative_|absolute_)?url\s*-?\}\}/g,
  /\$?\{\s*(?:props\.)?(?:url|absoluteUrl)\(\s*["'`]([^"'`\n{}]*)["'`]\s*\)\s*\}/g,
];
const QUOTED = /(?<=href=)\{\s*["'`]([^"'`\n{}]*)["'`]\s*\}/g;

/** To `url`, a path starts at the top of the site unless it starts with a dot. */
const fromTop = (_all: string, path: string): string =>
  isExternalUrl(path) || /^(?:[/#?]|\.\.?\/)/.test(path) ? path : `/${path}`;

/**
 * The links that a Liquid or TSX page spells out. Pages are rendered side by side, so these are
 * all that other pages can know of, as their backlinks.
 */
export function literalLinks(text: string): Link[] {
  const written = text.replace(COMMENT, '').replace(QUOTED, '"$1"');
  const html = THROUGH_URL.reduce((result, pattern) => result.replace(pattern, fromTop), written);
  const hrefs = new Set<string>();
  rewriteTags(html, (tag) => {
    const href = tag.name === 'a' && tag.get('href')?.trim();
    if (href && !href.includes('{')) hrefs.add(href);
  });
  return [...hrefs].map((href) => ({ href }));
}
