import { countLines } from '@millrace/text';
import { readCall, readExpression, readIcon, readJsxElement } from './calls.ts';
import { readBrackets, readDollars } from './math.ts';
import { type Cursor, type InlineSpelling, matchAt, type Place } from './place.ts';
import * as small from './small-things.ts';

/** Passes over what the parser will not read as prose, except for the calls in it. */
const passOver =
  (pattern: RegExp): InlineSpelling =>
  (cursor) => {
    const [typed] = matchAt(cursor, pattern, 20_000);
    if (!typed?.includes('{{', 1)) return typed ? { length: typed.length } : undefined;
    const { reading, source, isHtml, isRow } = cursor;
    const place = { reading, source, isHtml, isRow, at: cursor.line() };
    return { length: typed.length, text: read(typed, place, /\{/g, { '{': [readCall] }) };
  };

const readCode: InlineSpelling = (cursor) => ({
  length: (matchAt(cursor, /^(`+)(?!`).*?(?<!`)\1(?!`)/s, 20_000)[0] ?? cursor.sign).length,
});

/** The parser takes the backslash away, and a later pass would then read what it guards. */
const readEscape: InlineSpelling = (cursor) => {
  const { reading, isHtml } = cursor;
  const [typed] = matchAt(
    cursor,
    reading.syntax.smartPunctuation ? /^\\(?:["'.-]|:(?=[\w+-]+:))/ : /^\\:(?=[\w+-]+:)/,
    50,
  );
  if (!typed || isHtml) return { length: cursor.text.startsWith('\\{{<', cursor.index) ? 3 : 2 };
  const html = `&#${typed.charCodeAt(1)};`;
  return { length: 2, text: reading.standIns.inline({ typed: typed.slice(1), html }) };
};

/** Parsers before CommonMark allow a space between a link's text and its label. */
const readLooseLabel: InlineSpelling = (cursor) => {
  const { reading, source } = cursor;
  const [, label] = reading.syntax.lenient ? matchAt(cursor, /^\] \[([^[\]^]+)\](?![([:])/, 200) : [];
  if (!label || !source.defines(label)) return undefined;
  reading.isRewritten = true;
  return { length: 2, text: ']' };
};

/** They also allow spaces in an address. */
const readLooseAddress: InlineSpelling = (cursor) => {
  const { reading } = cursor;
  const [typed, address] = reading.syntax.lenient
    ? matchAt(cursor, /^\]\(([^\s()<>"'{]+(?: +[^\s()<>"'{]+)+)(?=\)| +")/)
    : [];
  if (!typed) return undefined;
  reading.isRewritten = true;
  return { length: typed.length, text: `](<${address}>` };
};

const readWikiLink: InlineSpelling = (cursor) =>
  cursor.reading.syntax.wikiLinks ? passOver(/^\[\[[^[\]\n]+\]\]/)(cursor) : undefined;

const CALL = String.raw`\{\{[<%].*?[>%]\}\}`;
const readMarkup = passOver(
  new RegExp(
    String.raw`^<(?:!--.*?-->|(code|pre|kbd|samp|script|style)[\s>].*?</\1>|/?[a-z](?:"(?:${CALL}|[^"])*"|${CALL}|[^<>"])*>)`,
    'is',
  ),
);
const readCodeElement: InlineSpelling = (cursor) => {
  const [typed] = matchAt(cursor, /^<(?:!--.*?-->|(code|pre|script|style)[\s>].*?<\/\1>)/is, 20_000);
  return typed ? { length: typed.length } : undefined;
};

type Table = Record<string, InlineSpelling[]>;

const IN_HTML: Table = {
  '\\': [readBrackets, readEscape],
  $: [readDollars],
  '{': [readCall, readExpression],
  '<': [readCall, readJsxElement, readCodeElement, readMarkup],
};

/** By the first character of the sign. */
const IN_TEXT: Table = {
  ...IN_HTML,
  '`': [readCode],
  '{': [readCall, readExpression, small.readAttributes],
  '[': [readWikiLink, small.readSpan],
  ']': [
    readLooseLabel,
    readLooseAddress,
    passOver(new RegExp(String.raw`^\]\((?:${CALL}|[^()\n]|\([^()\n]*\))*\)`)),
  ],
  ':': [passOver(new RegExp(String.raw`^://(?:${CALL}|[^\s<>*\]\u3000-\uffff])+`)), readIcon],
  '^': [small.readFootnote, small.readCarets, small.readSuperscript, small.readBlockName],
  '~': [small.readTilde, small.readTightEmphasis],
  '*': [small.readTightEmphasis],
  '=': [small.readMark],
  '+': [small.readKeys],
};

const SIGNS = String.raw`[\\$<{^[]|\x60+|~+|==+|\+\+|\](?:\(|(?= \[))|:(?://|(?:material|fontawesome|octicons|simple|lucide)-)`;
const [USUAL_SIGNS, SIGNS_AND_STARS] = [new RegExp(SIGNS, 'g'), new RegExp(`${SIGNS}|\\*+`, 'g')];
const DEEPEST = 20;

function read(text: string, place: Place, signs: RegExp, table: Table, depth = 0): string {
  let [result, copied, from] = ['', 0, 0];
  let [line, counted] = [place.at, 0];
  let cursor: Cursor | undefined;
  for (;;) {
    signs.lastIndex = from;
    const match = signs.exec(text);
    if (!match) return copied === 0 ? text : result + text.slice(copied);
    const { index, 0: sign } = match;
    // In Node 20, an object that starts with a spread and then grows takes a microsecond for each new key.
    cursor ??= {
      text,
      ...place,
      index,
      sign,
      inner: (part) =>
        depth < DEEPEST
          ? read(part, { ...place, at: cursor?.line() ?? line }, signs, table, depth + 1)
          : part,
      line(): number {
        line += countLines(text, counted, this.index);
        counted = this.index;
        return line;
      },
    };
    cursor.index = index;
    cursor.sign = sign;
    from = index + sign.length;
    for (const spelling of table[sign.charAt(0)] ?? []) {
      const found = spelling(cursor);
      if (!found) continue;
      from = index + found.length;
      if (found.text !== undefined)
        [result, copied] = [result + text.slice(copied, index) + found.text, from];
      break;
    }
  }
}

/** Puts stand-ins for the constructs in a paragraph, heading or row. */
export function readInline(text: string, place: Place): string {
  const signs =
    place.reading.syntax.lenient || /[\u2e80-\ud8bf\uff00-\uffef]/.test(text) ? SIGNS_AND_STARS : USUAL_SIGNS;
  return read(text, place, signs, place.isHtml ? IN_HTML : IN_TEXT);
}
