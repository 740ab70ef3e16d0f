import type { Locate } from './known-keys.ts';
export interface PageText {
  body: string;
  /** The line of the file on which the body starts. */
  bodyLine: number;
  locate: Locate;
}
