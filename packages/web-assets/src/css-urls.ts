const STRING = String.raw`"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'`;
const BARE = String.raw`[^\s"'()\\]*(?:\\(?:[\da-f]{1,6}\s|[\s\S])[^\s"'()\\]*)*`;
const TOKEN = new RegExp(
  [
    String.raw`/\*[\s\S]*?(?:\*/|$)|\\[\s\S]`,
    `(?<string>${STRING})`,
    String.raw`(?<![\w-])url\(\s*(?<bare>${BARE})\s*\)`,
    String.raw`(?<![\w-])(?<opener>[\w-]*)\(|(?<rule>@[\w-]+)|[(){};]`,
  ].join('|'),
  'gi',
);
const TAKES_URL = /^(?:url|src|(?:-webkit-)?image-set)$/i;

export interface CssUrl {
  /** With CSS escapes decoded. */
  url: string;
  /** Where it is written, inside any quotes. */
  start: number;
  end: number;
}

function unescapeCss(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|\n|([\s\S]))/gi, (_all, hex?: string, character = '') =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : character,
  );
}

/** A spelling that is right in either kind of quotes, and in none. */
export function escapeCssUrl(url: string): string {
  return url.replace(/[ "'()\\]/g, '\\$&').replaceAll('\n', '\\a ');
}

/** The URLs in `url()`, `image-set()` and `@import`; not those in comments or other strings. */
export function findCssUrls(css: string): CssUrl[] {
  const found: CssUrl[] = [];
  const functions: string[] = [];
  let rule: string | undefined;
  const add = (written: string, start: number): void => {
    // A namespace's URL is a name, not an address.
    if (rule !== '@namespace') found.push({ url: unescapeCss(written), start, end: start + written.length });
  };
  for (const { 0: token, index, groups = {} } of css.matchAll(TOKEN)) {
    if (groups.bare) add(groups.bare, index + token.indexOf(groups.bare, 'url('.length));
    else if (groups.string) {
      const inside = functions.at(-1);
      if (inside === undefined ? rule === '@import' : TAKES_URL.test(inside))
        add(token.slice(1, -1), index + 1);
    } else if (groups.rule) rule = token.toLowerCase();
    else if (token === ')') functions.pop();
    else if (groups.opener !== undefined || token === '(') functions.push(groups.opener ?? '');
    else if ('{};'.includes(token)) [rule, functions.length] = [undefined, 0];
  }
  return found;
}

/** A returned string replaces the URL. Everything else keeps its spelling. */
export function rewriteCssUrls(css: string, rewrite: (url: string) => string | undefined): string {
  let [result, copied] = ['', 0];
  for (const { url, start, end } of findCssUrls(css)) {
    const rewritten = rewrite(url) ?? url;
    if (rewritten === url) continue;
    result += css.slice(copied, start) + escapeCssUrl(rewritten);
    copied = end;
  }
  return result + css.slice(copied);
}
