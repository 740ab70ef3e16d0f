import path from 'node:path';
import type { Diagnostic } from '@millrace/core';
import { formatPlace } from '@millrace/core/host';
import { codeFrame } from './code-frame.ts';
import { coloursFor, printable } from './style.ts';

const MOST_FRAMES = 10;
const SHOWN_OF_A_GROUP = 5;

export interface PrintOptions {
  /** The project, to which the diagnostics' paths are relative. */
  root?: string;
  verbose?: boolean;
}

/** Warnings that say the same of many files are one group, and so are errors at one place, such as a layout's line. */
function groupOf(diagnostic: Diagnostic, index: number): string {
  if (diagnostic.severity === 'warning') return `warning ${diagnostic.message} ${diagnostic.remedy}`;
  return diagnostic.line ? `error ${formatPlace(diagnostic)}` : String(index);
}

/** From the working directory, so that terminals and editors can follow it. */
function placeOf(diagnostic: Diagnostic, root: string | undefined): string {
  const { file } = diagnostic;
  const isPath = file && root && !/^(?:--|SSG_)/.test(file);
  return formatPlace({
    ...diagnostic,
    file: isPath ? path.relative('.', path.resolve(root, file)) || '.' : file,
  });
}

/** Prints `file:line:column`, the cause and the remedy of each, to stderr. */
export function printDiagnostics(diagnostics: Diagnostic[], { root, verbose }: PrintOptions = {}): void {
  const { red, yellow, bold, dim } = coloursFor(process.stderr);
  const groups = new Map<string, Diagnostic[]>();
  for (const [index, diagnostic] of diagnostics.entries()) {
    const key = verbose ? String(index) : groupOf(diagnostic, index);
    if (!groups.get(key)?.push(diagnostic)) groups.set(key, [diagnostic]);
  }
  const lines: string[] = [];
  let frames = 0;
  for (const [first, ...others] of groups.values() as Iterable<[Diagnostic, ...Diagnostic[]]>) {
    const isError = first.severity === 'error';
    const place = printable(placeOf(first, root));
    const words = printable([first.message, first.remedy].filter(Boolean).join(' '));
    lines.push(`${place && `${bold(place)}: `}${isError ? red('error') : yellow('warning')}: ${words}`);
    const frame = isError && frames++ < MOST_FRAMES && codeFrame(first, root ?? '.');
    if (frame) lines.push(dim(printable(frame)));
    if (first.stack)
      lines.push(
        dim(
          printable(
            first.stack
              .split('\n')
              .filter((line) => /^\s+at /.test(line))
              .join('\n'),
          ),
        ),
      );
    for (const other of others.slice(0, SHOWN_OF_A_GROUP)) {
      lines.push(printable(`  also ${isError ? `here: ${other.message}` : `at ${placeOf(other, root)}`}`));
    }
    const hidden = others.length - SHOWN_OF_A_GROUP;
    if (hidden > 0) lines.push(`  and ${hidden} more; --verbose shows all`);
  }
  if (lines.length > 0) process.stderr.write(`${lines.join('\n')}\n`);
}
