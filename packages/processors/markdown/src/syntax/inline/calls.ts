import { escapeText } from '../../escape-text.ts';
import { parseAttributes } from '../attributes.ts';
import type { Reading } from '../reading.ts';
import { type CallTag, htmlOfJsx, isComponentName, jsxAt, shortcodeAt } from '../tags.ts';
import { type InlineSpelling, matchAt } from './place.ts';

export function componentAt(text: string, at: number, reading: Reading): CallTag | undefined {
  if (text[at] === '{') return reading.syntax.components ? shortcodeAt(text, at) : undefined;
  const tag = reading.readsTags ? jsxAt(text, at, reading.imports) : undefined;
  return tag && isComponentName(tag.name) ? tag : undefined;
}

/** A call within a line. Its body stays where it is, and is read as Markdown. */
export const readCall: InlineSpelling = (cursor) => {
  const { text, index, reading, source } = cursor;
  const tag = componentAt(text, index, reading);
  if (!tag) return undefined;
  const { name, args, positional, typed } = tag;
  const { calls, openCalls, standIns } = reading;
  const put = (html: string, startsBlock = false) => ({
    length: typed.length,
    text: standIns.inline({ typed, html, words: '', fitsTag: true, startsBlock }),
  });
  if (tag.edge === 'end') {
    const depth = openCalls.findLastIndex((number) => calls[number]?.name === name);
    return depth === -1 ? undefined : put(`<!--/component ${openCalls.splice(depth)[0]}-->`);
  }
  const at = cursor.line();
  const pair = tag.edge === 'start' ? source.pairOf(tag, at) : undefined;
  if (pair) source.usePair(tag, at);
  if (
    pair &&
    name === 'highlight' &&
    text.startsWith(typed + pair.body + pair.end, index) &&
    !reading.hasOwn(name)
  )
    return {
      ...put(`<code>${escapeText(pair.body.trim())}</code>`),
      length: (typed + pair.body + pair.end).length,
    };
  const isWhole = pair !== undefined && text.trim() === typed + pair.body + pair.end;
  const call = { name, args, positional, line: source.lineInPage(at), inline: !isWhole };
  const { start, end } = reading.call(pair ? { ...call, source: pair.body } : call);
  if (pair) openCalls.push(calls.length - 1);
  return put(pair ? start : start + end, isWhole);
};

/** An ordinary element in MDX, whose attributes may be spelled as JSX has them. */
export const readJsxElement: InlineSpelling = ({ text, index, reading }) => {
  const tag = reading.isMdx ? jsxAt(text, index, reading.imports) : undefined;
  if (!tag || !/\{|className|\/>$/.test(tag.typed)) return undefined;
  reading.isRewritten = true;
  return { length: tag.typed.length, text: htmlOfJsx(tag) };
};

/** The two expressions of MDX that need not be run: a comment, and a string. */
export const readExpression: InlineSpelling = (cursor) => {
  const { reading } = cursor;
  const [typed, id, , words] = reading.isMdx
    ? matchAt(cursor, /^\{(?:\/\*\s*(#\S+(?=\s*\*))?.*?\*\/|(['"`])([^'"`]*)\2)\}/s)
    : [];
  if (!typed) return undefined;
  reading.isRewritten = true;
  const text = words
    ? reading.standIns.inline({ typed, words, html: escapeText(words) })
    : id
      ? `{${id}}`
      : '';
  return { length: typed.length, text };
};

/** An icon as Material for MkDocs spells it. */
export const readIcon: InlineSpelling = (cursor) => {
  const { reading, source } = cursor;
  const [typed, name, attributes] = matchAt(cursor, /^:([a-z]+-[a-z\d-]+):(?:\{([^{}]*)\})?/);
  if (!typed || !reading.syntax.emoji || !reading.syntax.components) return undefined;
  const line = source.lineInPage(cursor.line());
  const args = { ...(attributes && parseAttributes(attributes)) };
  const { start, end } = reading.call({ name: 'icon', args, positional: [name], line, inline: true });
  return { length: typed.length, text: reading.standIns.inline({ typed, words: '', html: start + end }) };
};
