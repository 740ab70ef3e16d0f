import type { Generator } from './generators/generator.ts';
import type { Programs } from './generators/own-generator.ts';
import type { Corpus } from './inputs/corpus.ts';

/** The sizes at which the targets are stated, and how long to go on measuring. */
export const DEFAULTS = { size: 10_000, photos: 24, edits: 1000, runs: 3, 'peer-seconds': 15 };

export interface Settings {
  /** Posts in the large site. The other sites are multiples and fractions of it. */
  size: number;
  photos: number;
  edits: number;
  runs: number;
  /** A peer that has spent this long on a case is not timed on it again. */
  peerSeconds: number;
  /** Real posts. With none, seeded ones are used. */
  corpora: Corpus[];
  hugos: Generator[];
  /** The earlier Millrace, or none. */
  baselines: Generator[];
  /** Folders of other generators' sites, and where those generators are. */
  sites: string[];
  programs: Programs;
  /** An empty folder for the scenario's sites. */
  scratch: string;
}

/** Goes to stderr, so that stdout holds the results alone. */
export function progress(text: string): void {
  process.stderr.write(`${text}\n`);
}
