import { type PageText, SiteError } from '@millrace/core';

/** Past this, both parsers take time or memory by the square. Only a longer line can exceed it. */
const MOST = 1000;

const CONTAINERS = new RegExp(
  String.raw`^(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)]|\[\^[^\s\]]+\]:)[ \t])){${MOST + 1}}`,
);
const INLINE_MARKS = /\[|\]|(?<![^\s*_~])[*_](?=\S)|(?<=\S)[*_](?![^\s*_~.,;:!?)])/g;

function inlineDepth(line: string): number {
  let [depth, deepest] = [0, 0];
  for (const { 0: mark, index } of line.matchAll(INLINE_MARKS)) {
    const opens = mark === '[' || (mark !== ']' && /^[\s*_~]?$/.test(line.charAt(index - 1)));
    depth = Math.max(0, depth + (opens ? 1 : -1));
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

function faultOf(line: string): string | undefined {
  if (CONTAINERS.test(line)) return `Quotes or lists are nested more than ${MOST} levels deep.`;
  if (!/[^-\s|:>]/.test(line) && line.split(/-[\s:]*\|/).length > MOST + 1) {
    return `This table has more than ${MOST} columns.`;
  }
  return inlineDepth(line) > MOST
    ? `Brackets or emphasis are nested more than ${MOST} levels deep.`
    : undefined;
}

/** Refuses Markdown that no one writes and that would hold up the build. */
export function checkLimits({ body, bodyLine }: PageText): void {
  for (let start = 0, line = bodyLine; start + MOST < body.length; line++) {
    const end = body.indexOf('\n', start) + 1 || body.length;
    const message = end - start > MOST ? faultOf(body.slice(start, end)) : undefined;
    if (message) throw new SiteError({ line, message, remedy: 'Simplify it, or exclude the file.' });
    start = end;
  }
}
