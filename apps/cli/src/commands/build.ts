import v8 from 'node:v8';
import { buildOptionsOf } from '../arguments.ts';
import type { Run } from '../commands.ts';
import { exitCodeOf, runBuild } from '../run-build.ts';
import { printJson, printProblems, printSummary } from '../terminal/summary.ts';

export const run: Run = async ({ operands, flags }) => {
  if (flags.serve) await (await import('./serve.ts')).checkAddress(flags);
  // A build is over before inlining repays the cores that compiling it takes from the threads.
  v8.setFlagsFromString('--no-turbo-inlining');
  const options = buildOptionsOf(operands[0], flags);
  const result = flags.queue
    ? await (await import('../queue.ts')).withQueue(flags.queue, options, (queued) => runBuild(queued, flags))
    : await runBuild(options, flags);
  printProblems(result, flags);
  if (flags.json) printJson(result);
  else printSummary(result, flags);
  if (flags.serve && result.ok) return (await import('./serve.ts')).run({ operands, flags });
  return exitCodeOf(result);
};
