import {
  type Context,
  escapeHtml,
  type FileData,
  type FileView,
  nameOf,
  type Page,
  rewriteTags,
  Tag,
} from '@millrace/core';
import {
  forbidsIndexing,
  isHtmlFile,
  isOff,
  isOn,
  isOtherFormat,
  privateParentOf,
  robotsOf,
} from '@millrace/pages';
import { toLanguageTag } from '@millrace/text';

export interface Document {
  source: string;
  /** From the top of the site. Pagefind adds the sub-path in the browser, from where it was loaded. */
  url: string;
  content: string;
}

const HTML_TAG = /<html(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*>/i;
const REFRESH = /<meta\s[^<>]*http-equiv=["']?refresh[^<>]*url=/i;
const ROBOTS = /<meta\s(?:[^<>]*\s)?name=["']?robots\b[^<>]*>/i;
const OWN_TITLE = /<[^<>]+\sdata-pagefind-meta=["']?(?:[^"'<>]*,\s*)?title\b/;

type Listing = Pick<Page, 'unlisted' | 'redirect'> & { data: Readonly<FileData> };

export function isSearchable(path: string, page: Listing | undefined): boolean {
  if (!page) return isHtmlFile(path) && nameOf(path) !== '404.html';
  const wish = page.data.search;
  const isOptedOut = isOff(wish) || (forbidsIndexing(robotsOf(page.data)) && !isOn(wish));
  return !page.unlisted && !page.redirect && !isOptedOut && !isOtherFormat(path);
}

/** Whether a file that is no page says in its own tags that it is a redirect, or not to be indexed. */
export function isHiddenHtml(html: string): boolean {
  const robots = ROBOTS.exec(html)?.[0].slice('<meta'.length, -1);
  return REFRESH.test(html) || forbidsIndexing(new Tag('meta', robots ?? '', 0).get('content') ?? '');
}

/** A list repeats other pages, so of a page that shows one only its own text is indexed. */
export function searchedHtml(html: string, textOfList: string | undefined): string {
  if (textOfList === undefined) return HTML_TAG.test(html) ? html : `<html><body>${html}</body></html>`;
  const marker = /<[^<>]+\sdata-pagefind-body/.test(html) ? ' data-pagefind-body' : '';
  return `${HTML_TAG.exec(html)?.[0] ?? '<html>'}<body${marker}>${textOfList}</body></html>`;
}

/** Pagefind would keep `en_US` in an index of its own, apart from `en-US`, and stem none of its words. */
function withLanguage(htmlTag: string, context: Context): string {
  if (!/\slang\s*=/i.test(htmlTag))
    return `<html lang="${escapeHtml(context.site.language)}"${htmlTag.slice('<html'.length)}`;
  return rewriteTags(htmlTag, (tag) => {
    const typed = tag.get('lang');
    if (typed) tag.set('lang', toLanguageTag(typed));
  });
}

/** Pagefind skips HTML with no `<html>`, and takes the first `<h1>` for the title, which may be the site's name. */
function documentOf(file: FileView, context: Context): Document | undefined {
  const { page, source } = file;
  const html = searchedHtml(file.contents.toString(), page?.list && String(page.content));
  if (!page && REFRESH.test(html)) return undefined;
  const title =
    page && !OWN_TITLE.test(html)
      ? `<meta data-pagefind-meta="title[content]" content="${escapeHtml(page.title)}">`
      : '';
  const content = html.replace(HTML_TAG, (tag) => withLanguage(tag, context) + title);
  return { source, url: file.url.slice(context.urlOf('').length - 1), content };
}

/** What Pagefind is given to index. */
export function* documentsOf(context: Context): Generator<Document> {
  for (const file of context.files) {
    const document =
      isSearchable(file.path, file.page) &&
      (file.page || !privateParentOf(file.source, context)) &&
      documentOf(file, context);
    if (document) yield document;
  }
}
