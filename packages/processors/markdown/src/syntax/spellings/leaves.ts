import { parseAttributes } from '../attributes.ts';
import type { Spelling } from '../blocks/spelling.ts';
import { formula, isTex, unescapeTex } from '../inline/math.ts';

export const readAbbreviation: Spelling = (text, _line, { reading, out }) => {
  const [, short, meaning = ''] =
    (reading.syntax.abbreviations && /^\*\[([^\]]+)\] ?:(.*)$/.exec(text)) || [];
  if (!short) return false;
  reading.abbreviations.set(short.trim(), meaning.trim());
  out.startBlock();
  out.mark({});
  return true;
};

/** `{: .class}` on a line of its own belongs to the block above it, or after a blank line to the one below. */
export const readAttributeLine: Spelling = (text, _line, reader) => {
  const { reading, out, source } = reader;
  if (!reading.syntax.attributes) return false;
  const isKramdowns = /^\{:(?::options .*\/|:nomarkdown|\/(?:nomarkdown)?)\}\s*$/.test(text);
  const [, inner = ''] = /^\{(:.+|\s*(?:[#.][a-z_]|class=|id=|style=).*)\}\s*$/i.exec(text) ?? [];
  const values = parseAttributes(inner);
  const isComment = text.trimEnd() === '{::comment}' && source.find('{:/') !== undefined;
  const isFirst = reader.wasBlank || (!out.paragraph && out.isAtStart);
  const isAlone = isFirst && !source.lines[source.at + 1]?.trim();
  if (!(values || isKramdowns || isComment) || (values && isAlone && !inner.startsWith(':'))) return false;
  out.startBlock();
  if (isComment) source.at = source.find('{:/') ?? source.at;
  out.mark(values ? { attributes: { values, of: isFirst && !isAlone ? 'next' : 'previous' } } : {});
  return true;
};

const OPENING = /^(?:\$\$|\\{1,2}\[|\\begin\{((?:equation|align|alignat|gather|multline|eqnarray|CD)\*?)\})/;
const LONGEST_FORMULA = 500;
const FENCE = /^[\s>]*(?:```|~~~|#{1,6} )/;

/** A formula with lines of its own, which may be blank or look like list items. */
export const readMathBlock: Spelling = (text, _line, reader) => {
  const { reading, out, source } = reader;
  const [opening, environment] = (reading.syntax.math && OPENING.exec(text)) || [];
  if (!opening) return false;
  const closing = environment ? `\\end{${environment}}` : opening.replace('[', ']');
  const isOneLine = text.includes(closing, opening.length);
  const last = isOneLine ? source.at : (source.find(closing) ?? Number.POSITIVE_INFINITY);
  if (last - source.at > LONGEST_FORMULA || last > (source.find(FENCE) ?? last)) return false;
  const lastText = isOneLine ? text.slice(opening.length) : (source.lines[last] as string);
  const after = lastText.slice(lastText.indexOf(closing) + closing.length);
  if (!/^\s*[.,;]?\s*$/.test(after) || (isOneLine && after.trim())) return false;
  // These are the end of a formula that began within the paragraph.
  const open = out.paragraph?.lines.map((line) => line.text).join('\n') ?? '';
  if (opening === '$$' && open.replace(/`[^`]*`/g, '').split('$$').length % 2 === 0) return false;
  if (isOneLine && out.paragraph && reading.syntax.dialect === 'jekyll') return false;
  const inner = [text.slice(opening.length), ...source.lines.slice(source.at + 1, last + 1)].join('\n');
  const tex = inner.slice(0, inner.lastIndexOf(closing));
  if (!tex.trim() || (opening.endsWith('[') && text.trim() !== opening && !isTex(tex, true))) return false;
  let typed = text;
  while (source.at < last) typed += `\n${reader.nextLine().rest}`;
  typed = typed
    .trimEnd()
    .replace(/[.,;]$/, '')
    .trimEnd();
  if (after.trim() && !environment) typed = typed.slice(0, -closing.length) + after.trim() + closing;
  out.startBlock();
  out.mark({ html: `${formula(opening === '\\\\[' ? unescapeTex(typed) : typed, 'block', reading)}\n` });
  return true;
};
