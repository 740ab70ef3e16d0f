import {
  basePathOf,
  type Context,
  closestMatch,
  decodePath,
  type FileView,
  isExternalUrl,
  pathOf,
  resolveUrl,
  type SiteFile,
  splitUrl,
} from '@millrace/core';
import { anchorsIn, decodeUtf8 } from '@millrace/text';
import { compileIgnore } from './ignore.ts';
import type { Options } from './options.ts';
import { type Mention, mentionsOf } from './places.ts';
import { holdsHtml, type Kind, toCheck } from './scan.ts';
import { mentionsInStyles } from './style-places.ts';

/** Plain data, kept on the file as `brokenLinks`. */
export interface BrokenLink {
  /** As the finished page has it. */
  href: string;
  kind: Kind;
  /** The root-relative path that it leads to. */
  path: string;
  /** Present when the page is there, but not the anchor. `page` is its source, unless it is this one. */
  anchor?: { name: string; page?: string; closest?: string };
  /** Where the file's own source has the link; empty when it came from a layout or another page. */
  mentions: Mention[];
}

declare module '@millrace/core' {
  interface SiteFile {
    brokenLinks?: BrokenLink[];
  }
}

/** `#top` needs no element, and `#/…` and `#!…` are routes of scripts. */
const NEEDS_NO_ELEMENT = /^(?:$|top$|[/!])/i;
const PLAIN_PATH = /^(?:\/[\w%~-][\w%.~-]*)*\/?$/;
const PLAIN_FRAGMENT = /^#[\w-]+$/;
const PLAIN_HOST = /^https?:\/\/([a-z\d.-]+\.[a-z]+)(?:[/?#]|$)/;
const MOST_ANCHORS_TO_COMPARE = 2000;

const withoutScheme = (url: string): string => url.replace(/^https?:/i, '');

/** The root-relative address of a link, or undefined when it leads to another site. */
function addressInSite(href: string, from: string, siteUrl: string | undefined): string | undefined {
  if (PLAIN_PATH.test(href) && !isExternalUrl(from)) return href;
  // Parsing a URL is slow, and most of the rest lead to a heading or plainly to another host.
  if (PLAIN_FRAGMENT.test(href) && PLAIN_PATH.test(from)) return from + href;
  const host = PLAIN_HOST.exec(href)?.[1];
  if (host && !siteUrl?.includes(host)) return undefined;
  const url = resolveUrl(href, from);
  if (!isExternalUrl(url)) return url;
  if (!siteUrl || !isExternalUrl(siteUrl) || !URL.canParse(url, siteUrl)) return undefined;
  const { origin, pathname, hash } = new URL(url, siteUrl);
  const isOwn = `${withoutScheme(origin)}${pathname}/`.startsWith(withoutScheme(siteUrl));
  return isOwn ? pathname + hash : undefined;
}

/** Undefined where anchors cannot be known: in a PDF, say, or behind a redirect. */
function anchorsOf(target: FileView, context: Context): Set<string> | undefined {
  return context.memo(`anchors ${target.path}`, () => {
    const { page } = target;
    if (page?.redirect || !holdsHtml(target.path, page !== undefined)) return undefined;
    return anchorsIn(decodeUtf8(target.contents));
  });
}

export function findBrokenLinks(file: SiteFile, context: Context<Options>): BrokenLink[] {
  const isStylesheet = /\.css$/i.test(pathOf(file));
  if (!isStylesheet && !holdsHtml(pathOf(file), file.page !== undefined)) return [];
  const { catalog, options } = context;
  const siteUrl = context.site.url;
  const text = decodeUtf8(file.contents);
  const ownUrl = file.page?.url ?? context.urlOf(pathOf(file));
  const { hrefs, base } = toCheck(text, isStylesheet);
  const from = base ? resolveUrl(base, ownUrl) : ownUrl;
  let ownAnchors: Set<string> | undefined;

  const faultOf = (path: string, fragment: string): Pick<BrokenLink, 'anchor'> | undefined => {
    const target = path === ownUrl ? undefined : catalog.at(path);
    if (!target && path !== ownUrl) return {};
    if (!options.anchors || isStylesheet || NEEDS_NO_ELEMENT.test(fragment)) return undefined;
    if (!target) ownAnchors ??= anchorsIn(text);
    const anchors = target ? anchorsOf(target, context) : ownAnchors;
    const name = decodePath(fragment);
    if (!anchors || anchors.has(name) || anchors.has(fragment)) return undefined;
    const closest = anchors.size <= MOST_ANCHORS_TO_COMPARE ? closestMatch(name, anchors) : undefined;
    return { anchor: { name, ...(target && { page: target.source }), ...(closest && { closest }) } };
  };

  const broken: Omit<BrokenLink, 'mentions'>[] = [];
  for (const [href, kind] of hrefs) {
    const address = addressInSite(href, from, siteUrl);
    if (address === undefined) continue;
    const { path, suffix } = splitUrl(address);
    // What follows :~: is text for the browser to find.
    const fragment = /#(.*?)(?::~:|$)/.exec(suffix)?.[1] ?? '';
    const fault = faultOf(path, fragment);
    if (!fault) continue;
    const isIgnored = context.memo('ignore', ({ site }) =>
      compileIgnore(options.ignore, basePathOf(site.url)),
    );
    if (!isIgnored({ href, path, anchor: fault.anchor?.name ?? '' }))
      broken.push({ href, kind, path, ...fault });
  }
  if (broken.length === 0) return [];
  const mentions = isStylesheet ? mentionsInStyles(file, context) : mentionsOf(file, context);
  return structuredClone(broken.map((link) => ({ ...link, mentions: mentions(link.href) })));
}
