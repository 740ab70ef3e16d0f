import { decodeUtf8, headingsIn, splitUrl } from '@millrace/text';
import { contentToText } from '../figures.ts';
import { findLinks } from '../links/find-links.ts';
import type { Heading, Link, Page, PageFile } from '../page.ts';
import { setContent } from '../set-content.ts';
import { titleAmong } from '../title.ts';
import { type Replaced, withoutCallMarks } from './calls.ts';

/** What a heading shows beside its words: footnote marks and badges. */
const ASIDE = /<sup><a [^<>]*data-footnote-ref.*?<\/sup>|<span class="badge[ "].*?<\/span>/gs;

function headingsAfter(page: Page, before: string, html: string): Heading[] {
  const written = new Map([...headingsIn(before)].map(({ id, inner }) => [id, inner]));
  const known = new Map(page.headings.map((heading) => [heading.id, heading]));
  return [...headingsIn(html)].flatMap(({ depth, id, inner }) => {
    if (id && written.get(id) === inner) return known.get(id) ?? [];
    return { depth, text: contentToText(inner.replace(ASIDE, '')), ...(id && { id }) };
  });
}

/** A link that was there keeps its line, and its target if it has been settled. */
function linksAfter(page: Page, { html, lines }: Replaced): Link[] {
  const known = new Map<string, Link[]>();
  for (const link of page.links.toReversed()) {
    const current = link.url ?? link.href;
    if (!known.get(current)?.push(link)) known.set(current, [link]);
  }
  return findLinks(html, undefined).map(({ href }) => {
    const line = lines.get(href) ?? lines.get(splitUrl(href).path);
    return known.get(href)?.pop() ?? { href, ...(line && { line }) };
  });
}

/** Gives a page new content, and the summary, headings and links that go with it. */
export function replaceContent(file: PageFile, replaced: Replaced): void {
  const { page } = file;
  const before = decodeUtf8(file.contents);
  const html = withoutCallMarks(replaced.html);
  setContent(file, before, html);
  page.headings = headingsAfter(page, before, html);
  if (page.titleIsHeading) page.title = titleAmong(page.headings, html) ?? page.title;
  page.links = linksAfter(page, { ...replaced, html });
}
