import { type BuildOptions, type BuildResult, build as buildWith, type PipelineFile } from '@millrace/engine';
import { toolbox } from './toolbox.ts';

export { clean, explain } from '@millrace/engine';
export type { BuildOptions, BuildResult, PipelineFile };

/** Builds a site as `ssg build` does. Faults are in the result, not thrown. */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return buildWith(options, toolbox);
}

/** Gives `ssg.config.ts` its types. */
export function defineConfig(pipelineFile: PipelineFile): PipelineFile {
  return pipelineFile;
}
