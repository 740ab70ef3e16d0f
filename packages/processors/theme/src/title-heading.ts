import { htmlToText, type Page, slugify, unescapeHtml } from '@millrace/core';

const FIRST_HEADING = /<h([1-6])((?:\s[^<>]*)?)>([\s\S]*?)<\/h\1>/i;

/** A heading in the page's text that says what its title says. */
export interface TitleHeading {
  /** The whole element, for the layout to take out. Absent when it opens a later section, and must stay. */
  element?: string;
  html?: string;
  id?: string;
}

export function titleHeadingOf(page: Page, content: string): TitleHeading | undefined {
  const match = FIRST_HEADING.exec(content);
  if (!match) return undefined;
  const [element, depth, attributes = '', html = ''] = match;
  const text = htmlToText(html);
  const isSame = text === page.title || (slugify(text) !== '' && slugify(text) === slugify(page.title));
  if (!isSame) return page.titleIsHeading ? {} : undefined;
  if (depth !== '1' && htmlToText(content.slice(0, match.index)) !== '') {
    return page.titleIsHeading ? {} : undefined;
  }
  const id = /\sid="([^"]*)"/.exec(attributes)?.[1];
  return { element, html, ...(id && { id: unescapeHtml(id) }) };
}
