import type { Problem } from '@millrace/core';
import { acceptJobs, type BuildResult, UsageError } from '@millrace/engine';
import { asUsageError } from '@millrace/project';
import type * as Queue from '@millrace/queue';
import { build, type SiteOptions, toolbox } from './toolbox.ts';

/** A build and its workers must have the same `version`. */
export interface QueueOptions {
  url: string;
  version: string;
  /** `() => import('@millrace/queue')`. The caller brings it, since the package is installed beside the caller. */
  load(): Promise<typeof Queue>;
  onWarning(problem: Problem): void;
}

/** Loads the optional package, and reads the URL and the environment. */
function loadQueue(given: QueueOptions): Promise<{ queue: typeof Queue; address: Queue.Address }> {
  const { url, version, load } = given;
  const explainAbsence = (error: NodeJS.ErrnoException): never => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new UsageError({
      message: '--queue needs the package @millrace/queue, which is not installed.',
      remedy: `Install @millrace/queue ${version} beside @millrace/cli, as docs/install.md describes.`,
    });
  };
  return load()
    .then((queue) => ({ queue, address: queue.parseAddress(url) }), explainAbsence)
    .catch(asUsageError);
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

/** Builds with the costly work sent to the queue, and leaves Redis clean however it ends. */
export async function buildWithQueue(options: SiteOptions, given: QueueOptions): Promise<BuildResult> {
  if (options.plain) {
    throw new UsageError({ message: '--plain cannot use a queue.', remedy: 'Leave out --plain or --queue.' });
  }
  const { queue, address } = await loadQueue(given);
  const { version, onWarning } = given;
  const remote = new queue.Coordinator(address, { version, onWarning, mostBytes: mostBytes() });
  return build({ ...options, remote }).finally(() => remote.close());
}

/** Takes the jobs of builds until it is stopped. `label` names the server without its secrets. */
export async function startWorker(
  given: QueueOptions & { slots: number; onNews(text: string): void },
): Promise<{ label: string; stop(): Promise<void> }> {
  const { queue, address } = await loadQueue(given);
  const worker = await queue.startWorker(address, {
    ...given,
    prepare: (setup, signal) => acceptJobs(setup, toolbox, signal),
    onWarning: (message) => given.onWarning({ message }),
  });
  return { label: address.label, stop: () => worker.stop() };
}
