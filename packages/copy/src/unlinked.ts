import { posix } from 'node:path';
import {
  type Context,
  compilePatterns,
  type FileView,
  folderOf,
  isExternalUrl,
  type PageView,
  resolveUrl,
} from '@millrace/core';
import { resolveLink, WIKI_SCHEME } from '@millrace/core/internal';
import type { LinkedOptions } from './options.ts';
import { referencesIn } from './references.ts';

const PHOTO = /\.(?:jpe?g|png|webp|avif|gif)$/i;

function below(folder: string, path: string): string {
  return folder && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path;
}

/** The sources that a page's own text and `image` name. */
function* namedBy(page: PageView, context: Context): Generator<string | undefined> {
  const { source } = page;
  const from = { origin: { source, relative: below(context.input, source) }, page };
  const { image } = page.data;
  const links = [...page.links, ...(typeof image === 'string' ? [{ href: image, target: undefined }] : [])];
  for (const { href, target } of links) {
    const isInSite = href.startsWith(WIKI_SCHEME) || !(isExternalUrl(href) || /^[#?]|^$/.test(href));
    yield target ??
      (isInSite ? resolveLink(href, from, context) : follow(href, '/', context))?.target?.source;
  }
}

/** Where a URL leads, also one that spells out the site's own address. */
function follow(url: string, from: string, { catalog, site }: Context): { target?: FileView } | undefined {
  const origin = /^https?:\/\/[^/]+/i.exec(site.url ?? '')?.[0];
  const local = origin && url.startsWith(`${origin}/`) ? url.slice(origin.length) : url;
  return isExternalUrl(local) || local.startsWith('#')
    ? undefined
    : { target: catalog.at(resolveUrl(local, from)) };
}

/** The folder whose photos a page shows, as the `gallery` layout reads it. */
function galleryOf(page: PageView): string | undefined {
  if (String(page.layout).toLowerCase() !== 'gallery') return undefined;
  const typed = String(page.data.gallery ?? '.');
  const path = posix.join(/^\.\.?(?:\/|$)/.test(typed) ? folderOf(page.source) : '', typed);
  return path.replace(/^\.?\/+|^\.$|\/+$/g, '');
}

/** The step's files that no page leads to, directly or through a stylesheet, script or HTML file. */
export function unlinkedFiles(context: Context<LinkedOptions>): FileView[] {
  const { keep, rendered } = context.options;
  const isKept = keep.length > 0 ? compilePatterns(keep) : () => false;
  const unlinked = new Map<string, FileView[]>();
  const reached: FileView[] = [];
  for (const file of context.files) {
    if (file.page) continue;
    const path = below(context.output, file.path);
    const isFromTemplate = /\.(?:liquid|tsx)$/i.test(file.source) && !/\.(?:liquid|tsx)$/i.test(path);
    if (file.madeBy || isFromTemplate || isKept(path)) reached.push(file);
    else unlinked.set(file.source, [...(unlinked.get(file.source) ?? []), file]);
  }
  // All that was made from one source stays or goes together, as the widths of a photo must.
  const reach = (source: string | undefined): void => {
    reached.push(...(unlinked.get(source ?? '') ?? []));
    unlinked.delete(source ?? '');
  };
  if (unlinked.size === 0) return [];

  const pages = context.catalog.files.filter((file) => file.page && !file.page.redirect);
  const galleries = new Set<string | undefined>();
  for (const { page } of pages) {
    for (const source of namedBy(page as PageView, context)) reach(source);
    galleries.add(galleryOf(page as PageView));
  }
  for (const source of unlinked.keys())
    if (PHOTO.test(source) && galleries.has(folderOf(source))) reach(source);
  const { image } = context.site;
  if (typeof image === 'string') reach(context.catalog.at(context.urlOf(image.replace(/^\//, '')))?.source);

  const unread = rendered ? pages : [];
  while (unlinked.size > 0) {
    const file = reached.pop() ?? unread.pop();
    if (!file) break;
    for (const url of referencesIn(file)) reach(follow(url, file.url, context)?.target?.source);
  }
  return [...unlinked.values()].flat();
}
