/** A way to other machines. Either method rejects when no more can be sent, which fails the build. */
export interface Remote {
  /** Waits until there is room for a job of this size. The result gives the room back. */
  admit(bytes: number): Promise<() => void>;
  /** Has a job run by `acceptJobs(setup)`. All jobs of a stage come with the same `setup` object. */
  run(setup: Buffer, job: Buffer): Promise<{ answer: Buffer } | { failure: string }>;
}

/** Turns a job into its answer. A fault in the file is an answer too. */
export type JobRunner = (job: Buffer) => Promise<Buffer>;
