import type { Diagnostic } from '@millrace/core';
import { kindsIn, repeatsIn, type SiteResult } from '@millrace/preset';
import type { Flags } from '../flags.ts';
import { placeOf } from './diagnostics.ts';
import { err, numeral, printable } from './style.ts';

const SHOWN_OF_A_KIND = 8;

/** The warnings that wait for the account. */
export function notCarriedOver(result: SiteResult, flags: Flags): Diagnostic[] {
  return (result.ok && !flags.verbose && !flags.json && result.notCarriedOver) || [];
}

/** Ends the build of such a site with each cause once, where it was first met, and what to do. */
export function printAccount(result: SiteResult, flags: Flags): void {
  const lines = kindsIn(repeatsIn(notCarriedOver(result, flags))).flatMap((kind) => {
    const shown = kind.slice(0, SHOWN_OF_A_KIND).flatMap(([first, ...others], index, all) => {
      const more = others.length > 0 ? ` and ${numeral(others.length)} more` : '';
      const place = first.file ? err.dim(` (${placeOf(first, result.root)}${more})`) : '';
      const remedy = first.remedy !== all[index + 1]?.[0].remedy && first.remedy;
      return [
        `  - ${printable(first.message)}${place}`,
        ...(remedy ? [`    ${err.cyan(printable(remedy))}`] : []),
      ];
    });
    const rest = kind.slice(SHOWN_OF_A_KIND).flat().length;
    return rest > 0
      ? [...shown, err.dim(`    and ${numeral(rest)} more like that; --verbose shows all`)]
      : shown;
  });
  if (lines.length === 0) return;
  const heading = err.yellow(`What did not carry over from ${printable(result.movedFrom as string)}:`);
  process.stderr.write(`${[heading, ...lines].join('\n')}\n`);
}
