import type { Filter, Scope } from './scope.ts';
import { inspect, isEmpty, isHash, isNil, isTruthy, sizeOf, toInteger, toText } from './values.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const CJK = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}\p{sc=Hangul}]/gu;
const NOT_IN_SLUGS = new Map([
  ['raw', /\s+/g],
  ['default', /[^\p{M}\p{L}\p{Nd}]+/gu],
  ['latin', /[^a-z\d]+/gi],
  ['ascii', /[^a-z\d]+/gi],
  ['pretty', /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu],
]);
const LATIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  þ: 'th',
  ı: 'i',
};

const entityOf = (character: string): string => ENTITIES[character] as string;
const wordsOf = (text: string): string[] => text.match(/[^ \t-\r]+/g) ?? [];
const percentEncode = (text: string, what: RegExp): string =>
  text.replace(what, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
const formEncode = (text: string): string => percentEncode(text, /[^\w.~* -]+|\*/g).replaceAll(' ', '+');

export const escapeXml = (text: string): string => text.replace(/[&<>"]/g, entityOf);
export const escapeOnce = (text: string): string => text.replace(/["<>']|&(?![a-z]+;|#\d+;)/gi, entityOf);
export const normalizeSpace = (text: string): string => wordsOf(text).join(' ');
/** Leaves alone what is encoded already, and what has a meaning in an address. */
export const escapeUri = (text: string): string =>
  percentEncode(text, /[^\w.~:/?#[\]@!$&'()*+,;=%-]+|%(?![\da-f]{2})/gi);
export const stripHtml = (html: string): string =>
  html
    .replace(/<script.*?(?:<\/script>|$)|<!--.*?(?:-->|$)|<style.*?(?:<\/style>|$)/gs, '')
    .replace(/<[^<>]*>/g, '');

export function slugify(text: string, mode = 'default', isCased = false): string {
  const cased = isCased ? text : text.toLowerCase();
  const unwanted = NOT_IN_SLUGS.get(mode);
  if (!unwanted) return cased;
  const spelt =
    mode === 'latin'
      ? cased.normalize('NFD').replace(/\p{M}|[ßæœøđðłþı]/gu, (one) => LATIN[one] ?? '')
      : cased;
  return spelt.replace(unwanted, '-').replace(/^-|-$/g, '');
}

/** A filter whose input and arguments are all read as text. */
function onText(change: (text: string, ...args: string[]) => unknown): Filter<unknown> {
  return ({ host }, ...args) => change(...(args.map((arg) => toText(arg, host)) as [string]));
}

const keepingNil =
  (filter: Filter<unknown>): Filter<unknown> =>
  (scope, input, ...args) =>
    isNil(input) ? undefined : filter(scope, input, ...args);

/** Ruby reads `\0` and `\\` in a replacement, even where the pattern is plain text. */
const replacer = (replacement: string) => (found: string) =>
  replacement.replace(/\\([\d&\\])/g, (_all, mark) =>
    mark === '\\' ? mark : /[0&]/.test(mark) ? found : '',
  );

function split(text: string, separator = ''): string[] {
  const parts = separator === ' ' ? wordsOf(text) : separator === '' ? [...text] : text.split(separator);
  while (parts.at(-1) === '') parts.pop();
  return parts;
}

function slice({ host }: Scope, input: unknown, offset: unknown, length: unknown): unknown {
  const items = Array.isArray(input) ? input : [...toText(input, host)];
  const from = toInteger(offset) + (toInteger(offset) < 0 ? items.length : 0);
  const part = from < 0 ? [] : items.slice(from, from + Math.max(0, toInteger(length ?? 1)));
  return Array.isArray(input) ? part : part.join('');
}

const escapeText = keepingNil(onText((text) => text.replace(/[&<>"']/g, entityOf)));

export const TEXT_FILTERS: Record<string, Filter<unknown>> = {
  append: onText((text, more = '') => text + more),
  prepend: onText((text, more = '') => more + text),
  downcase: onText((text) => text.toLowerCase()),
  upcase: onText((text) => text.toUpperCase()),
  capitalize: onText((text) => text.toLowerCase().replace(/^./u, (first) => first.toUpperCase())),
  strip: onText((text) => text.trim()),
  lstrip: onText((text) => text.trimStart()),
  rstrip: onText((text) => text.trimEnd()),
  strip_html: onText(stripHtml),
  strip_newlines: onText((text) => text.replace(/\r?\n/g, '')),
  newline_to_br: onText((text) => text.replace(/\r?\n/g, '<br />\n')),
  normalize_whitespace: onText(normalizeSpace),
  replace: onText((text, old = '', by = '') => text.replaceAll(old, replacer(by))),
  replace_first: onText((text, old = '', by = '') => text.replace(old, replacer(by))),
  remove: onText((text, old = '') => text.replaceAll(old, '')),
  remove_first: onText((text, old = '') => text.replace(old, '')),
  split: onText(split),
  slice,
  escape: escapeText,
  h: escapeText,
  escape_once: onText(escapeOnce),
  xml_escape: onText(escapeXml),
  url_encode: keepingNil(onText(formEncode)),
  cgi_escape: onText(formEncode),
  uri_escape: onText(escapeUri),
  url_decode: keepingNil(onText((text) => new URLSearchParams(`=${text.replaceAll('&', '%26')}`).get(''))),
  slugify: keepingNil(onText((text, mode) => slugify(text, mode || undefined))),
  truncate: keepingNil(
    onText((text, most = '50', end = '...') => {
      const characters = [...text];
      if (characters.length <= toInteger(most)) return text;
      return characters.slice(0, Math.max(0, toInteger(most) - end.length)).join('') + end;
    }),
  ),
  truncatewords: keepingNil(
    onText((text, most = '15', end = '...') => {
      const [words, count] = [wordsOf(text), Math.max(1, toInteger(most))];
      return words.length > count ? words.slice(0, count).join(' ') + end : text;
    }),
  ),
  number_of_words: onText((text, mode) =>
    mode ? (text.match(CJK)?.length ?? 0) + wordsOf(text.replace(CJK, ' ')).length : wordsOf(text).length,
  ),
  size: (_scope, input) => sizeOf(input) ?? 0,
  inspect: ({ host }, input) => escapeXml(inspect(input, host)),
  default(_scope, input, fallback = '', options) {
    const isGiven = isHash(options) && options.allow_false ? !isNil(input) : isTruthy(input);
    return isGiven && !isEmpty(input) ? input : fallback;
  },
};
