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

const ATTRIBUTES = String.raw`(?:[^>=]|=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["']))*`;
const MARKUP = new RegExp(
  String.raw`<!--(?:-?>|[\s\S]*?(?:--!?>|$))|<!\[CDATA\[[\s\S]*?\]\]>|<[!?][^>]*>|<(/?)([a-z][^\s/>]*)(?=[\s/>])${ATTRIBUTES}>`,
  'gi',
);
const RAW_TEXT = /^(?:script|style|textarea|title|xmp|iframe|noembed|noframes|plaintext)$/;
/** Stylesheets often give `code` the white space of `pre`; SVG and MathML have rules of their own. */
const VERBATIM = /^(?:pre|listing|code|svg|math)$/;
const KEEPS_SPACE =
  /white-space(?:-collapse)?\s*:\s*(?:pre|break)|whitespace-(?:pre|break)|\scontenteditable|\sclass=["']?mermaid/i;
export const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

type Span = [start: number, end: number];

function nextMarkup(html: string, from: number): RegExpExecArray | null {
  MARKUP.lastIndex = from;
  return MARKUP.exec(html);
}

function endOfRawText(html: string, name: string, from: number): Span {
  // In a script, "<!-- <script>" hides the next end tag.
  const hidden = name === 'script' ? '<!--|-->|<script(?=[\\s/>])|' : '';
  const marks = new RegExp(`${hidden}</${name}(?=[\\s/>])[^>]*>`, 'gi');
  marks.lastIndex = from;
  let depth = 0;
  for (let mark = marks.exec(html); mark && name !== 'plaintext'; mark = marks.exec(html)) {
    if (mark[0] === '<!--') depth ||= 1;
    else if (mark[0] === '-->') depth = 0;
    else if (mark[0][1] !== '/') depth &&= 2;
    else if (depth === 2) depth = 1;
    else return [mark.index, marks.lastIndex];
  }
  return [html.length, html.length];
}

/** An element that is never closed runs to the end, which leaves the rest of the page as it is. */
function endOfElement(html: string, name: string, from: number): Span {
  let depth = 1;
  for (let tag = nextMarkup(html, from); tag; tag = nextMarkup(html, from)) {
    from = tag.index + tag[0].length;
    const inner = tag[2]?.toLowerCase() ?? '';
    const isEmpty = tag[0].endsWith('/>') && /^(?:svg|math)$/.test(name);
    if (inner === name && !isEmpty) depth += tag[1] ? -1 : 1;
    else if (!tag[1] && !isEmpty && RAW_TEXT.test(inner)) [, from] = endOfRawText(html, inner, from);
    if (depth === 0) return [tag.index, from];
  }
  return [html.length, html.length];
}

/** Cuts a page into pieces that, joined, are the page again. Nothing is repaired, so nothing can move. */
export function tokenize(html: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  const add = (kind: Token['kind'], text: string, name = '', body = '', close = ''): void => {
    tokens.push({ kind, text, offset: at, name, body, close });
    at += text.length + body.length + close.length;
  };
  for (let match = nextMarkup(html, at); match; match = nextMarkup(html, at)) {
    if (match.index > at) add('text', html.slice(at, match.index));
    const [text, slash, written] = match;
    const name = written?.toLowerCase();
    if (!name) add(/^<!doctype/i.test(text) ? 'doctype' : 'comment', text);
    else if (slash) add('end', text, name);
    else if (/^(?:svg|math)$/.test(name) && text.endsWith('/>')) add('element', text, name);
    else if (RAW_TEXT.test(name) || VERBATIM.test(name) || (KEEPS_SPACE.test(text) && !VOID.test(name))) {
      const from = at + text.length;
      const [start, end] = (RAW_TEXT.test(name) ? endOfRawText : endOfElement)(html, name, from);
      add('element', text, name, html.slice(from, start), html.slice(start, end));
    } else add('start', text, name);
  }
  if (at < html.length) add('text', html.slice(at));
  return tokens;
}
