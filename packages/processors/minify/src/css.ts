import { createRequire } from 'node:module';
import { positionAt, SiteError, type Warn } from '@millrace/core';
import type { SourceMap } from '@millrace/web-assets';
import type * as Magic from 'magic-string';
import { type Minified, REMEDY } from './code.ts';
import {
  type Declaration,
  declarationTwins,
  selectorTwin,
  widenMedia,
  widenSupports,
} from './css-older-browsers.ts';
import { type CssToken, isBlank, parseStatements, type Statement, textOf } from './css-parse.ts';
import { IN_CONDITION, IN_SELECTOR, IN_VALUE, isLicence, squeeze } from './css-spaces.ts';

const require = createRequire(import.meta.url);

/** Output, and the place in the source that it stands for. */
interface Piece {
  text: string;
  offset: number;
}

/** Scripts and style queries see these values as they are written. */
const KEEPS_TEXT = /^(?:--|initial-value$|result$)/;

function declarationOf({ head, children }: Statement): Declaration | undefined {
  const colon = head.findIndex((token, at) => at > 0 && !isBlank(token));
  if (children || head[0]?.type !== 'ident-token' || head[colon]?.text !== ':') return undefined;
  const { text } = head[0];
  const name = text.includes('\\') || text.startsWith('--') ? text : text.toLowerCase();
  const tokens = head.slice(colon + 1);
  // Older browsers refuse a custom property with nothing at all in it.
  const value = KEEPS_TEXT.test(name)
    ? textOf(tokens).replace(/^[ \t\r\n\f]+(?![\s!])/, '') || ' '
    : squeeze(tokens, IN_VALUE);
  return { name, value };
}

function headOf({ head, children }: Statement): string {
  const keyword = head[0]?.type === 'at-keyword-token' && head[0].text.toLowerCase();
  if (!keyword)
    return children && !head[0]?.text.startsWith('--') ? squeeze(head, IN_SELECTOR) : textOf(head);
  if (!/^@(?:media|supports|container|layer|import)$/.test(keyword)) return textOf(head);
  const condition = squeeze(head.slice(1), IN_CONDITION);
  if (keyword === '@media') return `@media ${widenMedia(condition)}`;
  return `${keyword} ${keyword === '@supports' ? widenSupports(condition) : condition}`;
}

function print(statements: Statement[], pieces: Piece[], isInBlock: boolean): void {
  const kept = statements.filter(({ head: [first] }) => first?.type !== 'comment' || isLicence(first));
  const declarations = kept.map(declarationOf);
  const heads = kept.map((statement, at) => {
    const declaration = declarations[at];
    return declaration ? `${declaration.name}:${declaration.value}` : headOf(statement);
  });
  const written = new Set([...heads, ...declarations.map((declaration) => declaration?.name)]);
  for (const [at, { head, children, end }] of kept.entries()) {
    const piece = { text: heads[at] as string, offset: (head[0] ?? (end as CssToken)).offset };
    // The output is UTF-8 whatever the source was, and the caller says so where it is needed.
    if (!isInBlock && !children && /^@charset\b/.test(piece.text)) continue;
    const from = pieces.push(piece);
    const declaration = isInBlock && declarations[at];
    if (children) {
      print(children, pieces, true);
      pieces.push({ text: '}', offset: (end as CssToken).offset });
      const twin = piece.text.startsWith('@') ? undefined : selectorTwin(piece.text);
      const body = twin && !written.has(twin) && pieces.slice(from).map(({ text }) => text);
      piece.text = `${body ? `${twin}{${body.join('')}` : ''}${piece.text}{`;
    } else if (declaration) {
      const twins = declarationTwins(declaration)
        .filter(({ name, value }) => !written.has(name === declaration.name ? `${name}:${value}` : name))
        .map(({ name, value }) => `${name}:${value};`);
      piece.text = twins.join('') + piece.text + (end && at < kept.length - 1 ? ';' : '');
    } else if (end) piece.text += ';';
  }
}

function mapOf(css: string, pieces: Piece[], name: string): SourceMap {
  const { default: MagicString } = require('magic-string') as typeof Magic;
  const code = new MagicString(css).remove(0, pieces[0]?.offset ?? css.length);
  for (const [at, { text, offset }] of pieces.entries())
    code.update(offset, pieces[at + 1]?.offset ?? css.length, text);
  const { mappings } = code.generateMap();
  return { version: 3, sources: [name], sourcesContent: [css], names: [], mappings };
}

/**
 * Takes out white space and comments. Nothing is merged, moved, dropped or respelled, since that needs
 * a knowledge of CSS that is always behind the browsers'. Without `name`, the source's, there is no map.
 */
export function minifyCss(css: string, warn: Warn, name?: string): Minified {
  const { statements, faults } = parseStatements(css);
  const pieces: Piece[] = [];
  const fault = faults.find(({ losesRules }) => losesRules) ?? faults[0];
  if (fault) {
    const problem = { ...positionAt(css, fault.offset), message: fault.message };
    if (fault.losesRules) throw new SiteError({ ...problem, remedy: REMEDY });
    warn({ ...problem, remedy: 'The stylesheet was not minified. Correct it.' });
    const asWritten = css.replace(/^@charset "[^"]*";/, (rule) => ' '.repeat(rule.length));
    // Line by line, for the map.
    for (const line of asWritten.matchAll(/[^\n]*\n|[^\n]+/g))
      pieces.push({ text: line[0], offset: line.index });
  } else print(statements, pieces, false);
  const text = pieces.map((piece) => piece.text).join('');
  return { text, map: name === undefined ? undefined : mapOf(css, pieces, name) };
}
