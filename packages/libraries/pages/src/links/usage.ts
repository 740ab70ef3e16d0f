import type { Context, FileView } from '@millrace/contract';
import {
  decodeUtf8,
  findCssUrls,
  groupBy,
  isExternalUrl,
  nameOf,
  resolveUrl,
  rewriteLinkingTags,
  rewriteTagReferences,
} from '@millrace/text';

const IN_SCRIPT = /\b(?:from|import|fetch|Worker|URL)\s*(?:\(\s*)?["']([^"'\n]+\.\w+)["']/g;
const IN_MANIFEST = /"src"\s*:\s*"([^"]+)"/g;
const TEXT = /\.(?:x?html?|svg|css|m?js|json|webmanifest|xml|atom|rss|txt)$/i;

function found(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap((match) => match.slice(1).find(Boolean) ?? []);
}

function inMarkup(html: string): string[] {
  const urls: string[] = [];
  rewriteLinkingTags(html, (tag) => {
    rewriteTagReferences(tag, (url) => void urls.push(url));
    if (tag.name === 'script') for (const url of found(tag.text, IN_SCRIPT)) urls.push(url);
  });
  return urls;
}

/** The URLs that a file would make a browser ask for. Only the kinds of file that hold any are loaded. */
function referencesIn(file: FileView): string[] {
  const { path } = file;
  if (/\.css$/i.test(path)) return findCssUrls(file.contents.toString()).map(({ url }) => url);
  if (/\.m?js$/i.test(path)) return found(file.contents.toString(), IN_SCRIPT);
  if (/(?:\.web|(?:^|\/))manifest(?:\.json)?$/i.test(path))
    return found(file.contents.toString(), IN_MANIFEST);
  return file.page || /\.(?:x?html?|svg)$/i.test(path) ? inMarkup(decodeUtf8(file.contents)) : [];
}

/** The file that a URL leads to, also one that spells out the site's own address. */
export function fileAt(url: string, from: string, { catalog, site }: Context): FileView | undefined {
  const origin = /^https?:\/\/[^/]+/i.exec(site.url ?? '')?.[0];
  const local = origin && url.startsWith(`${origin}/`) ? url.slice(origin.length) : url;
  return isExternalUrl(local) || local.startsWith('#') ? undefined : catalog.at(resolveUrl(local, from));
}

/** The files of the site that a finished file leads to. Layouts repeat the addresses that `seen` gathers. */
export function targetsOf(file: FileView, context: Context, seen = new Set<string>()): FileView[] {
  const isNew = (url: string): boolean => !seen.has(url) && (url[0] !== '/' || !!seen.add(url));
  return referencesIn(file).flatMap((url) => (isNew(url) && fileAt(url, file.url, context)) || []);
}

/** Those of some files that no other leads to. All that was made from one source stays or goes together. */
export function unusedAmong(doubtful: Set<FileView>, files: FileView[], context: Context): FileView[] {
  const unused = groupBy(doubtful, (file) => [file.source]);
  const readers = doubtful.size > 0 ? files.filter((file) => !doubtful.has(file)) : [];
  const reach = (source = ''): void => {
    readers.push(...(unused.get(source) ?? []));
    unused.delete(source);
  };
  for (const { page } of readers) for (const { target } of page?.links ?? []) reach(target);
  const byUrl = new Map([...doubtful].map((file) => [file.url, file.source]));
  const endings = new Set([...doubtful].map(({ path }) => nameOf(path).replace(/^.*\W/, '')));
  const mayUse = new RegExp([...endings].map((ending) => `\\b${ending}\\b`).join('|'), 'i');
  for (const file of readers) {
    if (unused.size === 0) break;
    const text = file.page || TEXT.test(file.path) ? file.contents.toString() : '';
    if (!mayUse.test(text)) continue;
    for (const { source } of targetsOf(file, context)) reach(source);
    // A script may use a whole address that stands in data, or in an attribute of its own.
    for (const url of text.match(/(?<=["'])\/[^"'\s<>?#]+/g) ?? []) reach(byUrl.get(url));
  }
  return [...unused.values()].flat();
}
