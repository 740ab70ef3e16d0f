import type { Context, Problem, SiteSettings } from '@millrace/core';
import type { PipelineFile } from './pipeline-file.ts';

/** What the engine may use beyond the project's own modules. It knows no processor itself. */
export interface Toolbox {
  /** The URL of a module from which the packages below, and those that a project lacks, are resolved. */
  from: string;
  /** A second module from which a project's own imports are resolved. */
  alsoFrom?: string | undefined;
  /** Built-in steps: `name` → `package`, or `package#export`. */
  steps: Record<string, string>;
  /** Works out pipelines for a folder whose pipeline file has none, or that has no such file. */
  infer?(
    context: Context,
    known: { input: string | undefined; site: SiteSettings; hasFile: boolean; note?(text: string): void },
  ): Promise<PipelineFile | undefined>;
  /** Rewrites the pipeline file for the settings that stand for whole pipelines. */
  expand?(context: Context, file: PipelineFile): Promise<PipelineFile>;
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
