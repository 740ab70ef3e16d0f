import { escapeCssUrl, findCssUrls } from './css-references.ts';
import type { Tag } from './html-tags.ts';
import type { Reference, ReferenceKind } from './reference.ts';

/** How some text holds addresses. */
export interface Syntax {
  find(text: string): Reference[];
  spell(url: string): string;
}

/** A quick test, which every tag that `syntaxOf` has an answer for must pass. */
export const MAY_HOLD_URL =
  /(?:href|src|srcset|poster|action|background)\s*=|data|[(&]|image|logo|thumbnail|video|audio|player|url|http-equiv/i;

const SVG_PAINT = /^(?:fill|stroke|filter|mask|clip-path|cursor|marker-(?:start|mid|end))$/;
const PREVIEW_IMAGE = /^(?:og:image(?::(?:secure_)?url)?|twitter:image(?::src)?|msapplication-tileimage)$/;
const PREVIEW_FILE = /^(?:og:(?:video|audio)(?::(?:secure_)?url)?|twitter:player(?::stream)?)$/;
const MAY_NAME_FILE = /image|logo|thumbnail|video|audio|url$/;
const FILE_ENDING = /\.\w+(?:$|[?#&])/;
const REFRESH_START = /^\s*[\d.]+(?=[\s;,])\s*(?:[;,]\s*)?(?:url\s*=\s*)?(["']?)/i;

const asItIs = (url: string): string => url;

function between(text: string, from: number, to: number, kind: ReferenceKind): Reference[] {
  const written = text.slice(from, to);
  const url = written.trim();
  if (!url || (kind === 'possible' && !FILE_ENDING.test(url))) return [];
  const start = to - written.trimStart().length;
  return [{ url, kind, start, end: start + url.length }];
}

function one(kind: ReferenceKind): Syntax {
  return { find: (text) => between(text, 0, text.length, kind), spell: asItIs };
}

function candidates(kind: ReferenceKind): Syntax {
  return {
    // A candidate's URL may hold commas; only one at its end or after its descriptor separates.
    find: (text) =>
      [...text.matchAll(/([^\s,](?:\S*[^\s,])?)(?:,|[^,]*)/g)].flatMap(({ 1: url = '', index }) =>
        between(text, index, index + url.length, kind),
      ),
    spell: (url) => url.replace(/\s|^,|,$/g, encodeURIComponent),
  };
}

/** `url(#shade)` names an element of whichever page shows it, so it is no address to follow or move. */
export const CSS: Syntax = {
  find: (text) => (/[(@]/.test(text) ? findCssUrls(text).filter(({ url }) => /^[^#]/.test(url)) : []),
  spell: escapeCssUrl,
};
const POSSIBLE_CSS: Syntax = {
  find: (text) => CSS.find(text).map((reference) => ({ ...reference, kind: 'possible' })),
  spell: escapeCssUrl,
};
const REFRESH: Syntax = {
  find(text) {
    const [head, quote] = REFRESH_START.exec(text) ?? [];
    if (!head) return [];
    const close = quote ? text.indexOf(quote, head.length) : -1;
    return between(text, head.length, close === -1 ? text.length : close, 'link');
  },
  spell: (url) => url.replaceAll("'", '%27').replaceAll('"', '%22'),
};
const LINK = one('link');
const IMAGE = one('image');
const STYLESHEET = one('stylesheet');
const FILE = one('file');
const FORM = one('form');
const BASE = one('base');
const POSSIBLE = one('possible');
const IMAGES = candidates('image');
const POSSIBLE_IMAGES = candidates('possible');

function syntaxOfHref(tag: Tag): Syntax {
  if (tag.name === 'a' || tag.name === 'area') return LINK;
  if (tag.name === 'base') return BASE;
  if (tag.name === 'image' || tag.name === 'feimage') return IMAGE;
  return tag.name === 'link' && /\bstylesheet\b/i.test(tag.get('rel') ?? '') ? STYLESHEET : FILE;
}

function syntaxOfMeta(tag: Tag): Syntax | undefined {
  if (tag.get('http-equiv')?.trim().toLowerCase() === 'refresh') return REFRESH;
  const keys = ['property', 'name', 'itemprop'].map((name) => tag.get(name)?.toLowerCase() ?? '');
  if (keys.some((key) => PREVIEW_IMAGE.test(key))) return IMAGE;
  if (keys.some((key) => PREVIEW_FILE.test(key))) return FILE;
  return keys.some((key) => MAY_NAME_FILE.test(key)) ? POSSIBLE : undefined;
}

/** How an attribute holds addresses, if it holds any. */
export function syntaxOf(tag: Tag, attribute: string, value: string): Syntax | undefined {
  switch (attribute) {
    case 'href':
    case 'xlink:href':
      return syntaxOfHref(tag);
    case 'src':
      return tag.name === 'img' ? IMAGE : FILE;
    case 'srcset':
    case 'imagesrcset':
      return IMAGES;
    case 'poster':
      return IMAGE;
    case 'background':
      // On other elements it is a component's own setting, most often a colour.
      return /^(?:body|table|t[rdh])$/.test(tag.name) ? IMAGE : POSSIBLE;
    case 'action':
    case 'formaction':
      return FORM;
    case 'data':
      return tag.name === 'object' ? FILE : undefined;
    case 'content':
      return tag.name === 'meta' ? syntaxOfMeta(tag) : undefined;
    case 'style':
      return CSS;
  }
  // Lazy loaders and lightboxes keep their URLs in data attributes.
  if (!attribute.startsWith('data-')) return SVG_PAINT.test(attribute) ? CSS : undefined;
  if (attribute.endsWith('srcset')) return POSSIBLE_IMAGES;
  return value.includes('url(') ? POSSIBLE_CSS : POSSIBLE;
}
