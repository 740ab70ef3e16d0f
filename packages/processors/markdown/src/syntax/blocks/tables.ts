import type { Reading } from '../reading.ts';

const RULE = /^\s*\|?\s*:?-+:?\s*(?:\|\s*:?-+:?\s*)*\|?\s*$/;
/** kramdown's may be drawn with plus signs, and the one above a footer with equals signs. */
const LOOSE_RULE = /^[\s|+:]*(?:-[-\s|+:]*|=[=\s|+:]*)$/;
const NO_HEAD = '<!--no head-->';
const EMPTY_HEAD = new RegExp(String.raw`<thead>\s*<tr>\s*<th[^<>]*>${NO_HEAD}[^]*?</thead>\s*`, 'g');

/** The first of a paragraph's lines that belongs to a table; their number if none does. */
export function tableStart(lines: string[], { syntax }: Reading): number {
  const isRow = (line: string): boolean =>
    /^\s*\|.*\|/.test(line) || (/[|+]/.test(line) && LOOSE_RULE.test(line));
  if (syntax.dialect === 'jekyll' && lines.every(isRow) && !lines.every((line) => LOOSE_RULE.test(line)))
    return 0;
  const rule = lines.findIndex((line) => line.includes('|') && RULE.test(line));
  return rule > 0 ? rule - 1 : lines.length;
}

const cellsOf = (row: string, bar = /(?<!\\)\|/): string[] =>
  row
    .trim()
    .replace(/^[|+](?=.*\S)|(?<!\\)\|$/g, '')
    .split(bar);

/** To parsers before CommonMark, a bar in code ends no cell. */
const withBarsEscaped = (row: string): string =>
  row.replace(/(?<![\\`])(`+)(?!`).*?[^`]\1(?!`)/g, (code) => code.replace(/(?<!\\)\|/g, '\\|'));

/** kramdown's tables need no head, and their rows may have more cells than it. */
function fromKramdown(rows: string[]): string[] {
  const at = rows.findIndex((row) => LOOSE_RULE.test(row));
  const cells = rows.filter((row) => !LOOSE_RULE.test(row)).map((row) => cellsOf(row));
  const hasHead = rows.slice(1, 3).some((row, line) => LOOSE_RULE.test(row) && (line === 0 || at === 0));
  const [head = [], ...body] = hasHead ? cells : [[NO_HEAD], ...cells];
  const drawn = cellsOf(rows[at] ?? '', /[|+]/).map((cell) => /:?-+:?/.exec(cell)?.[0]);
  const columns = Array.from({ length: cells.reduce((most, { length }) => Math.max(most, length), 1) });
  const table = [columns.map((_, at) => head[at] ?? ''), columns.map((_, at) => drawn[at] ?? '-'), ...body];
  return table.map((row) => `|${row.join('|')}|`);
}

/** The rows of a table as GFM has them. */
export function asTable(rows: string[], reading: Reading): string[] {
  if (!reading.syntax.lenient || rows.length === 0) return rows;
  reading.isRewritten = true;
  const escaped = rows.map(withBarsEscaped);
  return reading.syntax.dialect === 'jekyll' ? fromKramdown(escaped) : escaped;
}

export const withoutEmptyHeads = (html: string): string => html.replace(EMPTY_HEAD, '');
