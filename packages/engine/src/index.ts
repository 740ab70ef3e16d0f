export { build } from './build.ts';
export { clean } from './clean.ts';
export { type Explanation, explain, type StepExplanation } from './explain.ts';
export type { BuildOptions, Outline, Progress, ProjectOptions, Toolbox } from './options.ts';
export { type PipelineFile, pipelineFileSchema } from './project/pipeline-file.ts';
export { UsageError } from './project/project.ts';
export type { BuildResult, StepReport } from './report.ts';
export { isIgnoredName } from './sources/walk.ts';
