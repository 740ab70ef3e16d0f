import os from 'node:os';
import { startWorker } from '@millrace/preset';
import { refuse } from '../arguments.ts';
import type { Run } from '../commands.ts';
import { untilStopped } from '../signals.ts';
import { printWarning } from '../terminal/diagnostics.ts';
import { say } from '../terminal/style.ts';
import { version } from './version.ts';

export const run: Run = async ({ site, flags }) => {
  const url =
    flags.queue ?? refuse('"ssg worker" needs --queue.', 'Write ssg worker --queue redis://host:6379.');
  const slots = site.jobs ?? os.availableParallelism();
  const onNews = (text: string): void => say(flags, text);
  const load = () => import('@millrace/queue');
  const worker = await startWorker({ url, version, load, slots, onNews, onWarning: printWarning });
  const stopped = untilStopped();
  onNews(`Millrace ${version} is waiting for jobs from ${worker.label}, ${slots} at a time.`);
  await stopped;
  onNews('Stopping after the jobs in hand.');
  await worker.stop();
};
