import { type PageText, SiteError } from '@millrace/core';

/** Past these, the parsers take time or memory by the square. */
const DEEPEST = 1000;
const MOST_CELLS = 1_000_000;
/** Shorter lines can do no harm, and are not looked at. */
const LONG_LINE = 100;

const CONTAINERS = new RegExp(
  String.raw`^(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)]|\[\^[^\s\]]+\]:)[ \t])){${DEEPEST + 1}}`,
);
const TOO_DEEP = `Brackets or emphasis are nested more than ${DEEPEST} levels deep.`;

/** An estimate for emphasis marks: they open after a space, and else close unless a word goes on. */
function directionOf(before: string, after: string): number {
  if (before.trim() === '') return after.trim() === '' ? 0 : 1;
  return /[\p{L}\p{N}]/u.test(after) ? 0 : -1;
}

/** Only pairs count: a thousand `*pointers` in a code sample nest nothing. */
function isTooDeep(text: string): boolean {
  let [depth, peak] = [0, 0];
  for (const { 0: marks, index } of text.length > DEEPEST ? text.matchAll(/\[+|\]+|[*_]+/g) : []) {
    const direction =
      { '[': 1, ']': -1 }[marks.charAt(0)] ??
      directionOf(text.charAt(index - 1), text.charAt(index + marks.length));
    depth = Math.max(0, depth + direction * marks.length);
    peak = Math.max(peak, depth);
    if (peak - depth > DEEPEST) return true;
  }
  return false;
}

/** Short rows are filled up, so a small table with a wide head can ask for gigabytes. */
function cellsOf(rule: string, body: string, rowsStart: number): number {
  const columns = rule.match(/-[\s:]*\|/g)?.length ?? 0;
  if (columns < 2) return 0;
  const end = body.indexOf('\n\n', rowsStart - 1);
  return columns * body.slice(rowsStart, end === -1 ? undefined : end).split('\n').length;
}

function faultOf(body: string, start: number, end: number): string | undefined {
  const line = body.slice(start, end);
  if (!/[^-\s|:>]/.test(line) && cellsOf(line, body, end) > MOST_CELLS) {
    return `This table has more than ${MOST_CELLS} cells.`;
  }
  if (line.length <= DEEPEST) return undefined;
  if (CONTAINERS.test(line)) return `Quotes or lists are nested more than ${DEEPEST} levels deep.`;
  return isTooDeep(line) ? TOO_DEEP : undefined;
}

function refuse(message: string, line: number): never {
  throw new SiteError({ line, message, remedy: 'Simplify it, or exclude the file.' });
}

/** Refuses Markdown that no one writes and that would hold up the build. */
export function checkLimits({ body, bodyLine }: PageText): void {
  for (let start = 0, line = bodyLine; start + LONG_LINE < body.length; line++) {
    const end = body.indexOf('\n', start) + 1 || body.length;
    const message = end - start > LONG_LINE ? faultOf(body, start, end) : undefined;
    if (message) refuse(message, line);
    start = end;
  }
}

/** unified is also slow on nesting that spreads over many lines, which satteri takes in its stride. */
export function checkParagraphs({ body, bodyLine }: Pick<PageText, 'body' | 'bodyLine'>): void {
  let line = bodyLine;
  for (const paragraph of body.split('\n\n')) {
    if (isTooDeep(paragraph)) refuse(TOO_DEEP, line);
    line += paragraph.split('\n').length + 1;
  }
}
