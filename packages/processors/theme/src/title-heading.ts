import { htmlToText, type Page, slugify } from '@millrace/core';
import { headingsIn } from '@millrace/text';

/** A heading in the page's text that says what its title says. */
export interface TitleHeading {
  /** The whole element, for the layout to take out. Absent when it opens a later section, and must stay. */
  element?: string;
  html?: string;
  id?: string;
}

export function titleHeadingOf(page: Page, content: string): TitleHeading | undefined {
  const first = headingsIn(content).next().value;
  if (!first) return undefined;
  const { depth, id, inner: html, start, end } = first;
  const text = htmlToText(html);
  const isSame = text === page.title || (slugify(text) !== '' && slugify(text) === slugify(page.title));
  if (!isSame) return page.titleIsHeading ? {} : undefined;
  if (depth !== 1 && htmlToText(content.slice(0, start)) !== '') {
    return page.titleIsHeading ? {} : undefined;
  }
  return { element: content.slice(start, end), html, ...(id && { id }) };
}
