import { endOfRawText, nextMarkup, type Span } from '@millrace/text';

export interface Token {
  /** An `element` is whole, from start tag to end tag, and its white space matters. */
  kind: 'text' | 'comment' | 'doctype' | 'start' | 'end' | 'element';
  /** As written. For an element, its start tag. */
  text: string;
  offset: number;
  name: string;
  /** For an element: what is between its tags, and its end tag. */
  body: string;
  close: string;
}

const RAW_TEXT = /^(?:script|style|textarea|title|xmp|iframe|noembed|noframes|plaintext)$/;
/** Stylesheets often give `code` the white space of `pre`; SVG and MathML have rules of their own. */
const VERBATIM = /^(?:pre|listing|code|svg|math)$/;
const KEEPS_SPACE =
  /white-space(?:-collapse)?\s*:\s*(?:pre|break)|whitespace-(?:pre|break)|\scontenteditable|\sclass=["']?mermaid/i;
export const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/** An element that is never closed runs to the end, which leaves the rest of the page as it is. */
function endOfElement(html: string, name: string, from: number): Span {
  let depth = 1;
  for (let tag = nextMarkup(html, from); tag; tag = nextMarkup(html, from)) {
    from = tag.end;
    const isEmpty = html.startsWith('/>', from - 2) && /^(?:svg|math)$/.test(name);
    if (isEmpty) continue;
    if (tag.name === name) depth += tag.kind === 'end' ? -1 : 1;
    else if (tag.kind === 'start' && RAW_TEXT.test(tag.name)) from = endOfRawText(html, tag.name, from).end;
    if (depth === 0) return tag;
  }
  return { start: html.length, end: html.length };
}

/** Cuts a page into pieces that, joined, are the page again. Nothing is repaired, so nothing can move. */
export function tokenize(html: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  const add = (kind: Token['kind'], text: string, name = '', body = '', close = ''): void => {
    tokens.push({ kind, text, offset: at, name, body, close });
    at += text.length + body.length + close.length;
  };
  for (let markup = nextMarkup(html, at); markup; markup = nextMarkup(html, at)) {
    if (markup.start > at) add('text', html.slice(at, markup.start));
    const { kind, name } = markup;
    const text = html.slice(markup.start, markup.end);
    if (!name) add(/^<!doctype/i.test(text) ? 'doctype' : 'comment', text);
    else if (kind === 'end') add('end', text, name);
    else if (/^(?:svg|math)$/.test(name) && text.endsWith('/>')) add('element', text, name);
    else if (RAW_TEXT.test(name) || VERBATIM.test(name) || (KEEPS_SPACE.test(text) && !VOID.test(name))) {
      const from = at + text.length;
      const { start, end } = (RAW_TEXT.test(name) ? endOfRawText : endOfElement)(html, name, from);
      add('element', text, name, html.slice(from, start), html.slice(start, end));
    } else add('start', text, name);
  }
  if (at < html.length) add('text', html.slice(at));
  return tokens;
}
