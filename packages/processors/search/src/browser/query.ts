import type { Stemmer } from './index-files.ts';
import {
  clean,
  pieceLengthOf,
  plainOf,
  spellingOf,
  termsOf,
  usualForm,
  WITH_ACCENTS,
  withoutAccents,
} from './words.ts';

/** How well a term answers what was typed, where the same word counts 1. */
const CLOSENESS = { otherAccents: 0.9, sameStem: 0.7, prefix: 0.5 };
const MOST_TOKENS = 32;

/** One thing to look up: a word, a part of an identifier, or a piece of a run. */
export interface Lookup {
  /** Without accents. */
  text: string;
  /** What all terms that answer it start with. Undefined for a piece, which only the same term answers. */
  root?: string;
  /** From 0, for a term that does not answer it, to 1. */
  closeness(term: string): number;
}

/** Something typed that a page must have. */
export type Need = { whole: Lookup; parts: Lookup[] } | { pieces: Lookup[] };

/** The start that a word shares with its other forms. A stem's last letter may differ, as in cheval and chevaux. */
function rootOf(plain: string, stems: string[]): string {
  let length = plain.length;
  for (const stem of stems) {
    let same = 0;
    while (same < stem.length && stem[same] === plain[same]) same++;
    length = Math.min(length, Math.max(same > 3 ? same - 1 : same, 2));
  }
  return plain.slice(0, length);
}

function wordLookup(typed: string, stemmers: Stemmer[], isPrefix: boolean): Lookup {
  const text = plainOf(typed);
  const stemsOf = (word: string): string[] =>
    /\d/.test(word) ? [] : stemmers.map((stem) => withoutAccents(stem(word)));
  const stems = stemsOf(spellingOf(typed));
  const root = rootOf(text, stems);
  // A reader may leave out the accents that a stemmer goes by.
  const sharesStem = (word: string): boolean => stemsOf(word).some((stem, place) => stem === stems[place]);
  const closeness = (term: string): number => {
    if (term === typed) return 1;
    if (!term.startsWith(root)) return 0;
    const plain = plainOf(term);
    if (plain === text) return CLOSENESS.otherAccents;
    if (sharesStem(spellingOf(term)) || (term.includes(WITH_ACCENTS) && sharesStem(plain)))
      return CLOSENESS.sameStem;
    return isPrefix && plain.startsWith(text) ? (CLOSENESS.prefix * text.length) / plain.length : 0;
  };
  return { text, root, closeness };
}

export function parseQuery(query: string, pattern: RegExp, stemmers: Stemmer[]): Need[] {
  const tokens = [...new Set(clean(query).match(pattern))].slice(0, MOST_TOKENS);
  return tokens.map((token, place): Need => {
    const pieceLength = pieceLengthOf(token);
    if (pieceLength) {
      const run = usualForm(token);
      const pieces = Array.from({ length: Math.max(1, run.length - pieceLength + 1) }, (_, start): Lookup => {
        const text = run.slice(start, start + pieceLength);
        return { text, closeness: (term) => Number(term === text) };
      });
      return { pieces };
    }
    const [whole, ...parts] = termsOf(token) as [string, ...string[]];
    // A single letter before other words is a word, such as "a", and not the start of one.
    const isPrefix = place === tokens.length - 1 || token.length > 1;
    return {
      whole: wordLookup(whole, stemmers, isPrefix),
      parts: parts.map((part, at) => wordLookup(part, stemmers, at === parts.length - 1)),
    };
  });
}

export const lookupsOf = (need: Need): Lookup[] =>
  'pieces' in need ? need.pieces : [need.whole, ...need.parts];
