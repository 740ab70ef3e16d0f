export { checkSite } from './check-site.ts';
export { lastDefaultOutput } from './default-output.ts';
export { holdsSources } from './holds-sources.ts';
export { readProject, rootOf } from './load-project.ts';
export type { ProjectOptions, Toolbox } from './options.ts';
export { type PipelineFile, pipelineFileSchema } from './pipeline-file.ts';
export {
  DEFAULT_OUTPUT,
  KEPT_FOLDER,
  type PipelineSpec,
  type Project,
  type Scope,
  SPARE_OUTPUT,
  STATE_FOLDER,
  type StepSpec,
  UsageError,
} from './project.ts';
export { isPipelineFileName, readPipelineFile } from './read-pipeline-file.ts';
