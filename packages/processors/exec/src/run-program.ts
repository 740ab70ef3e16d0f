import type { ChildProcessWithoutNullStreams as Child } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { type Context, projectPath, SiteError } from '@millrace/core';
import spawn from 'cross-spawn';
import type { Options } from './options.ts';
import { isPath, watchProgram, whyNotStarted } from './program-files.ts';

const MOST_OUTPUT_MB = 256;
const STDERR_BYTES_SHOWN = 8192;
/** How long a failed program's pipes may stay open, held by something that left its group. */
const GRACE_MILLISECONDS = 500;
const HAS_GROUPS = process.platform !== 'win32';

interface Outcome {
  stdout: Buffer[];
  stderr: string;
  /** What went wrong, to follow the program's name. */
  fault?: { text: string; remedy?: string };
}

/** Ends the program and whatever it started. */
function kill(child: Child): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // All of them have ended already.
  }
}

/** Writes and reads at the same time, so that neither side can wait for the other. */
function converse(child: Child, input: Buffer, context: Context<Options>): Promise<Outcome> {
  const { signal, options } = context;
  const stdout: Buffer[] = [];
  let [stderr, isCut, size] = [Buffer.alloc(0), false, 0];
  let fault: Outcome['fault'];
  let grace: NodeJS.Timeout | undefined;
  const stop = (text: string, remedy?: string): void => {
    if (fault) return;
    fault = { text, remedy };
    kill(child);
    grace = setTimeout(() => {
      for (const pipe of child.stdio) pipe?.destroy();
    }, GRACE_MILLISECONDS);
  };
  const abandon = (): void => stop('was abandoned');
  const timer = setTimeout(() => {
    if (child.exitCode === 0)
      stop('left a process running that holds its output open', 'Have it wait for that.');
    else stop(`did not finish within ${options.timeout} s`, 'To allow longer, raise "timeout".');
  }, options.timeout * 1000);
  signal?.addEventListener('abort', abandon);
  if (signal?.aborted) abandon();

  child.stdout.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size <= MOST_OUTPUT_MB * 1024 * 1024) stdout.push(chunk);
    else stop(`printed more than ${MOST_OUTPUT_MB} MB`, 'Look for an endless loop.');
  });
  child.stderr.on('data', (chunk: Buffer) => {
    isCut ||= stderr.length + chunk.length > STDERR_BYTES_SHOWN;
    stderr = Buffer.concat([stderr, chunk]).subarray(-STDERR_BYTES_SHOWN);
  });
  // A program is free not to read its input; how it exits says whether it did its work.
  child.stdin.on('error', () => undefined).end(input);
  child.on('exit', (code, killedBy) => {
    if (code !== 0) stop(killedBy ? `was ended by ${killedBy}` : `exited with code ${code}`);
  });
  return new Promise((done) => {
    child.on('close', () => {
      clearTimeout(timer);
      clearTimeout(grace);
      signal?.removeEventListener('abort', abandon);
      done({ stdout, stderr: `${isCut ? '…' : ''}${stderr.toString().trimEnd()}`, fault });
    });
  });
}

async function start(command: string[], env: NodeJS.ProcessEnv, context: Context): Promise<Child> {
  const [program = '', ...args] = command;
  const { root } = context;
  try {
    const path = isPath(program) ? resolve(root, projectPath(root, program)) : program;
    // On Windows, Node alone finds and starts no `npx` or other `.cmd` file.
    const child = spawn(path, args, {
      cwd: root,
      env: { ...process.env, ...env },
      detached: HAS_GROUPS,
      windowsHide: true,
    }) as Child;
    await once(child, 'spawn');
    return child;
  } catch (error) {
    throw new SiteError(whyNotStarted(program, error, context));
  }
}

/** Runs a command in the project's folder and returns what it printed. Its stderr becomes a diagnostic. */
export async function runProgram(
  command: string[],
  input: Buffer,
  env: NodeJS.ProcessEnv,
  context: Context<Options>,
): Promise<Buffer> {
  watchProgram(command, context);
  const { onExit } = await import('signal-exit');
  context.signal?.throwIfAborted();
  const child = await start(command, env, context);
  // In a group of its own, it would not hear Ctrl-C.
  const forget = onExit(() => kill(child));
  const { stdout, stderr, fault } = await converse(child, input, context).finally(forget);
  context.signal?.throwIfAborted();
  const name = `"${command.join(' ')}"`;
  if (fault) {
    const printed = stderr && ` It wrote to stderr:\n${stderr}${fault.remedy ? '\n' : ''}`;
    throw new SiteError({ message: `${name} ${fault.text}.${printed}`, remedy: fault.remedy });
  }
  if (stderr) context.warn({ message: `${name} wrote to stderr:\n${stderr}` });
  return Buffer.concat(stdout);
}
