import path from 'node:path';
import { clean } from '@millrace/engine';
import { buildOptionsOf } from '../arguments.ts';
import { EXIT, type Run } from '../commands.ts';
import { printDiagnostics } from '../terminal/diagnostics.ts';
import { counted, printable } from '../terminal/style.ts';

export const run: Run = async ({ operands: [dir], flags }) => {
  const { removed, warnings } = await clean(buildOptionsOf(dir, flags));
  printDiagnostics(warnings.map((warning) => ({ severity: 'warning', ...warning })));
  const files = flags.verbose
    ? removed.map((file) => printable(`  removed ${path.relative('.', file)}\n`))
    : [];
  if (!flags.quiet)
    process.stdout.write(`${files.join('')}Removed ${counted(removed.length, 'file')} and the cache.\n`);
  return EXIT.done;
};
