import { posix } from 'node:path';
import type { Context, FileData, Origin, SiteFile } from '@millrace/contract';
import {
  encodePath,
  findReferences,
  folderOf,
  isExternalUrl,
  isRecord,
  withoutExtension,
} from '@millrace/text';
import { indexesOf, placeOf } from '../endings.ts';
import { WIKI_SCHEME } from '../links/find-links.ts';

/** The step that takes private files out of the site, and the topic of the notes that it goes by. */
export const WITHHOLD = 'private files';

/** What a private page, or the comments of a published one, would have brought into the site. */
export interface Belongings {
  origin: Origin;
  /** The pipeline's input, and the address that the page would have had. */
  input: string;
  url: string;
  /** The files that it names, as links. */
  hrefs: string[];
  /** Absent for comments. */
  page?: {
    /** The folder that is the page's own, with all that is in it. */
    folder?: string;
    isIndex: boolean;
    gallery?: string;
  };
}

const WIKI_LINK = /\[\[([^[\]\n|#\\]+)/g;
/** A private page is never rendered, and may be in any markup, so these are generous. */
const MENTIONS = [
  /(?<=["'<])[^"'<>\n]{1,500}(?=["'>])/g,
  /(?<=\(\s?|\]: {1,9}|\}\}|::)(?:[^\s"'<>()[\]{}]|\([^\s()]{0,99}\)){1,500}/g,
];
const FILE_NAME = /\.[a-z\d]{1,11}(?:[?#].*)?$/i;

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(textsIn) : [];
}

function hrefsIn(text: string, data: FileData, siteUrl: string | undefined): string[] {
  const values = textsIn(data);
  const all = [text, ...values].join('\n');
  const names = [...all.matchAll(WIKI_LINK)].map(([, name = '']) => WIKI_SCHEME + encodePath(name.trim()));
  const mentions = MENTIONS.flatMap((pattern) => all.match(pattern) ?? []);
  const inHtml = findReferences(text).map(({ url }) => url);
  // Layouts read a file's name in front matter from the page or from the top, as they please.
  const paths = [...mentions, ...inHtml, ...values, ...values.map((value) => `/${value}`)]
    .map((path) => (siteUrl && path.startsWith(siteUrl) ? `/${path.slice(siteUrl.length)}` : path))
    .filter((path) => !isExternalUrl(path) && !path.includes('\n'));
  return [...new Set([...names, ...paths])].filter((href) => FILE_NAME.test(href));
}

function folderNamed(typed: string, source: string): string {
  const path = posix.join(/^\.\.?(?:\/|$)/.test(typed) ? folderOf(source) : '', typed);
  return path.replace(/^\.?\/+|^\.$|\/+$/g, '');
}

/** The folder whose photos a page shows, as the `gallery` layout reads it. */
export function galleryOf(source: string, layout: unknown, data: FileData): string | undefined {
  return String(layout).toLowerCase() === 'gallery'
    ? folderNamed(String(data.gallery ?? '.'), source)
    : undefined;
}

/** The same, and the folders that its `gallery` components name. */
export function galleriesOf(source: string, layout: unknown, data: FileData): string[] {
  const called = Array.isArray(data.galleryFolders)
    ? data.galleryFolders.map((typed) => folderNamed(String(typed), source))
    : [];
  return [galleryOf(source, layout, data) ?? [], ...called].flat();
}

function leaveNote(file: SiteFile, hrefs: string[], page: Belongings['page'], context: Context): void {
  const origin = { ...file.origin };
  const url = file.page?.url ?? context.urlOf(`${withoutExtension(origin.relative)}/`);
  const note: Belongings = { origin, input: context.input, url, hrefs, ...(page && { page }) };
  context.note(WITHHOLD, note);
}

/** Says that a page is left out, so that the files that only it uses are too. */
export function withholdPage(file: SiteFile, text: string, context: Context): void {
  const { source, madeBy } = file.origin;
  const isIndex = !madeBy && indexesOf(folderOf(source), context).includes(source);
  const folder = placeOf(source, isIndex);
  const gallery = galleryOf(source, file.data.layout, file.data);
  const page = {
    isIndex,
    ...(folder !== context.input && { folder }),
    ...(gallery !== undefined && { gallery }),
  };
  const hrefs = [
    ...hrefsIn(text, file.data, context.site.url),
    ...(file.page?.links ?? []).map(({ href }) => href),
  ];
  leaveNote(file, hrefs, page, context);
}

/** The same for some text that is left out of a published page. */
export function withholdText(file: SiteFile, text: string, context: Context): void {
  const hrefs = hrefsIn(text, {}, context.site.url);
  if (hrefs.length > 0) leaveNote(file, hrefs, undefined, context);
}
