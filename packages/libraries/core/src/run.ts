/** For programs that run processors, as the engine does. A processor needs none of this. */
export * from '@millrace/contract';
export * from '@millrace/text';
export { countPipeline, createStep, detachedContexts, type PipelineCounts, rules } from './rules.ts';
