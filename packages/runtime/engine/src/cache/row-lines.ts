import { took } from '../shortcuts.ts';

const ROWS_PER_LINE = 512;

/** By first row: the rows of a line, and its bytes. Rows are replaced, not changed, so identity is enough. */
const known = new WeakMap<object, { rows: object[]; line: Buffer }>();

/** Short lines are forgotten, so that they merge with their neighbours and never pile up. */
function remember(rows: object[], line: Buffer): void {
  if (rows.length >= ROWS_PER_LINE / 2) known.set(rows[0] as object, { rows, line });
}

export function rowsOfLine(line: Buffer): object[] {
  const rows: object[] = JSON.parse(line.toString());
  remember(rows, line);
  return rows;
}

/** A long list as lines of JSON. Runs of rows that are as they were read keep their bytes, so an edit costs one line. */
export function linesOfRows(list: readonly object[]): Buffer[] {
  const lines: Buffer[] = [];
  let waiting: object[] = [];
  const flush = (): void => {
    if (waiting.length === 0) return;
    const line = Buffer.from(`${JSON.stringify(waiting)}\n`);
    remember(waiting, line);
    lines.push(line);
    waiting = [];
  };
  for (let place = 0; place < list.length; ) {
    const run = known.get(list[place] as object);
    if (run?.rows.every((row, offset) => row === list[place + offset])) {
      flush();
      took('index line');
      lines.push(run.line);
      place += run.rows.length;
    } else if (waiting.push(list[place++] as object) === ROWS_PER_LINE) {
      flush();
    }
  }
  flush();
  return lines;
}

/**
 * This build's rows in the last build's order, which keeps lines whole. A build that failed has not met
 * every file, so it forgets none.
 */
export function inLastOrder<Row>(
  before: Map<string, Row>,
  now: Map<string, Row>,
  isComplete: boolean,
): Row[] {
  const rows: Row[] = [];
  before.forEach((last, key) => {
    const row = now.get(key) ?? (isComplete ? undefined : last);
    if (row) rows.push(row);
  });
  now.forEach((row, key) => {
    if (!before.has(key)) rows.push(row);
  });
  return rows;
}
