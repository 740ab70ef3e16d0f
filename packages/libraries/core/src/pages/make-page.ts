import { SiteError } from '../diagnostics.ts';
import {
  type FileData,
  type Heading,
  moveTo,
  type Page,
  type PageFile,
  pathOf,
  type SiteFile,
} from '../file.ts';
import { folderOf, joinPath, nameOf, withoutExtension } from '../paths.ts';
import type { Context } from '../processor/context.ts';
import { copyText } from '../text/copy-text.ts';
import { parseDate } from '../text/dates.ts';
import { htmlToText } from '../text/html.ts';
import { encodeUtf8 } from '../text/utf8.ts';
import { DATE_PREFIX } from './dated-names.ts';
import { findLinks } from './find-links.ts';
import { type Locate, pageFieldsFrom, textOf, withKnownKeysInLowerCase } from './known-keys.ts';
import { expandPermalink, pathInStyle, pathOfPermalink, type UrlStyle } from './location.ts';
import { isAddressTaken, type PathFor } from './namesakes.ts';
import type { PageText } from './read-page.ts';
import { summaryOf } from './summary.ts';
import { titleAmong } from './title.ts';

export interface PageParts {
  html: string;
  headings?: Heading[];
  /** What `readPage` returned, so that warnings and links know their lines. */
  text?: PageText;
  urls?: UrlStyle;
  /** A pattern such as `/:year/:slug/`, for pages that have no permalink of their own. */
  permalink?: string;
  /** The output path, where neither the file's name nor its front matter should decide. */
  path?: string;
}

const ONLY_DATE = /^\d{4}(?:-\d{1,2}-\d{1,2}|_\d\d_\d\d)$/;
const PAGE_ENDING = /\.(?:md|markdown|mdown|mkdn?|html?|liquid|[jt]sx)$/i;

function isFolderIndex(stem: string, file: SiteFile, context: Context): boolean {
  if (/^_?index$/i.test(stem)) return true;
  if (!/^readme$/i.test(stem)) return false;
  const isRival = (path: string): boolean => PAGE_ENDING.test(path) && /^_?index\.[^.]+$/i.test(nameOf(path));
  const folder = folderOf(file.origin.source);
  return !['index', '_index'].some((name) => context.filesNamed(joinPath(folder, name)).some(isRival));
}

interface Naming {
  /** The folder that the page, or the folder it stands for, lies in. */
  folder: string;
  /** The name without its date and extension; '' for the home page. */
  name: string;
  /** The same, with its date. */
  fullName: string;
  /** What `:slug` stands for. */
  slug: string;
  isIndex: boolean;
  /** The date as the name spells it. */
  day?: string;
  date?: Date;
}

function namingOf(folder: string, fullName: string, isIndex: boolean, timezone: string): Naming {
  const [prefix = '', dayInPrefix] = DATE_PREFIX.exec(fullName) ?? [];
  const day = dayInPrefix ?? ONLY_DATE.exec(fullName)?.[0].replaceAll('_', '-');
  const date = day ? parseDate(day, timezone).date : undefined;
  const slug = fullName.slice(date || isIndex ? prefix.length : 0);
  // A folder keeps its date in its address, since the files beside its index stay there too.
  return { folder, name: isIndex ? fullName : slug, fullName, slug, isIndex, day, date };
}

function readName(file: SiteFile, context: Context): Naming {
  const path = withoutExtension(pathOf(file));
  const isIndex = isFolderIndex(nameOf(path), file, context);
  const named = isIndex ? folderOf(path) : path;
  const naming = namingOf(folderOf(named), nameOf(named), isIndex, context.site.timezone);
  const { day, date, name } = naming;
  if (day && !date) {
    context.warn({
      message: `The date ${day} in the name is not in the calendar.`,
      remedy: 'Rename the file.',
    });
  }
  if (name === '.' || name === '..') {
    throw new SiteError({ message: `A page cannot be named "${name}".`, remedy: 'Rename the file.' });
  }
  return naming;
}

/** All that decides a page's address, apart from its step's options. */
interface Placing {
  naming: Naming;
  data: FileData;
  title: string;
  date: Date | undefined;
  locate: Locate;
}

