import path from 'node:path';
import { lazy } from '@millrace/core/run';

const picocolors = lazy<typeof import('picocolors')>('picocolors', import.meta.url)();

export const HOW_TO_STOP = 'Press Ctrl-C to stop.';

/** Whether someone is looking at the stream, so that it may be coloured and redrawn. */
export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** The colours of stdout and of stderr. */
export const out = picocolors.createColors(isInteractive(process.stdout));
export const err = picocolors.createColors(isInteractive(process.stderr));

/** Prints the lines that are not left out, unless `quiet`. */
export function say(
  { quiet, stream = process.stdout }: { quiet?: boolean; stream?: NodeJS.WriteStream },
  ...lines: (string | false | undefined)[]
): void {
  for (const line of lines) if (line && !quiet) stream.write(`${line}\n`);
}

/** Users' text may hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

/** From the working directory, unless the whole path is the shorter way to say it. */
export function shownPath(file: string): string {
  const [relative, absolute] = [path.relative('.', file) || '.', path.resolve(file)];
  return printable(relative.length > absolute.length ? absolute : relative);
}

/** With commas. `toLocaleString` would add the loading of ICU to every build. */
export function numeral(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function duration(ms: number): string {
  if (Math.round(ms) < 1000) return `${Math.round(ms)} ms`;
  const seconds = Math.round(ms / 1000);
  return seconds < 60 ? `${(ms / 1000).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** Rows with their columns lined up. */
export function table(rows: string[][]): string {
  const widthOf = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = (rows[0] ?? []).map((_cell, column) => widthOf(column));
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd())
    .join('\n');
}
