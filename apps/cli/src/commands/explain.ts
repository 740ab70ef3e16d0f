import { type Explanation, explain, type StepExplanation } from '@millrace/engine';
import type { Run } from '../commands.ts';
import { printable } from '../terminal/style.ts';

const MOST_READS_SHOWN = 30;
const NO_RECORD = '  The cache has no record of its steps. Build without --plain, and ask again.';

function describeStep({ pipeline, steps, read, why, at }: StepExplanation): string[] {
  const when = at?.toISOString().replace(/T(.*)\.\d+Z/, ' $1 UTC');
  const hidden = read.length - MOST_READS_SHOWN;
  return [
    `  ${steps.join(', ')} (${pipeline})`,
    why ? `    last ran at ${when}, because ${why}` : '    runs in every build',
    ...read.slice(0, MOST_READS_SHOWN).map((what) => `    read ${what}`),
    ...(hidden > 0 ? [`    and ${hidden} more; --json shows all`] : []),
  ];
}

function describe({ output, source, isMade, wasRestored, steps }: Explanation): string {
  return [
    output,
    isMade ? '  made by a step, with no source file' : `  from ${source}`,
    ...(wasRestored ? ['  last written because it had been edited or deleted'] : []),
    ...steps.flatMap(describeStep),
    ...(steps.length === 0 ? [NO_RECORD] : []),
  ].join('\n');
}

export const run: Run = async ({ site, operands: [file], flags }) => {
  const explanations = explain(file as string, site);
  const text = flags.json
    ? JSON.stringify(explanations, null, 2)
    : printable(explanations.map(describe).join('\n\n'));
  process.stdout.write(`${text}\n`);
};
