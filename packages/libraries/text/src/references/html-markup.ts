/**
 * Where the pieces of HTML begin and end, by the rules that browsers follow. Whatever is never closed
 * runs to the end of the text, so no search starts twice and the time is linear.
 */

export interface Span {
  start: number;
  end: number;
}

export interface Markup extends Span {
  /** `other` is a comment, doctype, CDATA section or processing instruction, or a tag that is cut short. */
  kind: 'start' | 'end' | 'other';
  /** In lower case; empty for `other`. */
  name: string;
}

/** From the name's start to the value's end. */
export interface Attribute extends Span {
  /** In lower case. */
  name: string;
  /** As written, without its quotes. */
  value: string;
  valueStart: number;
}

const SPACE = String.raw` \t\n\f\r`;
export const TAG_NAME = `[a-z][^${SPACE}/>]*`;
const OPENING = new RegExp(`<(?:(/?)(${TAG_NAME})|!--|!\\[CDATA\\[|[!?])`, 'gi');
const ATTRIBUTE = new RegExp(
  `([${SPACE}/]*)([^${SPACE}/>][^${SPACE}/>=]*)(?:([${SPACE}]*=[${SPACE}]*)(?:"([^"]*)"?|'([^']*)'?|([^${SPACE}>]*)))?`,
  'y',
);
/** Those of nearly every tag, which can be passed in one step. */
export const USUAL_ATTRIBUTES = String.raw`(?: [\w:-]+(?:="[^"]*")?){0,16}(?: ?/)?`;
const USUAL_END = new RegExp(`${USUAL_ATTRIBUTES}>`, 'y');
const COMMENT_END = /--!?>/g;
const rawTextMarks = new Map<string, RegExp>();

function after(html: string, mark: string, from: number): number {
  const at = html.indexOf(mark, from);
  return at === -1 ? html.length : at + mark.length;
}

/** The offset after the `>` of the tag whose name ends at `from`, or -1 if it has none. */
export function endOfTag(html: string, from: number): number {
  USUAL_END.lastIndex = from;
  if (USUAL_END.test(html)) return USUAL_END.lastIndex;
  let at = from;
  for (ATTRIBUTE.lastIndex = at; ATTRIBUTE.test(html); ) at = ATTRIBUTE.lastIndex;
  const close = html.indexOf('>', at);
  return close === -1 ? -1 : close + 1;
}

/** `from` is the offset after `<!--`. */
export function endOfComment(html: string, from: number): number {
  if (html.startsWith('>', from) || html.startsWith('->', from)) return after(html, '>', from);
  COMMENT_END.lastIndex = from;
  return COMMENT_END.test(html) ? COMMENT_END.lastIndex : html.length;
}

/** The end tag of an element such as `script` or `style`, whose text starts at `from`. */
export function endOfRawText(html: string, name: string, from: number): Span {
  // In a script, "<!-- <script>" hides the next end tag.
  const hidden = name === 'script' ? '<!--|-->|<script(?=[\\s/>])|' : '';
  const marks = rawTextMarks.get(name) ?? new RegExp(`${hidden}</${name}(?=[\\s/>])[^>]*>?`, 'gi');
  rawTextMarks.set(name, marks);
  marks.lastIndex = from;
  let depth = 0;
  for (let mark = marks.exec(html); mark && name !== 'plaintext'; mark = marks.exec(html)) {
    if (mark[0] === '<!--') depth ||= 1;
    else if (mark[0] === '-->') depth = 0;
    else if (mark[0][1] !== '/') depth &&= 2;
    else if (depth === 2) depth = 1;
    else return { start: mark.index, end: marks.lastIndex };
  }
  return { start: html.length, end: html.length };
}

/** The first thing at or after `from` that is not text. */
export function nextMarkup(html: string, from: number): Markup | undefined {
  OPENING.lastIndex = from;
  const match = OPENING.exec(html);
  if (!match) return undefined;
  const [opening, slash, name] = match;
  const [start, inside] = [match.index, OPENING.lastIndex];
  let end: number;
  if (name) end = endOfTag(html, inside);
  else if (opening === '<!--') end = endOfComment(html, inside);
  else end = after(html, opening.endsWith('[') ? ']]>' : '>', inside);
  if (name && end !== -1) return { kind: slash ? 'end' : 'start', name: name.toLowerCase(), start, end };
  return { kind: 'other', name: '', start, end: end === -1 ? html.length : end };
}

/** The first attribute at or after `from`, in the text between a tag's name and its `>`. */
export function nextAttribute(text: string, from: number): Attribute | undefined {
  ATTRIBUTE.lastIndex = from;
  const match = ATTRIBUTE.exec(text);
  if (!match) return undefined;
  const name = match[2] as string;
  const quoted = match[4] ?? match[5];
  const start = from + (match[1] as string).length;
  return {
    name: name.toLowerCase(),
    value: quoted ?? match[6] ?? '',
    valueStart: start + name.length + (match[3]?.length ?? 0) + (quoted === undefined ? 0 : 1),
    start,
    end: ATTRIBUTE.lastIndex,
  };
}
