import { SiteError, type Warn } from '@millrace/core';
import { type Row, readRows } from './csv-rows.ts';

const MOST_TITLE_ROWS = 10;

/** A spreadsheet saves the empty columns beside a table too. */
function withoutEmptyColumns(rows: Row[]): Row[] {
  const used = new Set<number>();
  for (const { cells } of rows) for (const [index, cell] of cells.entries()) if (cell) used.add(index);
  return rows.map((row) => ({ ...row, cells: row.cells.filter((_cell, index) => used.has(index)) }));
}

const widthOf = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;
const isComment = ({ cells }: Row): boolean => /^#\s*\S/.test(cells[0] ?? '');

/** How many rows stand above the header: those with a single cell, and `#` comments narrower than the table. */
function countTitleRows(rows: Row[]): number {
  const last = rows.at(-1) as Row;
  const isTitle = (row: Row): boolean =>
    widthOf(row) === 1 || (isComment(row) && widthOf(row) < widthOf(last));
  const count = rows.findIndex((row) => !isTitle(row));
  if (count < 1 || count > MOST_TITLE_ROWS) return 0;
  const table = rows.slice(count);
  // Otherwise it is a single column, with a stray separator in a value.
  const isTable = table.length > 1 && table.filter(({ cells }) => cells.length > 1).length * 2 > table.length;
  return isTable ? count : 0;
}

function columnNames({ cells, line }: Row, file: string, warn: Warn): string[] {
  const names = cells.map((cell, index) => {
    if (cell) return cell.replace(/\s+/g, ' ').normalize();
    const name = `column${index + 1}`;
    warn({
      file,
      line,
      message: `Column ${index + 1} has values but no name, so it is called "${name}".`,
      remedy: 'Name it; or, if this row is a title above the header, delete it.',
    });
    return name;
  });
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated === undefined) return names;
  throw new SiteError({ file, line, message: `Two columns are named "${repeated}".`, remedy: 'Rename one.' });
}

function checkWidths(header: Row, records: Row[], file: string, warn: Warn): void {
  const columns = header.cells.length;
  const mismatch = (count: number): string =>
    `This row has ${count} ${count === 1 ? 'cell' : 'cells'}, but the header on line ${header.line} has ${columns}.`;
  const long = records.find((row) => widthOf(row) > columns);
  if (long) {
    throw new SiteError({
      file,
      line: long.line,
      message: mismatch(widthOf(long)),
      remedy: `Put quotes around values that hold the separator. If line ${header.line} is a title, delete it.`,
    });
  }
  const short = records.find(({ cells }) => cells.length < columns);
  if (short) {
    warn({
      file,
      line: short.line,
      message: `${mismatch(short.cells.length)} The missing ones are read as empty.`,
      remedy: 'Add the separators, or delete the row if it is a note.',
    });
  }
}

/** One object for each row, keyed by the header. Values stay text, as typed: `007`, `1.10` and `1,5` alike. */
export function parseCsv(text: string, file: string, warn: Warn): Record<string, string>[] {
  const rows = withoutEmptyColumns(readRows(text, file));
  if (rows.length === 0) return [];
  const titles = rows.slice(0, countTitleRows(rows));
  const [header, ...records] = withoutEmptyColumns(rows.slice(titles.length)) as [Row, ...Row[]];
  const doubtful = header.isAfterGap ? undefined : titles.find((row) => !isComment(row));
  if (doubtful) {
    warn({
      file,
      line: doubtful.line,
      message: `"${doubtful.cells[0]}" was skipped as a title, and line ${header.line} was read as the header.`,
      remedy: 'If that is right, delete the title or leave an empty row below it. If not, name every column.',
    });
  }
  checkWidths(header, records, file, warn);
  const names = columnNames(header, file, warn);
  // Files that were joined end to end repeat their header.
  const isHeader = ({ cells }: Row): boolean =>
    names.length > 1 && header.cells.every((cell, index) => cell === cells[index]);
  return records
    .filter((row) => !isHeader(row))
    .map(({ cells }) => Object.fromEntries(names.map((name, index) => [name, cells[index] ?? ''])));
}
