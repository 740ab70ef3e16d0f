/** An earlier entry, kept for the programs that use it. `@millrace/core/run` takes its place. */
import { Snapshot as AnySnapshot, type CatalogRecord, recordOfFile as recordOf } from '@millrace/contract';
import { INDEXES } from '@millrace/pages';

export {
  bufferContents,
  type CatalogRecord,
  clockAt,
  compareRecords,
  compileFileTest,
  createStream,
  createVinyl,
  Disk,
  type FileProperties,
  type FileTest,
  fieldOf,
  type Host,
  isEditorTemporary,
  OptionsError,
  packageFolderOf,
  propertiesOf,
  type Recipe,
  readClock,
  recipeOf,
  runEndHook,
  runFileHook,
  type Step,
  TaskContext,
  Trace,
  takesMatches,
  toSiteSettings,
} from '@millrace/contract';
export {
  hasLinksToSettle,
  type Query,
  reconcilePage,
  rememberPage,
  SiteCatalog as Catalog,
  settleLinks,
} from '@millrace/pages';
export {
  decodeUtf8,
  digestOfChunks,
  encodeUtf8,
  formatPlace,
  locateInYaml,
  toDiagnostics,
  toPosix,
} from '@millrace/text';
export { createStep } from './rules.ts';

export class Snapshot extends AnySnapshot {
  constructor(records: readonly CatalogRecord[]) {
    super(records, INDEXES);
  }
}

export function recordOfFile(...given: Parameters<typeof recordOf>): CatalogRecord & { isPage: boolean } {
  return { ...recordOf(...given), isPage: given[0].page !== undefined };
}
