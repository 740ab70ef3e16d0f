import { buildOptionsOf } from '../arguments.ts';
import type { Run } from '../commands.ts';
import { exitCodeOf, runBuild } from '../run-build.ts';
import { printJson, printProblems, printSummary } from '../terminal/summary.ts';

export const run: Run = async ({ operands: [dir], flags }) => {
  const result = await runBuild(buildOptionsOf(dir, flags), flags);
  printProblems(result, flags);
  if (flags.json) printJson(result);
  else printSummary(result, flags);
  return exitCodeOf(result);
};
