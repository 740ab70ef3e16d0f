import type { Diagnostic } from '@millrace/core';
import { formatPlace, groupBy } from '@millrace/core/run';

/** Diagnostics that say one thing: a warning about many files, or errors at one place, such as a layout's line. */
export type Repeats = [Diagnostic, ...Diagnostic[]];

export function repeatsIn(diagnostics: Diagnostic[]): Repeats[] {
  const keyOf = (diagnostic: Diagnostic): unknown => {
    if (diagnostic.severity === 'warning') return `warning ${diagnostic.message} ${diagnostic.remedy}`;
    return diagnostic.line ? `error ${formatPlace(diagnostic)}` : diagnostic;
  };
  return [...groupBy(diagnostics, (diagnostic) => [keyOf(diagnostic)]).values()] as Repeats[];
}

/** The opening words of a message without its particulars: what is quoted, paths and numbers. */
function kindOf({ step, message }: Diagnostic): string {
  const words = message.replace(/".*"|\S*(?:[/\d]|\.\w)\S*/g, '').match(/\p{L}+/gu) ?? [];
  return `${step} ${words.slice(0, 5).join(' ')}`;
}

/** Brings together those that differ only in their particulars, such as all broken links. */
export function kindsIn(repeats: Repeats[]): Repeats[][] {
  return [...groupBy(repeats, ([first]) => [kindOf(first)]).values()];
}
