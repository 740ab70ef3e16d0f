import { type Context, escapeHtml, type FileView, nameOf, rewriteTags } from '@millrace/core';
import { forbidsIndexing, robotsOf } from '@millrace/pages';
import { toLanguageTag } from '@millrace/text';

export interface Document {
  source: string;
  /** From the top of the site. Pagefind adds the sub-path in the browser, from where it was loaded. */
  url: string;
  content: string;
}

const HTML_NAME = /\.html?$/i;
/** A page may have any name, as `releases/1.80.0` does, but with these it is not HTML. */
const OTHER_FORMAT = /\.(?:xml|json|txt|atom|rss|xsl|css|svg|csv|ics|webmanifest)$/i;
const HTML_TAG = /<html(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*>/i;
const REFRESH = /<meta\s[^<>]*http-equiv=["']?refresh[^<>]*url=/i;
const OWN_TITLE = /<[^<>]+\sdata-pagefind-meta=["']?(?:[^"'<>]*,\s*)?title\b/;

export function isSearchable(file: FileView): boolean {
  const { page, path } = file;
  if (!page) return HTML_NAME.test(path) && nameOf(path) !== '404.html';
  const wish = String(page.data.search);
  const isOptedOut =
    /^(?:false|no|off)$/i.test(wish) ||
    (forbidsIndexing(robotsOf(page.data)) && !/^(?:true|yes|on)$/i.test(wish));
  return !page.unlisted && !page.redirect && !isOptedOut && !OTHER_FORMAT.test(path);
}

/** A list repeats other pages, so of a page that shows one only its own text is indexed. */
function htmlOf(file: FileView): string {
  const html = file.contents.toString();
  const { page } = file;
  if (!page?.list) return html;
  const marker = /<[^<>]+\sdata-pagefind-body/.test(html) ? ' data-pagefind-body' : '';
  return `${HTML_TAG.exec(html)?.[0] ?? '<html>'}<body${marker}>${page.content}</body></html>`;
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
export function documentOf(file: FileView, context: Context): Document | undefined {
  const { page, source } = file;
  const given = htmlOf(file);
  if (!page && REFRESH.test(given)) return undefined;
  const html = HTML_TAG.test(given) ? given : `<html><body>${given}</body></html>`;
  const title =
    page && !OWN_TITLE.test(html)
      ? `<meta data-pagefind-meta="title[content]" content="${escapeHtml(page.title)}">`
      : '';
  const content = html.replace(HTML_TAG, (tag) => withLanguage(tag, context) + title);
  return { source, url: file.url.slice(context.urlOf('').length - 1), content };
}
