import { createRequire } from 'node:module';
import { SiteError } from '@millrace/core';
import type * as Postcss from 'postcss';

const require = createRequire(import.meta.url);

/** Stricter than browsers about a block or comment left open, which swallows all that follows it. */
export function parseCss(css: string, file?: string): Postcss.Root {
  const postcss = require('postcss') as typeof Postcss.default;
  try {
    return postcss.parse(css, { map: { prev: false } });
  } catch (error) {
    if (!(error instanceof postcss.CssSyntaxError)) throw error;
    throw new SiteError({ file, line: error.line, column: error.column, message: `${error.reason}.` });
  }
}

/** Counting spares nearly every file the second parse. */
export function checkBlocksAreClosed(css: string): void {
  if (css.split('{').length > css.split('}').length) parseCss(css);
}

/** Blanks the deliberate faults that only Internet Explorer read: `*zoom: 1`, and `\0` in a media query. */
export function withoutHacks(css: string): string {
  const blank = (hack: string): string => hack.replace(/./g, ' ');
  return css
    .replace(/(?<=[{;]\s*)\*[a-z-]+\s*:[^;{}]*(?=[;}])/gi, blank)
    .replace(/(?<=@media)[^{};]+/gi, (queries) =>
      queries.replace(/[^,]+/g, (query) =>
        /\\[09]/.test(query) ? ` not all${blank(query).slice(8)}` : query,
      ),
    );
}

/**
 * Lightning CSS folds these into `transform`, which changes the cascade and their order, and drops a
 * `backdrop-filter` that comes before its prefixed twin. It leaves alone a property that it does not know,
 * so they pass through it under a name of the same length, which keeps source maps true.
 */
export function hideFragileProperties(css: string): string {
  return css.replace(
    /(?<![\w.#@(-])(translate|rotate|scale|backdrop-filter)(?=\s*:)/g,
    (name) => `${name[0]}_${name.slice(2)}`,
  );
}

export function restoreFragileProperties(css: string): string {
  const letters: Record<string, string> = { t: 'r', r: 'o', s: 'c', b: 'a' };
  return css.replace(/\b(?:t_anslate|r_tate|s_ale|b_ckdrop-filter)\b/g, (name) =>
    name.replace('_', letters[name[0] as string] as string),
  );
}
