import type { Context, Problem, SiteSettings } from '@millrace/core';
import type { PipelineFile } from './project/pipeline-file.ts';
import type { Remote } from './remote/index.ts';

/** What the engine may use beyond the project's own modules. It knows no processor itself. */
export interface Toolbox {
  /** The URL of a module from which the packages below, and those that a project lacks, are resolved. */
  from: string;
  /** Built-in steps: `name` → `package`, or `package#export`. */
  steps: Record<string, string>;
  /** Works out pipelines for a folder whose pipeline file has none, or that has no such file. */
  infer?(
    context: Context,
    known: { input: string | undefined; site: SiteSettings; hasFile: boolean; note?(text: string): void },
  ): Promise<PipelineFile | undefined>;
  /** Reads the data folder. Called only when there is one. */
  loadData?(
    context: Context,
    where: { folder: string; cacheFolder?: string },
  ): Promise<Record<string, unknown>>;
  /** Checks the settings against `siteSchema`, and returns them with its defaults filled in. */
  checkSite?(
    context: Context,
    schema: unknown,
    locate: (keys: PropertyKey[]) => Partial<Problem>,
  ): Promise<Record<string, unknown>>;
}

/** Paths here are relative to the working directory. */
export interface ProjectOptions {
  dir?: string;
  config?: string;
  /** Replaces the first pipeline's input; with no pipelines, it is the folder of Markdown. */
  input?: string;
  output?: string;
  /** Each is `key=value`, as in `site.url=https://example.org/`. */
  set?: string[];
}

/** A project once its pipeline file, steps and data have been loaded. */
export interface Outline {
  root: string;
  /** The pipeline file, unless the pipelines were worked out from the folder. */
  file: string | undefined;
  output: string;
  site: SiteSettings;
  /** As options of the schema step. */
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
  finishWith?: string[];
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
