import type { Context } from './context.ts';
import type { ProcessorDefinition, Traits } from './definition.ts';
import type { SiteFile } from './file.ts';
import type { Catalog } from './site/catalog.ts';
import type { CatalogRecord } from './site/record.ts';
/**
 * What the contract leaves open about files. `@millrace/core` fills it in with the rules for pages and
 * pictures, and every step carries it.
 */
export interface Rules {
  /** Further traits with their defaults, and what they mean in the contract's own terms. */
  readonly traits: Partial<Traits>;
  explainTraits(traits: Traits): { traits: Partial<Traits>; followUps: readonly ProcessorDefinition[] };
  /** Adds to each context what `Context` is augmented with. */
  extend(context: Context): void;
  catalogOf(records: readonly CatalogRecord[]): Catalog;
  /** A file as it is before a step. */
  remember(file: SiteFile): unknown;
  /** Brings a file's properties into agreement after a step. False drops the file. */
  reconcile(file: SiteFile, before: unknown, context: Context): boolean;
  /** In a gulpfile these run before each hook that sees the whole site, since more files may have joined. */
  readonly settlers: readonly ProcessorDefinition[];
  /** Hears that a foreign plugin has moved a file from another path. `afterPlugins` follow each such plugin. */
  noteRename(file: SiteFile, from: string, context: Context): void;
  readonly afterPlugins: readonly ProcessorDefinition[];
  /** Whether a file is as it will be published, and so must have its path to itself; and how to give it another. */
  needsOwnPath(file: SiteFile): boolean;
  readonly howToMove: string;
}
