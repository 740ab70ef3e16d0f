import { createRequire } from 'node:module';
import { SiteError } from '@millrace/core';
import type * as CsvParse from 'csv-parse/sync';

const require = createRequire(import.meta.url);

/** A row that has something in it. */
export interface Row {
  cells: string[];
  line: number;
  /** Whether an empty row comes before it. */
  isAfterGap: boolean;
}

const SEPARATORS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^\s*"?sep *= *([^\n "])"?[,;\t ]*(?=\n|$)/i;
const ROWS_SAMPLED = 50;

/** Spreadsheets write `="007"` to keep the zeros. */
function cleanCell(cell: string): string {
  return cell.trim().replace(/^="([^"]*)"$/, '$1');
}

function split(text: string, delimiter: string, file: string, most = Number.POSITIVE_INFINITY): Row[] {
  const { parse } = require('csv-parse/sync') as typeof CsvParse;
  const rows: Row[] = [];
  let [line, isAfterGap] = [1, false];
  const collect = (record: string[], { lines }: { lines: number }): null => {
    const cells = record.map(cleanCell);
    const isEmpty = cells.every((cell) => cell === '');
    if (!isEmpty) rows.push({ cells, line, isAfterGap });
    [line, isAfterGap] = [lines + 1, isEmpty];
    return null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      on_record: collect,
      ...(Number.isFinite(most) && { to_line: most }),
    });
  } catch (error) {
    const code = String((error as { code?: string }).code);
    if (!code.includes('QUOTE')) throw error;
    // In a sample, the rows before a fault still show whether the separator is right.
    if (Number.isFinite(most)) return rows;
    throw new SiteError({
      file,
      line,
      message: 'A quoted value in this row is not closed where its cell ends.',
      remedy: 'Put quotes around the whole value, and double any quote inside it.',
    });
  }
  return rows;
}

/** How many rows have the commonest number of cells, of those with several. */
function agreement(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows.map(({ cells }) => cells)) {
    if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  }
  return Math.max(0, ...counts.values());
}

/** The separator under which most rows agree in length. Decimal commas lose, as the header has none. */
function detectSeparator(text: string, file: string): string {
  const usual = /\.tsv$/i.test(file) ? '\t' : ',';
  const blankLines = /^\s*/.exec(text)?.[0].length ?? 0;
  const scores = SEPARATORS.map((separator) => {
    const rows = split(text, separator, file, blankLines + ROWS_SAMPLED);
    const score = agreement(rows);
    // A separator that most rows lack is only part of some values in a single column.
    const isLikely = rows[0]?.cells.length !== 1 || (score > 1 && score * 2 > rows.length - 2);
    return { separator, score: isLikely ? score : 0 };
  });
  const best = Math.max(...scores.map(({ score }) => score));
  const tied = scores.filter(({ score }) => score === best).map(({ separator }) => separator);
  if (best === 0) return usual;
  // Tabs are never typed into cells, and bars often are.
  if (tied.includes('\t')) return '\t';
  if (!(tied.includes(',') && tied.includes(';'))) return tied[0] as string;
  throw new SiteError({
    file,
    line: 1,
    message: 'Both commas and semicolons could be what separates the columns.',
    remedy: 'Add a first line of sep=, or sep=; to say which.',
  });
}

/** Splits CSV into trimmed cells, by the separator that it states or evidently uses. */
export function readRows(whole: string, file: string): Row[] {
  // Programs from the time of DOS end a file with Ctrl-Z.
  const text = whole.trimEnd().endsWith('\x1A') ? whole.trimEnd().slice(0, -1) : whole;
  const [stated, separator] = SEPARATOR_LINE.exec(text) ?? [];
  if (!stated || !separator) return split(text, detectSeparator(text, file), file);
  return split(stated.replace(/[^\n]/g, '') + text.slice(stated.length), separator, file);
}
