import type { SourceMap } from '@millrace/web-assets';

/** A stylesheet at some stage of its compilation. */
export interface Stylesheet {
  /** The source's path in the project. */
  source: string;
  text: string;
  /** Its `sources` are paths in the project. */
  map?: SourceMap;
}
