export { checkSite } from './check-site.ts';
export { lastDefaultOutput } from './default-output.ts';
export { holdsSources, isFolder, namesIn } from './folders.ts';
export { readProject, rootOf } from './load-project.ts';
export type { ProjectOptions, Toolbox } from './options.ts';
export { type PipelineFile, pipelineFileSchema } from './pipeline-file.ts';
export * from './project.ts';
export { isPipelineFileName, pipelineFileIn, readPipelineFile } from './read-pipeline-file.ts';
