import { isSiteError, type Problem, SiteError, type SiteSettings } from '@millrace/core';
import type { Trace } from '@millrace/core/run';

/** The folder of the cache and of the record of written outputs, in the project. */
export const STATE_FOLDER = '.ssg';

/** Where other people's files go when the site needs their place in the output. */
export const KEPT_FOLDER = '.ssg-kept';

/** The output of a project that names none, and the one that is used when that holds sources. */
export const DEFAULT_OUTPUT = 'public';
export const SPARE_OUTPUT = 'public-ssg';

/** Keys that lead to a value in the pipeline file. */
export type KeyPath = readonly PropertyKey[];

export interface StepSpec {
  /** A name or a path; in `ssg.config.ts`, also a function or a stream. */
  use: unknown;
  options: unknown;
  /** Where the step and its options are written. */
  at: KeyPath;
  optionsAt: KeyPath;
  /** It runs after the steps that work file by file, wherever it stands. */
  isLate?: true;
}

/** Where a run of steps reads and writes, and the settings that it sees. */
export interface Scope {
  name: string;
  /** In the project, and below the site's output. Either may be ''. */
  input: string;
  output: string;
  site: SiteSettings;
  isFinish?: boolean;
}

export interface PipelineSpec extends Scope {
  include: string[];
  exclude: string[];
  steps: StepSpec[];
  at: KeyPath;
}

/** A pipeline file, checked, with all overrides applied. */
export interface Project {
  root: string;
  /** The pipeline file's path in the project, unless it was worked out from the folder. */
  file: string | undefined;
  /** Absolute. */
  output: string;
  /** The default output, if it is not used. There is a warning until the site has been built elsewhere. */
  passedOver?: { folder: string; warning?: Problem };
  site: SiteSettings;
  /** As options of the step that checks against it. */
  siteSchema: unknown;
  dataFolder: string;
  followLinks: boolean;
  collisions: 'error' | 'warn';
  /** Seconds for which a build may stand still. */
  timeout: number;
  pipelines: PipelineSpec[];
  finish: StepSpec[];
  /** What reading the pipeline file read in turn. */
  trace: Trace;
  locate(at: KeyPath): Partial<Problem>;
}

/** A fault in how the build was asked for, as against one in the site's content. */
export class UsageError extends SiteError {}

export function asUsageError(error: unknown): never {
  throw isSiteError(error) ? new UsageError(error.problems) : error;
}
