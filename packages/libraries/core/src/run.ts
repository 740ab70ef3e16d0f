/** For programs that run processors, as the engine does. A processor needs none of this. */

export {
  ADVICE,
  followUpOf,
  hasProperty,
  type Note,
  Notes,
  recordOfFile,
  Snapshot,
  shallowCopyOf,
  UNKNOWABLE,
  valueInProject,
} from '@millrace/contract';
export { detachedContexts } from './detached-context.ts';
export { countPipeline, type PipelineCounts, rules } from './rules.ts';
export * from './run-and-host.ts';
