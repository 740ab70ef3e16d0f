import type { FileData } from '../file.ts';
import type { CatalogRecord } from './record.ts';
import type { Snapshot } from './snapshot.ts';
/** Any file of the site, read-only. Each property that is read becomes a dependency, and no other. */
export interface FileView {
  /** The source's path in the project. */
  readonly source: string;
  /** The step that made the file, if it has no source on disk. */
  readonly madeBy: string | undefined;
  /** Below the site's output. */
  readonly path: string;
  readonly url: string;
  /** The same as `url` while the site has no URL. */
  readonly absoluteUrl: string;
  /** Of the contents, without loading them. */
  readonly digest: string;
  readonly contents: Buffer;
  readonly data: Readonly<FileData>;
  /** Anything else that a step put on the file. Do not change it. */
  property<Value>(name: string): Value | undefined;
}

/** The whole site, across pipelines. Sources and folders are paths in the project, such as `content/notes`. */
export interface Catalog {
  /** Every file, in the order of their sources. */
  readonly files: FileView[];
  /** The files made from one source. */
  outputsOf(source: string): FileView[];
  /** The file that a root-relative URL reaches. */
  at(url: string): FileView | undefined;
  /** The files on which a step has put this property. */
  filesWith(property: string): FileView[];
  /** For programs that run processors. */
  readonly snapshot: Snapshot;
  viewOfRecord(record: CatalogRecord): FileView;
}
