/** An earlier entry, kept for the programs that use it. `@millrace/core/run` takes its place. */
import { Snapshot as AnySnapshot, type CatalogRecord, recordOfFile as recordOf } from '@millrace/contract';
import { INDEXES } from '@millrace/pages';

export * from '@millrace/contract';
export {
  hasLinksToSettle,
  type Query,
  reconcilePage,
  rememberPage,
  SiteCatalog as Catalog,
  settleLinks,
} from '@millrace/pages';
export * from '@millrace/text';
export { createStep } from './rules.ts';

export class Snapshot extends AnySnapshot {
  constructor(records: readonly CatalogRecord[]) {
    super(records, INDEXES);
  }
}

export function recordOfFile(...given: Parameters<typeof recordOf>): CatalogRecord & { isPage: boolean } {
  return { ...recordOf(...given), isPage: given[0].page !== undefined };
}
