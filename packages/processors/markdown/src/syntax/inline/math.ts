import { escapeText } from '../../escape-text.ts';
import type { Reading } from '../reading.ts';
import { type Cursor, type Found, type InlineSpelling, matchAt } from './place.ts';

type Kind = 'inline' | 'display' | 'block';

/** The delimiters stay, so that without the math step a script can still typeset it. */
export function formulaHtml(typed: string, kind: Kind): string {
  const name = kind === 'block' ? 'div' : 'span';
  return `<${name} class="math math-${kind === 'inline' ? kind : 'display'}">${escapeText(typed)}</${name}>`;
}

export function formula(typed: string, kind: Kind, reading: Reading): string {
  reading.hasMath = true;
  return formulaHtml(typed, kind);
}

const TEX_SIGN = /\\[a-zA-Z]|(?<!\\)[\^_]|[=≤≥]/;

/** `\(see below\)` and `\[1\]` are how some programs write plain brackets. */
export function isTex(inner: string, isSquare: boolean): boolean {
  if (/:\/\/|`|\]\(/.test(inner)) return false;
  const hasWords = /(?<![\\{\p{L}])\p{L}{3}/u.test(inner);
  if (/\\[a-zA-Z]/.test(inner) || (TEX_SIGN.test(inner) && !/\p{L}{4}/u.test(inner))) return true;
  if (isSquare) return !hasWords && /\w\s*[+*/<>]\s*\w/.test(inner);
  return !hasWords && /[a-z]/i.test(inner);
}

/** As Markdown would leave it for a script to read. */
export const unescapeTex = (typed: string): string => typed.replace(/\\([\\_*])/g, '$1');

function found(typed: string, tex: string, isDisplay: boolean, { reading, isRow, isHtml }: Cursor): Found {
  const unescaped = isHtml
    ? tex.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&')
    : tex;
  const html = formula(
    isRow ? tex.replaceAll('\\|', '|') : unescaped,
    isDisplay ? 'display' : 'inline',
    reading,
  );
  return { length: typed.length, text: reading.standIns.inline({ typed, html }) };
}

/** Prices and the variables of a shell have dollars too. */
function isProse(inner: string, before: string, after: string): boolean {
  if (/^\s|\s$/.test(inner) || /^\d/.test(after) || /[a-z\d]/i.test(before)) return true;
  if (/^[\w{(]/.test(after) && (/[-/:;,.(=+_|"'[]$/.test(inner) || /^[A-Z_]{2}|^\{/.test(after))) return true;
  if (TEX_SIGN.test(inner) && !/^[A-Z]{2,}_/.test(inner)) return false;
  return /^[\d.,]+[kmb]?\b.*(?:\s\p{L}{2}|[\u3000-\u9fff])|\p{L}{3,}[,.]?\s+\p{L}{3,}|^[,.;:)]\s|^\W*["']\W*$/isu.test(
    inner,
  );
}

export const readDollars: InlineSpelling = (cursor) => {
  const { text, index, reading, isRow, isHtml } = cursor;
  if (!reading.syntax.math) return undefined;
  const [double, tex = ''] = matchAt(cursor, /^\$\$(?!\$)((?:[^\\$`]|\\.|\$(?!\$))+)\$\$(?!\$)/s, 20_000);
  const hasTags = (inner: string): boolean => isHtml === true && /<[a-z/]/i.test(inner);
  if (
    double &&
    tex.trim() &&
    !hasTags(tex) &&
    !(/^[,.;)]?\s+\p{L}{3,}\s+\p{L}{2,}/u.test(tex) && !TEX_SIGN.test(tex))
  ) {
    const isDisplay =
      reading.syntax.dialect === 'obsidian' || /^\s*\n|\\(?:begin\{(?:align|eq|gather)|tag)/.test(tex);
    return found(double, double, isDisplay, cursor);
  }
  if (text[index + 1] === '$') return { length: matchAt(cursor, /^\$+/)[0]?.length ?? 2 };
  const [ticked] = matchAt(cursor, /^\$`[^`]+`\$/);
  if (ticked) return found(ticked, ticked, false, cursor);
  const [single, inner = ''] = matchAt(cursor, /^\$((?:[^\\$`]|\\.)+)\$/s);
  if (
    !single ||
    hasTags(inner) ||
    /\]\(\S*[/.]/.test(inner) ||
    (isRow && /\s\|\s/.test(inner) && !TEX_SIGN.test(inner))
  )
    return undefined;
  const after = text.slice(index + single.length, index + single.length + 2);
  // `$ x^2 $` cannot be a price.
  const bare = /^ \S.* $/.test(inner) && /\\[a-z]{2}|\^/i.test(inner) ? inner.trim() : inner;
  return isProse(bare, text.charAt(index - 1), after) ? undefined : found(single, single, false, cursor);
};

/** `\(x\)` and `\[x\]`, also with their backslashes doubled. */
export const readBrackets: InlineSpelling = (cursor) => {
  const { reading } = cursor;
  if (!reading.syntax.math) return undefined;
  const [typed, slashes, round, square] = matchAt(cursor, /^(\\{1,2})(?:\((.+?)\1\)|\[(.+?)\1\])/s);
  if (!typed || (cursor.isHtml && /<[a-z/]/i.test(typed))) return undefined;
  const isClear = isTex(round ?? square ?? '', square !== undefined);
  if (!isClear && !(round && (reading.hasTexBrackets || slashes === '\\\\'))) return undefined;
  reading.hasTexBrackets ||= TEX_SIGN.test(round ?? '');
  return found(typed, slashes === '\\' ? typed : unescapeTex(typed), square !== undefined, cursor);
};
