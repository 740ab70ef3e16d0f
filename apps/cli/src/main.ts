import os from 'node:os';
import { toDiagnostics } from '@millrace/core/run';
import { UsageError } from '@millrace/engine';
import { withoutSwingorArguments } from '@millrace/preset';
import { parseArguments } from './arguments.ts';
import { exitCodeOf, type Run } from './commands.ts';
import { printDiagnostics } from './terminal/diagnostics.ts';

async function runCommand(args: string[]): Promise<number> {
  try {
    const { name, ...invocation } = parseArguments(await withoutSwingorArguments(args));
    const { run }: { run: Run } = await import(`./commands/${name}.ts`);
    return Number((await run(invocation)) ?? 0);
  } catch (error) {
    printDiagnostics(toDiagnostics(error));
    return exitCodeOf({ ok: false, isUsageError: error instanceof UsageError });
  }
}

export async function main(args: string[]): Promise<never> {
  // Photos are encoded on libuv's threads, of which there are only four unless it is told otherwise.
  process.env.UV_THREADPOOL_SIZE ??= String(Math.max(4, os.availableParallelism()));
  const streams = [process.stdout, process.stderr];
  // A reader that has had enough, as in `ssg --json | head`, is no fault.
  for (const stream of streams) stream.on('error', () => {});
  const code = await runCommand(args);
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))));
  // A loader or plugin may have left a timer or socket open.
  process.exit(code);
}
