import type { BuildResult } from '@millrace/engine';
import type { Flags } from '../flags.ts';
import { printDiagnostics } from './diagnostics.ts';
import { coloursFor, counted, duration, numeral, printable, shownPath, table } from './style.ts';

/** Every changed file, and the time that each step took. */
export function describeDetails({ written, removed, steps }: BuildResult): string {
  const times = steps.map(({ pipeline, step, ran, cached, ms }) => [
    pipeline,
    step,
    `${ran} ran`,
    `${cached} cached`,
    duration(ms),
  ]);
  return [
    ...written.map((file) => `  wrote ${file}`),
    ...removed.map((file) => `  removed ${file}`),
    table(times),
  ].join('\n');
}

function pipelineRows({ pipelines }: BuildResult): string[][] {
  return pipelines.map(({ name, pages, files }) => {
    const others = files - pages;
    const parts = [
      pages > 0 && counted(pages, 'page'),
      (others > 0 || pages === 0) && counted(others, pages > 0 ? 'other file' : 'file'),
    ];
    return [name === '.' ? './' : name, parts.filter(Boolean).join(', ')];
  });
}

export function describeChanges({ written, unchanged, removed }: BuildResult): string {
  const counts = Object.entries({ written, unchanged, removed }).filter(
    ([what, files]) => what === 'written' || files.length > 0,
  );
  return counts.map(([what, files]) => `${numeral(files.length)} ${what}`).join(', ');
}

/** Warnings, then errors, which are thus the last thing on the screen. */
export function printProblems(result: BuildResult, { verbose }: Flags): void {
  printDiagnostics([...result.warnings, ...result.errors], { root: result.root, verbose });
  if (result.ok || result.isUsageError) return;
  const { red } = coloursFor(process.stderr);
  process.stderr.write(`${red(`The build failed with ${counted(result.errors.length, 'error')}.`)}\n`);
}

export function printNotes(notes: string[], { quiet }: Flags): void {
  const { cyan } = coloursFor(process.stdout);
  for (const note of quiet ? [] : notes) process.stdout.write(`${cyan('note')}: ${printable(note)}\n`);
}

export function printSummary(result: BuildResult, { quiet, verbose }: Flags): void {
  if (quiet || !result.ok) return;
  const { green, yellow } = coloursFor(process.stdout);
  const output = shownPath(result.output as string);
  const lines = [...(verbose ? [describeDetails(result)] : []), table(pipelineRows(result))].map(printable);
  const warnings =
    result.warnings.length > 0 ? `, ${yellow(counted(result.warnings.length, 'warning'))}` : '';
  lines.push(`${green('Built')} ${output} in ${duration(result.ms)}: ${describeChanges(result)}${warnings}`);
  process.stdout.write(`${lines.join('\n')}\n`);
  printNotes(result.notes, { quiet });
}

export function printJson(result: BuildResult): void {
  const { ok, output, written, unchanged, removed, errors, warnings, pipelines, steps, threads, ms } = result;
  const report = { ok, output, written, unchanged, removed, errors, warnings, pipelines, steps, threads, ms };
  process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
}
