import { decodePath, folderOf, groupBy } from '@millrace/text';
import { fieldOf } from './fields.ts';
import type { CatalogRecord } from './record.ts';
export type Records = readonly CatalogRecord[];
export type Groups = Map<string, CatalogRecord[]>;

/** A kind of question that can be asked of a catalog. */
export interface Index {
  /** Words for `ssg explain`, to go before the question's argument. */
  says: string;
  /** All answers, by argument. It may read anything of the files but their bytes, and other indexes. */
  build(all: Records, lookUp: (index: string, argument: string) => Records): Groups;
}

function urlKeys(record: CatalogRecord): string[] {
  const url = decodePath(fieldOf(record, 'url') as string).normalize();
  return url.endsWith('/') ? [url, `${url}index.html`, url.slice(0, -1)] : [url];
}

export const FILE_INDEXES = {
  files: { says: 'the list of all files', build: (all) => new Map([['', [...all]]]) },
  source: {
    says: 'the outputs of',
    build: (all) => groupBy(all, ({ origin }) => [origin.source.normalize()]),
  },
  url: { says: 'the file at', build: (all) => groupBy(all, urlKeys) },
  filesIn: { says: 'the files in', build: (all) => groupBy(all, ({ origin }) => [folderOf(origin.source)]) },
  with: {
    says: 'the files with',
    build: (all) => groupBy(all, (record) => record.names ?? Object.keys(record.properties())),
  },
} satisfies Record<string, Index>;
