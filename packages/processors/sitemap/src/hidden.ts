import { type FileView, type PageView, rewriteTags } from '@millrace/core';
import {
  forbidsIndexing,
  isHtmlFile,
  isMarkdown,
  isOff,
  isUntranslated,
  mayBePage,
  robotsOf,
} from '@millrace/pages';

/** Whether a document's own tags say that it is a redirect, or not for search engines. */
function isHiddenHtml(html: string): boolean {
  if (!/robots|refresh/i.test(html)) return false;
  let isHidden = false;
  rewriteTags(html, (tag) => {
    if (tag.name !== 'meta') return;
    const content = tag.get('content') ?? '';
    isHidden ||=
      (tag.get('name')?.toLowerCase() === 'robots' && forbidsIndexing(content)) ||
      (tag.get('http-equiv')?.toLowerCase() === 'refresh' && /\burl\s*=/i.test(content));
  });
  return isHidden;
}

const asksNoIndex = (page: PageView): boolean => forbidsIndexing(robotsOf(page.data));

/** Whether a file asks to stay out of the sitemap. */
export function isHidden(file: FileView): boolean {
  const { page } = file;
  if (!page) return isHtmlFile(file.path) && isHiddenHtml(file.contents.toString());
  if (page.redirect !== undefined || isOff(page.data.sitemap) || isUntranslated(page)) return true;
  if (asksNoIndex(page)) return true;
  // Reading the HTML of every post would make each edit of one cost a pass over them all.
  const mayHaveOwnTags = page.unlisted ? !page.list : mayBePage(file.source) && !isMarkdown(file.source);
  return mayHaveOwnTags && isHiddenHtml(file.contents.toString());
}
