import type { Switch } from '../../dialects.ts';
import { escapeText } from '../../escape-text.ts';
import { parseAttributes, writeAttributes } from '../attributes.ts';
import { type Cursor, type Found, type InlineSpelling, matchAt } from './place.ts';

function wrapped(cursor: Cursor, [typed = '', inner = '']: string[], start: string, end: string): Found {
  const { standIns } = cursor.reading;
  const sign = typed.slice(0, typed.indexOf(inner, 1));
  const before = standIns.inline({ typed: sign, words: '', html: start });
  const after = standIns.inline({ typed: typed.slice(sign.length + inner.length), words: '', html: end });
  return { length: typed.length, text: before + cursor.inner(inner) + after };
}

const between =
  (name: Switch, pattern: RegExp, element: string): InlineSpelling =>
  (cursor) => {
    const match = cursor.reading.syntax[name] ? matchAt(cursor, pattern) : [];
    const endsInCode = (match[1]?.split('`').length ?? 0) % 2 === 0;
    return endsInCode ? undefined : wrapped(cursor, match, `<${element}>`, `</${element}>`);
  };

export const readMark = between('mark', /^==(?![\s=>])(.+?)(?<![\s=])==(?!=)/s, 'mark');
export const readCarets = between('insert', /^\^\^(?![\s^])(.+?)(?<![\s^])\^\^/s, 'ins');
export const readSuperscript = between('superscript', /^\^((?:[^\s^[\]\\]|\\.)+)\^/, 'sup');
const readSubscript = between('subscript', /^~((?:[^\s~\\]|\\.)+)~(?!~)/, 'sub');
const readPluses = between('insert', /^\+\+(?![\s+,.;)/])(.+?)(?<![\s+])\+\+/s, 'ins');

const KEY_NAMES: Record<string, string> = {
  cmd: '⌘ Cmd',
  command: '⌘ Command',
  'arrow-up': '↑',
  'arrow-down': '↓',
  'arrow-left': '←',
  'arrow-right': '→',
};

