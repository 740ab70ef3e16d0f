import type { Reading } from '../reading.ts';
import type { Source } from '../source.ts';

/** Where a run of text stands. */
export interface Place {
  reading: Reading;
  source: Source;
  /** The index of its first line. */
  at: number;
  /** In a block of HTML, where only calls and formulas are read. */
  isHtml?: boolean;
  isRow?: boolean;
}

/** A run of text, and the sign in it at which a construct may start. */
export interface Cursor extends Place {
  text: string;
  index: number;
  sign: string;
  /** Reads the constructs in a part of the text. */
  inner(text: string): string;
  /** The index of the sign's line. */
  line(): number;
}

/** How much of the text a construct takes, and what goes in its place, if anything does. */
export interface Found {
  length: number;
  text?: string;
}

export type InlineSpelling = (cursor: Cursor) => Found | undefined;

/** Matches at the sign. A construct is looked for within a stretch, so that signs without an end cost little. */
export function matchAt({ text, index }: Cursor, pattern: RegExp, longest = 2000): string[] {
  return pattern.exec(text.slice(index, index + longest)) ?? [];
}
