import os from 'node:os';
import { toDiagnostics } from '@millrace/core/run';
import { UsageError } from '@millrace/engine';
import { parseArguments } from './arguments.ts';
import { COMMANDS, EXIT } from './commands.ts';
import { buildExistingSite, withoutSwingorArguments } from './existing-site.ts';
import { printDiagnostics } from './terminal/diagnostics.ts';

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write('', resolve));
}

async function runCommand(args: string[]): Promise<number> {
  try {
    const { command, ...invocation } = parseArguments(await withoutSwingorArguments(args));
    const { run } = await command.load();
    return await (command === COMMANDS.build ? buildExistingSite(run, invocation) : run(invocation));
  } catch (error) {
    printDiagnostics(toDiagnostics(error));
    return error instanceof UsageError ? EXIT.wrongUsage : EXIT.failed;
  }
}

export async function main(args: string[]): Promise<never> {
  // Photos are encoded on libuv's threads, of which there are only four unless it is told otherwise.
  process.env.UV_THREADPOOL_SIZE ??= String(Math.max(4, os.availableParallelism()));
  // A reader that has had enough, as in `ssg --json | head`, is no fault.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const code = await runCommand(args);
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  // A loader or plugin may have left a timer or socket open.
  process.exit(code);
}
