import type { SpawnSyncOptions, SpawnSyncReturns } from 'node:child_process';
import spawn from 'cross-spawn';

/** A failure that its message explains, so it is shown without a stack. */
export class Refusal extends Error {}

/** Runs a program, whatever its exit code. cross-spawn also finds the `.cmd` shims of Windows. */
export function attempt(
  program: string,
  args: string[],
  options: SpawnSyncOptions,
): SpawnSyncReturns<string> {
  const result = spawn.sync(program, args, { maxBuffer: 2 ** 28, ...options, encoding: 'utf8' });
  if (result.error) throw new Refusal(`Cannot run ${program}: ${result.error.message}`);
  return result;
}

/** Runs a program and returns what it printed. */
export function run(program: string, args: string[], options: SpawnSyncOptions): string {
  const { status, stdout, stderr } = attempt(program, args, options);
  if (status !== 0) throw new Refusal(`${program} ${args[0]} failed.\n${stdout ?? ''}${stderr ?? ''}`.trim());
  return stdout ?? '';
}
