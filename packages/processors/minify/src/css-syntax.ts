import { createRequire } from 'node:module';
import { SiteError } from '@millrace/core';
import type * as Postcss from 'postcss';
import { parseStatements } from './css-parse.ts';

const require = createRequire(import.meta.url);

/** PostCSS refuses some hacks that browsers skip, so it is shown no rule with a block. Offsets stay true. */
function withoutBlocks(css: string): string {
  const { statements, faults } = parseStatements(css);
  let result = '';
  for (const { head, children, end } of faults.length > 0 ? [] : statements) {
    if (!children || !head[0] || !end) continue;
    result += css.slice(result.length, head[0].offset);
    result += css.slice(result.length, end.offset + 1).replace(/[^\n]/g, ' ');
  }
  return result + css.slice(result.length);
}

/**
 * The statements at the top of a stylesheet that have no block, such as `@import`. Stricter than browsers
 * about a block or comment left open, which would swallow the next file.
 */
export function parseCss(css: string, file?: string): Postcss.Root {
  const postcss = require('postcss') as typeof Postcss.default;
  try {
    return postcss.parse(withoutBlocks(css), { map: { prev: false } });
  } catch (error) {
    if (!(error instanceof postcss.CssSyntaxError)) throw error;
    throw new SiteError({ file, line: error.line, column: error.column, message: `${error.reason}.` });
  }
}
