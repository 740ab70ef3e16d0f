import type { Diagnostic, Origin } from '@millrace/core';
import type { FileProperties, Note } from '@millrace/core/run';
import type { Blob } from './blobs.ts';
import type { Source } from './bytes.ts';

/** Bytes of a task's output: a blob, `PATCH` and a blob, or the name of the input's part that has the same. */
export type Part = Blob | 'contents' | 'body' | 'properties';

/** Before a blob that is a patch to the input's contents, or to its properties. */
export const PATCH = '~';

export const blobIn = (part: Part | undefined): Blob | undefined =>
  part?.includes(':') ? part.slice(part[0] === PATCH ? 1 : 0) : undefined;

export const UNSTORABLE: unique symbol = Symbol('unstorable');

export interface StoredFile {
  /** Properties such as functions, which last only for this build. JSON leaves the key out. */
  [UNSTORABLE]?: FileProperties;
  /** A digest of everything below. */
  key: string;
  /** These three are left out when they are the input's. */
  path?: string;
  origin?: Origin;
  /** Those of its properties, with spaces between. */
  names?: string;
  taken: boolean;
  contents: Part;
  /** Changes to contents that are still in their source. */
  changed?: Source['changed'];
  body?: Part;
  properties?: Part;
}

/** One run of a stage: on one file, or its `end`. */
export interface StoredTask {
  id: string;
  /** The key of the file that it was given. */
  input: string;
  /** Places in the stage's table of reads. */
  reads: number[];
  files: StoredFile[];
  /** The place there of why it last ran: the key of a fact or one of `REASONS`, with the time as its value. */
  why: number;
  warnings?: Diagnostic[];
  notes?: Note[];
  /** Ids of the files that `end` took out of the stream. */
  dropped?: string[];
}

export interface StageHeading {
  id: string;
  pipeline: string;
  steps: string[];
  /** Covers the steps' code and options. */
  signature: string;
}

/** What was read, and what was found. The keys are those of `Trace`, and `fields:…` and `column:…` for the catalog. */
export type Facts = Record<string, string>;

/** Facts of one kind that were read together, as their kind's letter and JSON. Most are shared by many tasks. */
export type Reads = string;

export interface StoredStage extends StageHeading {
  reads: Reads[];
  /** The size of that table when it last held nothing unused. */
  tidySize: number;
  /** While these few hold, so does all that any task read from outside the catalog. */
  outside?: Facts;
  /** While the catalog has this digest, all that any task read from it holds, apart from files' bytes. */
  catalog?: string;
  tasks: StoredTask[];
  /** For a stage without tasks, the sources that it took. */
  sources?: string[];
}

export const REASONS = { first: 'first:', input: 'input:', step: 'step:' } as const;
