import type { BuildOptions, BuildResult, PipelineFile } from '@millrace/engine';
import { build as buildSite } from '@millrace/preset';

export { clean, explain } from '@millrace/preset';
export type { BuildOptions, BuildResult, PipelineFile };

/** Builds a site as `ssg build` does. Faults are in the result, not thrown. */
export const build = (options: BuildOptions = {}): Promise<BuildResult> =>
  buildSite({ ...options, from: import.meta.url });

/** Gives `ssg.config.ts` its types. */
export const defineConfig = (pipelineFile: PipelineFile): PipelineFile => pipelineFile;
