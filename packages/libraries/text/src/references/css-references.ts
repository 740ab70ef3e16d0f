import { type Reference, type ReferenceKind, replaceReferences } from './reference.ts';

const TOKEN = /\/\*|\\[\s\S]|["'(){};]|@[\w-]+/g;
const NAME_BEFORE = /(?<=((?:[\w\u0080-\uffff-]|\\[\da-f]{1,6}\s?|\\){0,40}))/iy;
const SPACE = /[ \t\n\f\r]*/y;
/** Each of these finds an escape, or what ends the text that it is named for. */
const IN_DOUBLE_QUOTES = /\\(?:[\da-f]{1,6}\r?\n|\r\n|[\s\S])|["\n]/gi;
const IN_SINGLE_QUOTES = /\\(?:[\da-f]{1,6}\r?\n|\r\n|[\s\S])|['\n]/gi;
const IN_BARE_URL = /\\(?:[\da-f]{1,6}\s?|[\s\S])|[ \t\n\f\r"'()]/gi;
const IN_FAULTY_URL = /\\[\s\S]|\)/g;
const TAKES_URL = /^(?:url|src|(?:-webkit-)?image-set)$/;
/** The URLs that these begin with are names or tests, not addresses. */
const LOADS_NOTHING = /^@(?:namespace|supports|(?:-moz-)?document)$/;

function unescapeCss(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:([\da-f]{1,6})\s?|\r?\n|([\s\S]))/gi, (_all, hex?: string, character = '') =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : character,
  );
}

/** A spelling that is right in either kind of quotes and in none, and cannot end a `<style>`. */
export function escapeCssUrl(url: string): string {
  return url
    .replace(/[ "'()\\]/g, '\\$&')
    .replace(/[\t\n\f\r<]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
}

function endOf(css: string, marks: RegExp, from: number): number {
  marks.lastIndex = from;
  for (let mark = marks.exec(css); mark; mark = marks.exec(css)) if (mark[0].length === 1) return mark.index;
  return css.length;
}

function afterSpace(css: string, from: number): number {
  SPACE.lastIndex = from;
  SPACE.test(css);
  return SPACE.lastIndex;
}

function nameBefore(css: string, at: number): string {
  NAME_BEFORE.lastIndex = at;
  return unescapeCss(NAME_BEFORE.exec(css)?.[1] ?? '').toLowerCase();
}

/** The URLs in `url()`, `image-set()` and `@import`; not those in comments or other strings. */
export function findCssUrls(css: string): Reference[] {
  const found: Reference[] = [];
  const functions: string[] = [];
  let rule = '';
  let kind: ReferenceKind = 'image';
  const add = (start: number, end: number): void => {
    if (LOADS_NOTHING.test(rule) || functions.at(-1) === 'supports') return;
    const url = unescapeCss(css.slice(start, end));
    found.push({ url, kind: rule === '@import' ? 'stylesheet' : kind, start, end });
  };
  for (let at = 0; ; ) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(css)?.[0];
    if (!token) return found;
    at = TOKEN.lastIndex;
    if (token === ';' || token === '{' || token === '}') {
      if (token !== ';') kind = rule === '@font-face' ? 'file' : 'image';
      rule = '';
      functions.length = 0;
    } else if (token === '"' || token === "'") {
      const end = endOf(css, token === '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES, at);
      const inside = functions.at(-1);
      if (css[end] === token && (inside === undefined ? rule === '@import' : TAKES_URL.test(inside)))
        add(at, end);
      at = end + 1;
    } else if (token === '(') {
      const name = nameBefore(css, at - 1);
      const start = afterSpace(css, at);
      if (name !== 'url' || css[start] === '"' || css[start] === "'") {
        // All that stands within supports() is part of the test.
        functions.push(functions.at(-1) === 'supports' ? 'supports' : name);
        continue;
      }
      const end = endOf(css, IN_BARE_URL, start);
      at = endOf(css, IN_FAULTY_URL, end);
      if (end > start && at === afterSpace(css, end)) add(start, end);
      at++;
    } else if (token === ')') functions.pop();
    else if (token === '/*') at = css.includes('*/', at) ? css.indexOf('*/', at) + 2 : css.length;
    else if (token[0] === '@') rule = token.toLowerCase();
  }
}

/** A returned string replaces the URL. Everything else keeps its spelling. */
export function rewriteCssUrls(css: string, rewrite: (url: string) => string | undefined): string {
  return replaceReferences(css, findCssUrls(css), ({ url }) => rewrite(url), escapeCssUrl);
}
