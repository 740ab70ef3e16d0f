export type { Context } from './context.ts';
export { attachDecoded, decodedOf } from './decoded.ts';
export { type Processor, processorUnder, type Recipe, recipeOf } from './define-processor.ts';
export type { HookResult, Phase, ProcessorDefinition, Traits } from './definition.ts';
export { createVinyl, type FileData, moveTo, type Origin, pathOf, type SiteFile } from './file.ts';
export { bufferContents } from './gulp/gulp-input.ts';
export { createStream } from './gulp/stream.ts';
export { type ImportedModule, type ImportOptions, importModule } from './modules/import-module.ts';
export { UNKNOWABLE, valueInProject } from './modules/outside-values.ts';
export { packageFolderOf } from './modules/package-folder.ts';
export { compileFileTest, compilePatterns, type FileTest } from './patterns.ts';
export type { Rules } from './rules.ts';
export { readClock, type SiteSettings, toSiteSettings } from './settings.ts';
export type { Catalog, FileView } from './site/catalog.ts';
export { fieldOf } from './site/fields.ts';
export { FILE_INDEXES, type Groups, groupBy, type Index, type Records } from './site/indexes.ts';
export { computedObject, copyOf } from './site/read-only.ts';
export {
  type CatalogRecord,
  type FileProperties,
  hasProperty,
  propertiesOf,
  recordOfFile,
  shallowCopyOf,
} from './site/record.ts';
export { compareRecords, Snapshot } from './site/snapshot.ts';
export { type CommonOptions, followUpOf, OptionsError, type Step, stepUnder } from './step.ts';
export { Disk, isEditorTemporary } from './tasks/disk.ts';
export { clockAt, type Host, hostWith } from './tasks/host.ts';
export { Notes } from './tasks/notes.ts';
export { runEndHook, runFileHook, takesMatches } from './tasks/run-hooks.ts';
export { TaskContext } from './tasks/task-context.ts';
export { ADVICE, type Note, Trace } from './tasks/trace.ts';
export { type Violation, validate } from './validate.ts';
