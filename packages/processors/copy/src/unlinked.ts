import {
  type Context,
  compilePatterns,
  type FileView,
  folderOf,
  isRecord,
  joinPath,
  type PageView,
} from '@millrace/core';
import {
  fileAt,
  galleriesOf,
  isPhoto,
  isSiteLink,
  isTemplate,
  isVideo,
  resolveLink,
  targetsOf,
} from '@millrace/pages';
import type { LinkedOptions } from './options.ts';

function below(folder: string, path: string): string {
  return folder && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path;
}

/** The keys of front matter and of the site's settings that may name files. */
const PAGE_KEYS = ['image', 'hero', 'features'];
const SITE_KEYS = ['image', 'logo', 'icon', 'styles', 'scripts', 'fonts'];

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(textsIn) : [];
}

/** The sources that a page's own text and front matter name. */
function* namedBy(page: PageView, context: Context): Generator<string | undefined> {
  const { source } = page;
  const from = { origin: { source, relative: below(context.input, source) }, page };
  const typed = textsIn(PAGE_KEYS.map((key) => page.data[key]));
  const links = [...page.links, ...typed.map((href) => ({ href, target: undefined }))];
  for (const { href, target } of links) {
    const isInSite = href !== '' && isSiteLink(href);
    yield target ?? (isInSite ? resolveLink(href, from, context).target : fileAt(href, '/', context))?.source;
  }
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
    const isFromTemplate = isTemplate(file.source) && !isTemplate(path);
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
    if (unlinked.size === 0) return [];
    for (const source of namedBy(page as PageView, context)) reach(source);
    for (const folder of page ? galleriesOf(page.source, page.layout, page.data) : []) galleries.add(folder);
  }
  for (const source of unlinked.keys())
    if ((isPhoto(source) || isVideo(source)) && galleries.has(folderOf(source))) reach(source);
  for (const typed of textsIn(SITE_KEYS.map((key) => context.site[key]))) {
    const path = typed.replace(/^\.?\//, '');
    reach(context.catalog.at(context.urlOf(path))?.source ?? joinPath(context.input, path));
  }

  const unread = rendered ? pages : [];
  const seen = new Set<string>();
  while (unlinked.size > 0) {
    const file = reached.pop() ?? unread.pop();
    if (!file) break;
    for (const { source } of targetsOf(file, context, seen)) reach(source);
  }
  return [...unlinked.values()].flat();
}
