import os from 'node:os';
import { acceptJobs, UsageError } from '@millrace/engine';
import { wholeNumber } from '../arguments.ts';
import { EXIT, type Run } from '../commands.ts';
import { loadQueue, onStopSignal } from '../queue.ts';
import { printDiagnostics } from '../terminal/diagnostics.ts';
import { toolbox } from '../toolbox.ts';
import { version } from './version.ts';

export const run: Run = async ({ flags }) => {
  if (!flags.queue) {
    throw new UsageError({
      message: '"ssg worker" needs --queue.',
      remedy: 'Write ssg worker --queue redis://host:6379.',
    });
  }
  const slots = wholeNumber(flags, 'jobs', 1, 1024) ?? os.availableParallelism();
  const { queue, address } = await loadQueue(flags.queue);
  const say = (text: string): void => {
    if (!flags.quiet) process.stdout.write(`${text}\n`);
  };
  const worker = await queue.startWorker(address, {
    version,
    slots,
    prepare: (setup, signal) => acceptJobs(setup, toolbox, signal),
    onNews: say,
    onWarning: (message) => printDiagnostics([{ severity: 'warning', message }]),
  });
  const stopped = new Promise(onStopSignal);
  say(`Millrace ${version} is waiting for jobs from ${address.label}, ${slots} at a time.`);
  await stopped;
  say('Stopping after the jobs in hand.');
  await worker.stop();
  return EXIT.done;
};
