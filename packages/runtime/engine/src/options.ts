import type { SiteSettings } from '@millrace/core';
import type { ProjectOptions } from '@millrace/project';
import type { Remote } from './remote/remote.ts';

/** A project once its pipeline file, steps and data have been loaded. */
export interface Outline {
  root: string;
  /** The pipeline file, unless the pipelines were worked out from the folder. */
  file: string | undefined;
  output: string;
  site: SiteSettings;
  /** As options of the step that checks against it. */
  siteSchema: unknown;
  data: Record<string, unknown>;
  /** Options are as checked, with their defaults. */
  pipelines: { input: string; steps: { name: string; options: unknown }[] }[];
}

export interface Progress {
  step: string;
  done: number;
  total: number;
}

export interface BuildOptions extends ProjectOptions {
  drafts?: boolean;
  /** Warnings fail the build. */
  strict?: boolean;
  /** Runs vinyl-fs and the public streams on one thread, with no cache. */
  plain?: boolean;
  /** Discards the cache first. */
  clean?: boolean;
  /** The most threads to use, this one included. */
  jobs?: number;
  /** Runs every step, and leaves the output alone. */
  dryRun?: boolean;
  /** Built-in steps to add at the end of `finish`, unless the pipeline file names them somewhere. */
  finishWith?: (string | { use: string; options: unknown })[];
  /** Lets slow steps that declare `canLag` keep their last results. */
  lag?: boolean;
  /**
   * With `lag`: the absolute paths that have changed since this process last built. Other sources, and the
   * outputs, are then taken to be as they were, until a build without `lag` has looked.
   */
  changed?: string[];
  /** Takes the costly work that would otherwise go to threads. */
  remote?: Remote;
  signal?: AbortSignal;
  onLoaded?(outline: Outline): void;
  onProgress?(progress: Progress): void;
  /** Called when the build has to wait for another one. */
  onWait?(pid: number): void;
  /** Called as soon as the output has changed, before the cache is saved; that waits for what it returns. */
  onCommit?(changedPaths: string[]): unknown;
}
