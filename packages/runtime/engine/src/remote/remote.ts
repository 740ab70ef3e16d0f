import type { Toolbox } from '@millrace/project';

/** A way to other machines. Either method rejects when no more can be sent, which fails the build. */
export interface Remote {
  /** Waits until there is room for a job of this size. The result gives the room back. */
  admit(bytes: number): Promise<() => void>;
  /** Has a job run by `acceptJobs(setup)`. All jobs of a stage come with the same `setup` object. */
  run(setup: Buffer, job: Buffer): Promise<{ answer: Buffer } | { failure: string }>;
}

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
