import type { Toolbox } from '@millrace/project';

/** Turns a job into its answer. A fault in the file is an answer too. */
export type JobRunner = (job: Buffer) => Promise<Buffer>;

/** The far end of a `Remote`: loads the stage that a setup describes, from the built-in steps alone. */
export async function acceptJobs(
  setup: Buffer,
  toolbox: Pick<Toolbox, 'from' | 'steps'>,
  signal?: AbortSignal,
): Promise<JobRunner> {
  return (await import('./run-jobs.ts')).loadRunner(setup, toolbox, signal);
}
