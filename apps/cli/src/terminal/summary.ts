import path from 'node:path';
import type { BuildResult } from '@millrace/engine';
import type { Flags } from '../flags.ts';
import { printDiagnostics } from './diagnostics.ts';
import { coloursFor, counted, duration, printable, table } from './style.ts';

function details({ written, removed, steps }: BuildResult): string[] {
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
  ];
}

function pipelineRows({ pipelines }: BuildResult): string[][] {
  return pipelines.map(({ name, pages, files }) => {
    const others = files - pages;
    const parts = [
      pages > 0 && counted(pages, 'page'),
      (others > 0 || pages === 0) && counted(others, pages > 0 ? 'other file' : 'file'),
    ];
    return [name, parts.filter(Boolean).join(', ')];
  });
}

export function describeChanges({ written, unchanged, removed }: BuildResult): string {
  const counts = Object.entries({ written, unchanged, removed }).filter(
    ([what, files]) => what === 'written' || files.length > 0,
  );
  return counts.map(([what, files]) => `${files.length.toLocaleString('en')} ${what}`).join(', ');
}

/** Warnings, then errors, which are thus the last thing on the screen. */
export function printProblems(result: BuildResult, { verbose }: Flags): void {
  printDiagnostics([...result.warnings, ...result.errors], { root: result.root, verbose });
  if (result.ok || result.isUsageError) return;
  const { red } = coloursFor(process.stderr);
  process.stderr.write(`${red(`The build failed with ${counted(result.errors.length, 'error')}.`)}\n`);
}

export function printSummary(result: BuildResult, { quiet, verbose }: Flags): void {
  if (quiet || !result.ok) return;
  const { green } = coloursFor(process.stdout);
  const output = path.relative('.', result.output as string) || '.';
  const lines = [...(verbose ? details(result) : []), table(pipelineRows(result))].map(printable);
  lines.push(`${green('Built')} ${printable(output)} in ${duration(result.ms)}: ${describeChanges(result)}`);
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function printJson(result: BuildResult): void {
  const { ok, output, written, unchanged, removed, errors, warnings, pipelines, steps, threads, ms } = result;
  const report = { ok, output, written, unchanged, removed, errors, warnings, pipelines, steps, threads, ms };
  process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
}
