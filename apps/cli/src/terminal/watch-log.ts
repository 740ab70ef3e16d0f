import path from 'node:path';
import { type Diagnostic, formatProblem } from '@millrace/core';
import type { Round } from '@millrace/dev-server';
import type { BuildResult } from '@millrace/engine';
import type { Flags } from '../flags.ts';
import { printDiagnostics } from './diagnostics.ts';
import { coloursFor, counted, duration, isLive, numeral, printable, shownPath } from './style.ts';
import { describeDetails, printNotes, printProblems, printSummary } from './summary.ts';

const HOW_TO_STOP = 'Press Ctrl-C to stop.';

export function printServing(folder: string, url: string, { quiet, json }: Flags): void {
  const stream = json ? process.stderr : process.stdout;
  const { green, cyan, dim } = coloursFor(stream);
  if (!quiet) stream.write(`${green('Serving')} ${shownPath(folder)} at ${cyan(url)}\n${dim(HOW_TO_STOP)}\n`);
}

/** Names each warning without its line, which moves whenever the writer adds a paragraph above it. */
function keysOf(warnings: Diagnostic[]): string[] {
  const counts = new Map<string, number>();
  return warnings.map(({ file, message }) => {
    const key = `${file}\n${message}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return `${key}\n${counts.get(key)}`;
  });
}

/** Names the file that was most likely saved: a path that is not a folder on the way to another. */
function describeCause(changed: string[]): string {
  const folders = new Set(changed.map((file) => path.dirname(file)));
  const [first, ...others] = changed.filter((file) => !folders.has(file));
  if (first === undefined) return '';
  return ` (${shownPath(first)}${others.length > 0 ? ` and ${numeral(others.length)} more` : ''})`;
}

/** What `ssg watch` prints: the first build in full, and from then on only what is news. */
export class WatchLog {
  #warnings = new Set<string>();
  readonly #notes = new Set<string>();
  #errors = '';
  #url: string | undefined;

  constructor(
    readonly root: string,
    readonly flags: Flags,
  ) {}

  #say(line: string): void {
    if (!this.flags.quiet) process.stdout.write(`${line}\n`);
  }

  #stamped(stream: NodeJS.WriteStream, line: string): string {
    return `${coloursFor(stream).dim(new Date().toTimeString().slice(0, 8))} ${line}`;
  }

  #newWarnings({ ok, warnings }: BuildResult): Diagnostic[] {
    const keys = keysOf(warnings);
    const fresh = warnings.filter((_warning, index) => !this.#warnings.has(keys[index] as string));
    // A failed build has not come to all its warnings, so it forgets none.
    this.#warnings = new Set(ok ? keys : [...this.#warnings, ...keys]);
    return fresh;
  }

  #failed({ errors }: BuildResult, cause: string, isSame: boolean): void {
    const { red, dim } = coloursFor(process.stderr);
    const verdict = `${isSame ? 'Still failing' : 'The build failed'} with ${counted(errors.length, 'error')}`;
    const line = `${red(verdict)}${dim(cause)}. The output is as it was.`;
    process.stderr.write(`${this.#stamped(process.stderr, line)}\n`);
  }

  #rebuilt(result: BuildResult, cause: string, wasFailing: boolean): void {
    const { green, yellow, dim } = coloursFor(process.stdout);
    const { written, removed, warnings } = result;
    const changes = Object.entries({ written, removed })
      .filter(([, files]) => files.length > 0)
      .map(([what, files]) => `${numeral(files.length)} ${what}`);
    const parts = changes.length > 0 ? changes : ['nothing changed'];
    if (warnings.length > 0) parts.push(yellow(counted(warnings.length, 'warning')));
    if (this.flags.verbose) this.#say(printable(describeDetails(result)));
    const verdict = green(wasFailing ? 'Mended and rebuilt' : 'Rebuilt');
    this.#say(
      this.#stamped(process.stdout, `${verdict} in ${duration(result.ms)}: ${parts.join(', ')}${dim(cause)}`),
    );
  }

  built({ kind, changed }: Round, result: BuildResult): void {
    const warnings = this.#newWarnings(result);
    const errorsBefore = this.#errors;
    this.#errors = result.errors.map(formatProblem).join('\n');
    const notes = result.ok ? result.notes.filter((note) => !this.#notes.has(note)) : [];
    for (const note of notes) this.#notes.add(note);
    if (kind === 'first') {
      printProblems(result, this.flags);
      printSummary(result, this.flags);
      return;
    }
    const isSame = this.#errors === errorsBefore;
    printDiagnostics(isSame ? warnings : [...warnings, ...result.errors], { ...this.flags, root: this.root });
    printNotes(notes, this.flags);
    // Someone who saves expects an answer. A log gets news only, for it may itself be a watched file.
    const isAwaited = kind === 'change' && process.stdout.isTTY;
    const hasWritten = kind === 'change' && result.written.length + result.removed.length > 0;
    if (isSame && !isAwaited && !hasWritten) return;
    if (result.ok) this.#rebuilt(result, describeCause(changed), !isSame);
    else this.#failed(result, describeCause(changed), isSame);
  }

  /** Says where the site is served, unless that has been said. */
  address(url: string | undefined): void {
    const { green, cyan } = coloursFor(process.stdout);
    if (url && url !== this.#url) this.#say(`${green('Serving')} at ${cyan(url)}`);
    this.#url = url;
  }

  watching(url: string | undefined): void {
    this.address(url);
    this.#say(coloursFor(process.stdout).dim(`Watching for changes. ${HOW_TO_STOP}`));
  }

  /** Leaves the shell a fresh line after the `^C`. */
  stopped(): void {
    if (isLive(process.stdout)) this.#say('');
  }
}
