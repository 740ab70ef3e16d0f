import type { Context } from '@millrace/contract';
import { moveTo, type SiteFile } from '@millrace/contract';
import { copyText, DATE_PREFIX, encodeUtf8, htmlToText, nameOf } from '@millrace/text';
import { type AddressStyle, freePath, readName } from './address/address.ts';
import { findLinks } from './links/find-links.ts';
import type { Heading, Page, PageFile } from './page.ts';
import { type Locate, pageFieldsFrom, withKnownKeysInLowerCase } from './source/known-keys.ts';
import type { PageText } from './source/source.ts';
import { summaryOf } from './summary.ts';
import { titleAmong } from './title.ts';

export interface PageParts extends AddressStyle {
  html: string;
  headings?: Heading[];
  /** What `readPage` returned, so that warnings and links know their lines. */
  text?: PageText;
  /** The output path, where neither the file's name nor its front matter should decide. */
  path?: string;
}

/** Turns a file into a page: sets its contents, works out `file.page` from `file.data`, and moves it. */
export function makePage(file: SiteFile, context: Context, parts: PageParts): PageFile {
  const { html, text } = parts;
  const headings = (parts.headings ?? []).map((heading) => ({ ...heading, text: copyText(heading.text) }));
  const { source } = file.origin;
  const locate: Locate = text?.locate ?? (() => ({ file: source }));
  const data = withKnownKeysInLowerCase(file.data);
  const fields = pageFieldsFrom(data, context.site.timezone, locate, context.warn);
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
  const placing = { naming, data, title: page.title, date: page.date, locate };
  const path = parts.path ?? freePath(file, placing, parts, context);
  if (nameOf(path) === '404.html') page.unlisted = true;
  page.url = context.urlOf(path);
  moveTo(file, path);
  file.contents = encodeUtf8(html);
  if (file.awaits) delete file.awaits;
  return Object.assign(file, { page });
}
