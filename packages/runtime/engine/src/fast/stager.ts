import { setImmediate as nextTurn } from 'node:timers/promises';
import { usablePath } from '@millrace/core';
import type { Outcome } from '../output/commit.ts';
import { allSettled } from '../run/scheduler.ts';
import { took } from '../shortcuts.ts';
import type { Entry } from './entry.ts';
import type { Threads } from './threads.ts';
import type { StagedFile, WriteBatch } from './write-staged.ts';
import { writeStaged } from './write-staged.ts';

const BATCH = 128;

/** Writes the files that have changed into the staging folder, with the help of any workers that are running. */
export async function stageFiles(entries: Entry[], threads: Threads): Promise<Outcome[]> {
  const { staging, output, watchdog } = threads.job;
  const queue: { entry: Entry; outcome: Outcome }[] = [];
  const outcomes = entries.map((entry) => {
    const present = output.look(usablePath(entry.sitePath));
    const digest = present && present.digest === entry.digest('contents') ? present.digest : '';
    const outcome = { path: usablePath(entry.sitePath), source: entry.origin.source, digest, present };
    if (digest) took('unchanged output');
    else queue.push({ entry, outcome });
    return outcome;
  });
  const here = async (batch: WriteBatch): Promise<StagedFile[]> =>
    nextTurn(writeStaged(batch, threads.cache.blobs));
  const there = (batch: WriteBatch): Promise<StagedFile[]> => {
    took('write on a thread');
    // Whatever went wrong will go wrong again on the main thread, and be reported from there.
    return threads.call('writeFiles', batch).catch(() => here(batch));
  };
  const writeAll = async (write: typeof here): Promise<void> => {
    while (queue.length > (write === here ? 0 : BATCH)) {
      const files = queue.splice(-BATCH);
      const writes = files.map(({ entry }) => ({
        path: usablePath(entry.sitePath),
        bytes: entry.state.contents,
      }));
      const staged = await watchdog.during({ step: 'Writing' }, () => write({ staging, writes }));
      for (const [index, { entry, outcome }] of files.entries())
        entry.noteDigest(entry.state.contents, Object.assign(outcome, staged[index]).digest);
    }
  };
  const helpers = Array.from({ length: threads.isRunning ? 2 * threads.limit : 0 }, () => there);
  await allSettled([...helpers, here].map(writeAll));
  return outcomes;
}
