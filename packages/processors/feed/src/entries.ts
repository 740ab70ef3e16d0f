import { type Context, type PageView, resolveUrl, rewriteUrls } from '@millrace/core';
import { changedAt, ownLanguageOf, withOwnIds } from '@millrace/pages';
import type { Options } from './options.ts';

/** A page as every format shows it. All URLs are absolute. */
export interface Entry {
  id: string;
  url: string;
  title: string;
  published?: Date;
  /** Never before `published`. */
  updated?: Date;
  /** Absent unless the page names its own. */
  language?: string;
  author?: string;
  tags: string[];
  summaryHtml: string;
  summaryText: string;
  /** Absent when feeds carry only summaries. */
  html?: string;
}

export interface Channel {
  /** The feed's own address. */
  url: string;
  homeUrl: string;
  title: string;
  description?: string;
  author?: string;
  language: string;
  entries: Entry[];
}

/** When the newest entry changed: the build's clock would make every build's feed differ. */
export function lastChangeOf({ entries }: Channel): Date | undefined {
  return entries
    .map(({ published, updated }) => updated ?? published)
    .reduce((latest, date) => (date && !(latest && date < latest) ? date : latest), undefined);
}

/** Atom wants an IRI. One that already is, as on a site that moved here, is kept to the letter. */
function idOf(id: string, siteUrl: string): string {
  if (/^[a-z][a-z\d+.-]*:[^\s<>"{}|\\^`]+$/i.test(id)) return id;
  return `${siteUrl}#${encodeURIComponent(Buffer.from(id).toString())}`;
}

/** A page that is a whole document brings its own head, which has no place in an entry. */
function withoutHead(html: string): string {
  if (!/^\s*<(?:!doctype|html)\b/i.test(html)) return html;
  return /<body\b[^>]*>([\s\S]*?)(?:<\/body\s*>|$)/i.exec(html)?.[1] ?? html;
}

function toEntry(page: PageView, siteUrl: string, options: Options): Entry {
  const url = resolveUrl(page.absoluteUrl, siteUrl);
  const absolute = (html: string): string => rewriteUrls(html, (link) => resolveUrl(link, url)).trim();
  return {
    id: page.id ? idOf(page.id, siteUrl) : url,
    url,
    title: page.title,
    published: page.date,
    updated: page.updated && changedAt(page),
    language: ownLanguageOf(page.data),
    author: page.author,
    tags: page.tags,
    summaryHtml: absolute(String(page.summary)),
    summaryText: page.description,
    html: options.content === 'full' ? absolute(withoutHead(withOwnIds(page.content))) : undefined,
  };
}

/** Reads each page once, however many feeds show it. */
export function entryReader(siteUrl: string, context: Context<Options>): (pages: PageView[]) => Entry[] {
  const entries = new Map<PageView, Entry>();
  const sourceWithId = new Map<string, string>();
  const read = (page: PageView): Entry => {
    const entry = toEntry(page, siteUrl, context.options);
    const rival = sourceWithId.get(entry.id);
    if (rival) {
      context.warn({
        file: page.source,
        message: `Its id "${page.id ?? entry.id}" is also that of ${rival}, so feed readers will show only one of them.`,
        remedy: 'Give each page its own id.',
      });
    }
    sourceWithId.set(entry.id, page.source);
    entries.set(page, entry);
    return entry;
  };
  return (pages) => pages.map((page) => entries.get(page) ?? read(page));
}
