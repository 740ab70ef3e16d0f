import path from 'node:path';
import { clean } from '@millrace/preset';
import type { Run } from '../commands.ts';
import { printDiagnostics } from '../terminal/diagnostics.ts';
import { counted, printable, say } from '../terminal/style.ts';

export const run: Run = async ({ site, flags }) => {
  const { removed, warnings } = await clean(site);
  printDiagnostics(warnings.map((warning) => ({ severity: 'warning', ...warning })));
  for (const file of flags.verbose ? removed : [])
    say(flags, printable(`  removed ${path.relative('.', file)}`));
  say(flags, `Removed ${counted(removed.length, 'file')} and the cache.`);
};
