import { isSiteError, type Problem } from '@millrace/core';
import { type BuildOptions, type BuildResult, UsageError } from '@millrace/engine';
import type * as Queue from '@millrace/queue';
import { version } from './commands/version.ts';
import { printDiagnostics } from './terminal/diagnostics.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Loads the optional package, and reads the URL and the environment. */
export async function loadQueue(url: string): Promise<{ queue: typeof Queue; address: Queue.Address }> {
  const queue = await import('@millrace/queue').catch((error) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new UsageError({
      message: '--queue needs the package @millrace/queue, which is not installed.',
      remedy: `Install @millrace/queue ${version} beside @millrace/cli, as docs/install.md describes.`,
    });
  });
  try {
    return { queue, address: queue.parseAddress(url) };
  } catch (error) {
    throw isSiteError(error) ? new UsageError(error.problems) : error;
  }
}

/** Hears the first request to stop; a second one ends the process as usual. The result stops listening. */
export function onStopSignal(listener: (signal: NodeJS.Signals) => void): () => void {
  const forget = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, hear);
  };
  const hear = (signal: NodeJS.Signals): void => {
    forget();
    listener(signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, hear);
  return forget;
}

function mostBytes(): number | undefined {
  const text = process.env.MILLRACE_QUEUE_MEGABYTES;
  if (!text) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text) * 1024 * 1024;
  throw new UsageError({
    message: `MILLRACE_QUEUE_MEGABYTES cannot be "${text}".`,
    remedy: 'Give a whole number, or unset it.',
  });
}

/** Runs a build with its costly work sent to the queue, and leaves Redis clean however it ends. */
export async function withQueue(
  url: string,
  options: BuildOptions,
  build: (options: BuildOptions) => Promise<BuildResult>,
): Promise<BuildResult> {
  if (options.plain) {
    throw new UsageError({ message: '--plain cannot use a queue.', remedy: 'Leave out --plain or --queue.' });
  }
  const { queue, address } = await loadQueue(url);
  const onWarning = (problem: Problem): void => printDiagnostics([{ severity: 'warning', ...problem }]);
  const remote = new queue.Coordinator(address, { version, mostBytes: mostBytes(), onWarning });
  const stopping = new AbortController();
  const forget = onStopSignal((signal) => stopping.abort(signal));
  const signal = AbortSignal.any([stopping.signal, ...(options.signal ? [options.signal] : [])]);
  try {
    return await build({ ...options, remote, signal });
  } finally {
    await remote.close();
    forget();
    // Ending by the signal itself tells a calling script to stop too.
    if (stopping.signal.aborted) process.kill(process.pid, stopping.signal.reason);
  }
}
