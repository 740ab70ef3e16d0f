import path from 'node:path';
import type { Rebuild } from '@millrace/preset';
import type { Flags } from '../flags.ts';
import { printDiagnostics } from './diagnostics.ts';
import { counted, err, numeral, out, say, shownPath } from './style.ts';
import { describeDetails, describeNotes, describeOutcome, printProblems, printSummary } from './summary.ts';

/** Names the file that was most likely saved: a path that is not a folder on the way to another. */
function describeCause(changed: string[]): string {
  const folders = new Set(changed.map((file) => path.dirname(file)));
  const [first, ...others] = changed.filter((file) => !folders.has(file));
  return first
    ? ` (${shownPath(first)}${others.length > 0 ? ` and ${numeral(others.length)} more` : ''})`
    : '';
}

/** What `ssg watch` prints: the first build in full, and from then on only what is news. */
export function printRebuild(rebuild: Rebuild, flags: Flags): void {
  const { kind, result, newWarnings, hasSameErrors } = rebuild;
  if (kind === 'first') {
    printProblems(result, flags);
    printSummary(result, flags);
    return;
  }
  const { ok, root, errors, written, removed } = result;
  printDiagnostics(hasSameErrors ? newWarnings : [...newWarnings, ...errors], { ...flags, root });
  say(flags, ...describeNotes(rebuild.newNotes));
  // Someone who saves expects an answer. A log gets news only, for it may itself be a watched file.
  const isAwaited = kind === 'change' && (process.stdout.isTTY || written.length + removed.length > 0);
  if (hasSameErrors && !isAwaited) return;
  const time = new Date().toTimeString().slice(0, 8);
  const cause = describeCause(rebuild.changed);
  if (ok) {
    const verdict = out.green(hasSameErrors ? 'Rebuilt' : 'Mended and rebuilt');
    const line = `${out.dim(time)} ${verdict} ${describeOutcome(result, { written, removed })}${out.dim(cause)}`;
    say(flags, flags.verbose && describeDetails(result), line);
  } else {
    const verdict = `${hasSameErrors ? 'Still failing' : 'The build failed'} with ${counted(errors.length, 'error')}`;
    process.stderr.write(`${err.dim(time)} ${err.red(verdict)}${err.dim(cause)}. The output is as it was.\n`);
  }
}
