import type { Reading } from '../reading.ts';
import type { Source } from '../source.ts';
import type { Fence } from './fences.ts';
import type { Line } from './line.ts';
import type { Writer } from './writer.ts';

/** What a spelling may ask of the reader of blocks. */
export interface Reader {
  readonly out: Writer;
  readonly reading: Reading;
  readonly source: Source;
  readonly isInText: boolean;
  fence: Fence | undefined;
  wasBlank: boolean;
  ahead(text: string, count: number): string;
  closeFrom(depth: number): void;
  nextLine(): Line;
  readAll(source: Source): void;
  readBlocks(line: Line): void;
}

/** Reads a construct that starts a line. It gives false if there is none, or the text that is left on the line. */
export type Spelling = (text: string, line: Line, reader: Reader) => boolean | string;