export const readKeys: InlineSpelling = (cursor) => {
  const { reading, text, index } = cursor;
  // C++ and g++ start nothing.
  if (/\w/.test(text.charAt(index - 1))) return undefined;
  if (!reading.syntax.keys) return readPluses(cursor);
  const [typed] = matchAt(cursor, /^\+(?:\+(?:[\w-]+|"[^"\n]+"))+\+\+/);
  if (!typed) return undefined;
  const keys = [...typed.matchAll(/"(.+?)"|[\w-]+/g)].map(([key, quoted]) => {
    const usual = key.replace(/\b\w/g, (letter) => letter.toUpperCase()).replaceAll('-', ' ');
    return `<kbd>${escapeText(quoted ?? (Object.hasOwn(KEY_NAMES, key) ? (KEY_NAMES[key] as string) : usual))}</kbd>`;
  });
  const html = `<span class="keys">${keys.join('+')}</span>`;
  return { length: typed.length, text: reading.standIns.inline({ typed, html }) };
};

/** One tilde within a word or before a number is a range or "about", and strikes nothing through. */
export const readTilde: InlineSpelling = (cursor) => {
  const { text, index, sign, reading } = cursor;
  if (sign !== '~') return undefined;
  const [before, after] = [text.charAt(index - 1), text.charAt(index + 1)];
  const isRange = /\d/.test(before) && /\d/.test(after);
  const subscript = isRange ? undefined : readSubscript(cursor);
  if (subscript || !reading.syntax.gfm) return subscript;
  if (!/\d/.test(after) && !(/[^\s(["'*_]/.test(before) && /[\p{L}$€£¥]/u.test(after))) return undefined;
  return { length: 1, text: reading.standIns.inline({ typed: '~', html: '~' }) };
};

const CJK = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\u3000-\u303f\uff00-\uffef]/u;
const PUNCTUATION = /[\p{P}\p{S}]/u;

/** CommonMark wants a space beside the punctuation at the edge of emphasis. Older parsers did not, and these scripts have none. */
export const readTightEmphasis: InlineSpelling = ({ text, index, sign, reading }) => {
  const before = [...text.slice(Math.max(0, index - 2), index)].at(-1) ?? ' ';
  const [after = ' '] = text.slice(index + sign.length, index + sign.length + 2);
  const isMeant = CJK.test(before + after) || (reading.syntax.lenient && sign.length === 2);
  if (sign === '~' || reading.syntax.isPure || /\s/.test(before + after) || !isMeant) return undefined;
  if (PUNCTUATION.test(before) === PUNCTUATION.test(after)) return undefined;
  const letter = reading.standIns.unseen;
  return { length: sign.length, text: PUNCTUATION.test(before) ? letter + sign : sign + letter };
};

export const readFootnote: InlineSpelling = (cursor) => {
  const { text, index, reading } = cursor;
  if (!reading.syntax.inlineFootnotes || !reading.syntax.gfm) return undefined;
  const [typed, note = ''] = matchAt(
    cursor,
    /^\^\[((?:[^[\]\\]|\\.|\[[^[\]]*\]|\[\[[^[\]]*\]\])+)\](?![([*+{])/s,
    5000,
  );
  // `^[a-z]` is a pattern.
  const isWords =
    /\S\s+\S/.test(note) ||
    (/[\p{L}\p{N}.,;!?。，]/u.test(text.charAt(index - 1)) && !/^\^|^\w-\w/.test(note));
  if (!typed || !isWords) return undefined;
  const at = reading.footnotes.push('') - 1;
  const label = `[^note-in-line-${at + 1}]`;
  reading.footnotes[at] = `${label}: ${cursor.inner(note).replaceAll('\n', ' ')}`;
  reading.isRewritten = true;
  return { length: typed.length, text: label };
};

/** Obsidian's `^name` at the end of a block, which links and embeds point to. */
export const readBlockName: InlineSpelling = (cursor) => {
  const { text, index, reading } = cursor;
  const [typed, id] = reading.syntax.wikiLinks ? matchAt(cursor, /^\^([a-z\d-]+)\s*$/i) : [];
  if (!typed || !id || /\S/.test(text.charAt(index - 1))) return undefined;
  const html = `<span id="${id.toLowerCase()}"></span>`;
  return { length: typed.length, text: reading.standIns.inline({ typed, words: '', html }) };
};

/** `{.class}` right behind a link, picture or emphasis, or at the end of a heading or cell. */
export const readAttributes: InlineSpelling = (cursor) => {
  const { text, index, reading, isRow } = cursor;
  const [typed, inner = ''] = reading.syntax.attributes
    ? matchAt(cursor, /^\{((?:[^{}"\n]|"(?:[^"\\\n]|\\.)*")+)\}/)
    : [];
  const isNamed = /^\s*(?::|[#.][\p{L}_])/u.test(inner);
  const values = isNamed || /^\s*[\w-]+=|^\s*data-/.test(inner) ? parseAttributes(inner) : undefined;
  if (!typed || !values || (/^\s*:/.test(inner) && !/[#.=]/.test(inner))) return undefined;
  const isHeading = /^#{1,6}\s/.test(text);
  const isLast = (isRow ? /^\s*(?:\||$)/ : /^[\s#]*$/).test(
    text.slice(index + typed.length, index + typed.length + 50),
  );
  // An id alone is read with the headings.
  if (
    isLast &&
    !isRow &&
    Object.keys(values).join() === 'id' &&
    (isHeading || !/[)\]*_`]/.test(text.charAt(index - 1)))
  )
    return undefined;
  const isBlocks =
    isLast &&
    (isHeading || (isNamed && (isRow || inner.startsWith(':') || reading.syntax.dialect === 'vitepress')));
  const of = /[)\]*_`>]/.test(text.charAt(index - 1)) ? 'inline' : isBlocks ? 'parent' : undefined;
  return (
    of && {
      length: typed.length,
      text: reading.standIns.inline({ typed, words: '', attributes: { values, of } }),
    }
  );
};

/** `[words]{.class}`. */
export const readSpan: InlineSpelling = (cursor) => {
  const match = cursor.reading.syntax.attributes
    ? matchAt(cursor, /^\[([^[\]]+)\]\{([#.][^{}\n]+)\}/, 500)
    : [];
  const values = match[2] && cursor.text[cursor.index - 1] !== ']' ? parseAttributes(match[2]) : undefined;
  return values && wrapped(cursor, match, `<span${writeAttributes(values)}>`, '</span>');
};