function outputPath(placing: Placing, parts: PageParts, timezone: string): string {
  const { naming, data, title, locate } = placing;
  const style = parts.urls ?? 'directory';
  const ownSlug = textOf(data.slug);
  const ownPermalink = textOf(data.permalink);
  const { folder, name, isIndex } = naming;
  if (!ownPermalink && name === '404' && !isIndex) return joinPath(folder, '404.html');
  const where = ownPermalink || ownSlug ? locate(ownPermalink ? 'permalink' : 'slug') : {};
  // A name that is only a date is a whole address already, which the step's pattern would say twice.
  const date =
    !ownPermalink && placing.date === naming.date && ONLY_DATE.test(name) ? undefined : placing.date;
  const pattern = ownPermalink ?? (isIndex && !date ? undefined : parts.permalink);
  if (pattern && (ownPermalink || name)) {
    const values = { folder, slug: ownSlug ?? naming.slug, title, date, timezone };
    const permalink = expandPermalink(pattern, values, where);
    if (permalink !== undefined) return pathOfPermalink(permalink, style, where);
  }
  if (ownSlug && name) {
    return pathOfPermalink(
      joinPath(folder.replaceAll('%', '%25'), ownSlug),
      isIndex ? 'directory' : style,
      where,
    );
  }
  return pathInStyle(joinPath(folder, name), isIndex ? 'directory' : style);
}

/** Of posts whose names differ only in their dates, all but the oldest keep the date in their address. */
function freePath(file: SiteFile, placing: Placing, parts: PageParts, context: Context): string {
  const { timezone } = context.site;
  const { naming, locate } = placing;
  const { folder, fullName, isIndex } = naming;
  const path = outputPath(placing, parts, timezone);
  const isAsOnDisk = !file.origin.madeBy && pathOf(file) === file.origin.relative;
  if (naming.slug === fullName || !isAsOnDisk) return path;
  const pathFor: PathFor = (name, isFolder, data) => {
    const other = namingOf(folder, name, isFolder, timezone);
    const { title = other.slug, date = other.date } = pageFieldsFrom(data, timezone, locate, () => {});
    return outputPath({ naming: other, data, title, date, locate }, parts, timezone);
  };
  const style = `${parts.urls} ${parts.permalink}`;
  if (!isAddressTaken(file, { isIndex, path, pathFor, style }, context)) return path;
  return outputPath({ ...placing, naming: { ...naming, name: fullName, slug: fullName } }, parts, timezone);
}

/** Turns a file into a page: sets its contents, works out `file.page` from `file.data`, and moves it. */
export function makePage(file: SiteFile, context: Context, parts: PageParts): PageFile {
  const { html, text } = parts;
  const headings = (parts.headings ?? []).map((heading) => ({ ...heading, text: copyText(heading.text) }));
  const { source } = file.origin;
  const locate: Locate = text?.locate ?? (() => ({ file: source }));
  const fields = pageFieldsFrom(
    withKnownKeysInLowerCase(file.data),
    context.site.timezone,
    locate,
    context.warn,
  );
  const naming = readName(file, context);
  const heading = fields.title ? undefined : titleAmong(headings, html || (text?.body ?? ''));
  const summary = fields.summary ?? copyText(summaryOf(html));
  const page: Page = {
    url: '',
    source,
    title: heading ?? (naming.name.replace(DATE_PREFIX, '') || (context.site.title ?? 'Home')),
    tags: [],
    summary,
    description: fields.description ?? htmlToText(summary),
    headings,
    links: findLinks(html, text),
    aliases: [],
    isIndex: naming.isIndex,
    ...(heading && { titleIsHeading: true }),
    ...(naming.date && { date: naming.date }),
    ...fields,
  };
  const placing = { naming, data: file.data, title: page.title, date: page.date, locate };
  const path = parts.path ?? freePath(file, placing, parts, context);
  if (nameOf(path) === '404.html') page.unlisted = true;
  page.url = context.urlOf(path);
  moveTo(file, path);
  file.contents = encodeUtf8(html);
  return Object.assign(file, { page });
}
