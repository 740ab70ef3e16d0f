import { htmlToText, type Page, slugify } from '@millrace/core';
import { contentToText } from '@millrace/pages';
import { decodeUtf8, headingsIn } from '@millrace/text';

/** A heading in the page's text that says what its title says. */
export interface TitleHeading {
  /** The whole element, for the layout to take out. Absent when it opens a later section, and must stay. */
  element?: string;
  html?: string;
  id?: string;
}

export function titleHeadingOf(page: Page, bytes: Buffer): TitleHeading | undefined {
  // The first heading is mostly near the top, and decoding the rest would cost more than all else here.
  let content = bytes.toString('utf8', 0, bytes.indexOf('</h') + '</h1>'.length);
  let first = headingsIn(content).next().value;
  if (!first) {
    content = decodeUtf8(bytes);
    first = headingsIn(content).next().value;
  }
  if (!first) return undefined;
  const { depth, id, inner: html, start, end } = first;
  const text = contentToText(html);
  const isSame = text === page.title || (slugify(text) !== '' && slugify(text) === slugify(page.title));
  // A page that its navigation names in other words still opens with its own heading.
  const opensPage = page.titleIsHeading && depth === 1 && content.slice(0, start).trim() === '';
  if (!isSame && !opensPage) return page.titleIsHeading ? {} : undefined;
  if (depth !== 1 && htmlToText(content.slice(0, start)) !== '') {
    return page.titleIsHeading ? {} : undefined;
  }
  return { element: content.slice(start, end), html, ...(id && { id }) };
}
