import { type PageFile, rewriteTags, rewriteUrls } from '@millrace/core';
import { isSiteLink } from '@millrace/pages';

/** Respells a page's links within the site, but not its pictures, before they are settled. */
export function respellLinks(file: PageFile, respell: (href: string) => string): void {
  const changed = new Map<string, string>();
  const rewrite = (html: string): string =>
    rewriteTags(html, (tag) => {
      const href = tag.name === 'a' ? tag.get('href') : undefined;
      const other = href && isSiteLink(href) ? respell(href) : href;
      if (!href || !other || other === href) return;
      changed.set(href, other);
      tag.set('href', other);
    });
  const { page } = file;
  const html = rewrite(file.contents.toString());
  if (changed.size === 0) return;
  file.contents = Buffer.from(html);
  page.summary = rewrite(page.summary);
  page.links = page.links.map((link) => ({ ...link, href: changed.get(link.href) ?? link.href }));
}

/** Respells all of a page's relative addresses, its pictures' too. `respell` gives nothing for one that stays. */
export function respellRelativeUrls(file: PageFile, respell: (url: string) => string | undefined): void {
  const { page } = file;
  const respelled = (url: string) => (isSiteLink(url) && !url.startsWith('/') ? respell(url) : undefined);
  file.contents = Buffer.from(rewriteUrls(file.contents.toString(), respelled));
  page.summary = rewriteUrls(page.summary, respelled);
  page.links = page.links.map((link) => ({ ...link, href: respelled(link.href) ?? link.href }));
}
