import type { Catalog } from '@millrace/core';
import type { CatalogRecord } from '@millrace/core/run';
import type { Scope } from '@millrace/project';
import type { Source } from '../cache/bytes.ts';
import type { Outcome } from '../output/commit.ts';
import type { Placed, Stage } from '../plan/stages.ts';

/** A file on its way through a pipeline. */
export interface Item extends CatalogRecord, Placed {
  readonly names: readonly string[];
  readonly taken: boolean;
}

/** The whole site, and the files among it that a stage matches. */
export interface SiteView {
  catalog: Catalog;
  members: readonly CatalogRecord[];
}

/** Does a stage's work. There are two, which must give the same bytes: the fast one and the plain one. */
export interface Runner<File extends Item> {
  read(sources: Source[], scope: Scope): Promise<File[]>;
  /** Returns what goes on in the place of `files`. Faults are reported, not thrown. */
  run(stage: Stage, files: File[], site: SiteView | undefined): Promise<File[]>;
  /** The same file with its path counted from the top of the output, for the `finish` steps. */
  rebase(file: File): File;
  /** Writes the finished site's files, at least those that have changed, into the staging folder. */
  stage(files: File[]): Promise<Outcome[]>;
}
