import path from 'node:path';
import type { Diagnostic, Problem } from '@millrace/core';
import { formatPlace } from '@millrace/core/run';
import { codeFrame, kindsIn, type Repeats, repeatsIn } from '@millrace/preset';
import { counted, err, isInteractive, numeral, printable, shownPath } from './style.ts';

const { red, yellow, cyan, bold, dim } = err;
const MOST_FRAMES = 10;
/** Up to this many different problems are all shown; beyond it, a few of each kind. */
const SCREENFUL = 20;
const SHOWN_OF_A_KIND = 5;
const SHOWN_REPEATS = 5;

export interface PrintOptions {
  /** The project, to which the diagnostics' paths are relative. */
  root?: string;
  verbose?: boolean;
}

/** From the working directory, so that terminals and editors can follow it. */
export function placeOf(diagnostic: Diagnostic, root: string | undefined): string {
  const { file } = diagnostic;
  const isPath = file && root && !/^(?:--|SSG_)/.test(file);
  return printable(formatPlace({ ...diagnostic, file: isPath ? shownPath(path.resolve(root, file)) : file }));
}

class Listing {
  readonly lines: string[] = [];
  #frames = 0;

  constructor(readonly options: PrintOptions) {}

  #frame(diagnostic: Diagnostic): void {
    const isWanted = diagnostic.severity === 'error' && (this.options.verbose || this.#frames < MOST_FRAMES);
    const frame = isWanted && codeFrame(diagnostic, this.options.root ?? '.');
    if (!frame) return;
    this.#frames++;
    for (const line of printable(frame).split('\n')) {
      if (line.startsWith('>')) this.lines.push(red('>') + line.slice(1));
      else this.lines.push(/^ +\| +\^$/.test(line) ? dim(line.slice(0, -1)) + red('^') : dim(line));
    }
  }

  #leftOut(what: string): void {
    this.lines.push(dim(`  and ${what}; --verbose shows all`));
  }

  #problem([first, ...others]: Repeats): void {
    const isError = first.severity === 'error';
    const place = placeOf(first, this.options.root);
    const label = isError ? red('error') : yellow('warning');
    // In a log each problem is one line, so that it can be searched for.
    const gap = isInteractive(process.stderr) ? '\n  ' : ' ';
    const remedy = first.remedy ? gap + cyan(printable(first.remedy)) : '';
    this.lines.push(`${place && `${bold(place)}: `}${label}: ${printable(first.message)}${remedy}`);
    this.#frame(first);
    for (const line of first.stack?.split('\n') ?? [])
      if (/^\s+at /.test(line)) this.lines.push(dim(printable(line)));
    for (const other of others.slice(0, SHOWN_REPEATS)) {
      const also = isError ? `here: ${printable(other.message)}` : `at ${placeOf(other, this.options.root)}`;
      this.lines.push(dim(`  also ${also}`));
    }
    if (others.length > SHOWN_REPEATS) this.#leftOut(`${numeral(others.length - SHOWN_REPEATS)} more`);
  }

  #describeRest(all: Diagnostic[], what: string): void {
    if (all.length === 0) return;
    const files = new Set(all.flatMap(({ file }) => file ?? [])).size;
    this.#leftOut(`${numeral(all.length)} ${what}${files > 1 ? ` in ${counted(files, 'file')}` : ''}`);
  }

  add(diagnostics: Diagnostic[], mayShorten: boolean): void {
    const repeats = this.options.verbose ? diagnostics.map((one): Repeats => [one]) : repeatsIn(diagnostics);
    if (this.options.verbose || !mayShorten || repeats.length <= SCREENFUL) {
      for (const problem of repeats) this.#problem(problem);
      return;
    }
    const kinds = kindsIn(repeats);
    const share = Math.min(SHOWN_OF_A_KIND, Math.ceil(SCREENFUL / kinds.length));
    for (const kind of kinds.slice(0, SCREENFUL)) {
      for (const problem of kind.slice(0, share)) this.#problem([problem[0]]);
      const rest = kind.flatMap((problem, index) => problem.slice(index < share ? 1 : 0));
      this.#describeRest(rest, 'more like that');
    }
    this.#describeRest(kinds.slice(SCREENFUL).flat(2), 'of other kinds');
  }
}

/** Prints `file:line:column`, the cause and the remedy of each, to stderr: warnings first, then errors. */
export function printDiagnostics(diagnostics: Diagnostic[], options: PrintOptions = {}): void {
  const listing = new Listing(options);
  const those = (wanted: Diagnostic['severity']): Diagnostic[] =>
    diagnostics.filter(({ severity }) => severity === wanted);
  listing.add(those('warning'), true);
  // A log names every faulty file, since the build may be costly to run again.
  listing.add(those('error'), process.stderr.isTTY === true);
  if (listing.lines.length > 0) process.stderr.write(`${listing.lines.join('\n')}\n`);
}

export const printWarning = (problem: Problem): void =>
  printDiagnostics([{ ...problem, severity: 'warning' }]);
