export {
  lastDefaultOutput,
  type PipelineFile,
  type ProjectOptions,
  pipelineFileSchema,
  rootOf,
  type Toolbox,
  UsageError,
} from '@millrace/project';
export { build } from './build.ts';
export { clean } from './clean.ts';
export { type Explanation, explain, type StepExplanation } from './explain.ts';
export { loadProject } from './load-project.ts';
export type { BuildOptions, Outline, Progress } from './options.ts';
export { keepFiles } from './output/keep.ts';
export { acceptJobs, type JobRunner, type Remote } from './remote/remote.ts';
export type { BuildResult, StepReport } from './report.ts';
export { isIgnoredName } from './sources/walk.ts';
