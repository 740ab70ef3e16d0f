import type { Toolbox } from '@millrace/project';
import type { JobRunner } from './remote.ts';

/** The far end of a `Remote`: loads the stage that a setup describes, from the built-in steps alone. */
export async function acceptJobs(
  setup: Buffer,
  toolbox: Pick<Toolbox, 'from' | 'steps'>,
  signal?: AbortSignal,
): Promise<JobRunner> {
  return (await import('./run-jobs.ts')).loadRunner(setup, toolbox, signal);
}
