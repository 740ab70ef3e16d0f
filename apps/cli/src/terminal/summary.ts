import type { BuildResult } from '@millrace/engine';
import type { Flags } from '../flags.ts';
import { printDiagnostics } from './diagnostics.ts';
import { counted, duration, err, numeral, out, printable, say, shownPath, table } from './style.ts';

/** Every changed file, and the time that each step took. */
export function describeDetails({ written, removed, steps }: BuildResult): string {
  const times = steps.map((row) => [
    row.pipeline,
    row.step,
    `${row.ran} ran`,
    `${row.cached} cached`,
    duration(row.ms),
  ]);
  const files = [...written.map((file) => `  wrote ${file}`), ...removed.map((file) => `  removed ${file}`)];
  return printable([...files, table(times)].join('\n'));
}

/** The time, the size of each list that is not empty or is `always` named, and the number of warnings. */
export function describeOutcome(result: BuildResult, lists: Record<string, string[]>, always = ''): string {
  const counts = Object.entries(lists)
    .filter(([what, files]) => what === always || files.length > 0)
    .map(([what, files]) => `${numeral(files.length)} ${what}`);
  const { length } = result.warnings;
  const warnings = length > 0 ? `, ${out.yellow(counted(length, 'warning'))}` : '';
  return `in ${duration(result.ms)}: ${counts.join(', ') || 'nothing changed'}${warnings}`;
}

export const describeNotes = (notes: string[]): string[] =>
  notes.map((note) => `${out.cyan('note')}: ${printable(note)}`);

/** Warnings, then errors, which are thus the last thing on the screen. */
export function printProblems(result: BuildResult, flags: Flags, verdict = 'The build failed with'): void {
  printDiagnostics([...result.warnings, ...result.errors], { ...flags, root: result.root });
  if (result.ok || result.isUsageError) return;
  process.stderr.write(`${err.red(`${verdict} ${counted(result.errors.length, 'error')}.`)}\n`);
}

export function printSummary(result: BuildResult, flags: Flags): void {
  if (!result.ok) return;
  const { written, unchanged, removed } = result;
  const rows = result.pipelines.map(({ name, pages, files }) => {
    const others = files > pages ? `, ${counted(files - pages, 'other file')}` : '';
    return [name === '.' ? './' : name, pages > 0 ? counted(pages, 'page') + others : counted(files, 'file')];
  });
  const outcome = describeOutcome(result, { written, unchanged, removed }, 'written');
  say(flags, flags.verbose && describeDetails(result), printable(table(rows)));
  say(
    flags,
    `${out.green('Built')} ${shownPath(result.output as string)} ${outcome}`,
    ...describeNotes(result.notes),
  );
}

export function printJson(result: BuildResult): void {
  const { ok, output, written, unchanged, removed, errors, warnings, pipelines, steps, threads, ms } = result;
  const report = { ok, output, written, unchanged, removed, errors, warnings, pipelines, steps, threads, ms };
  process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
}
