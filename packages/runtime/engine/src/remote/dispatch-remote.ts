import type { Work } from '../fast/dispatch.ts';

/** A way to other machines. Either method rejects when no more can be sent, which fails the build. */
export interface Remote {
  /** Waits until there is room for a job of this size. The result gives the room back. */
  admit(bytes: number): Promise<() => void>;
  /** Has a job run by `acceptJobs(setup)`. All jobs of a stage come with the same `setup` object. */
  run(setup: Buffer, job: Buffer): Promise<{ answer: Buffer } | { failure: string }>;
}

/** Sends a stage's files to other machines. False when the stage is not for sending. */
export async function dispatchRemote(work: Work, remote: Remote): Promise<boolean> {
  if (!work.stage.steps.some((step) => step.traits.costly)) return false;
  return (await import('./send-stage.ts')).sendStage(work, remote);
}
