/** A fault that its message explains, printed without a stack. */
export class BenchError extends Error {}

export interface Settings {
  posts: number;
  photos: number;
  runs: number;
  /** Markdown to use in place of seeded posts. */
  folder?: string;
  eleventy: boolean;
  /** An empty folder for the scenario's sites. */
  scratch: string;
}

/** The sizes at which the targets are stated. */
export const DEFAULTS = { posts: 10_000, photos: 24, runs: 3 };

/** Goes to stderr, so that stdout holds the results alone. */
export function progress(text: string): void {
  process.stderr.write(`${text}\n`);
}
