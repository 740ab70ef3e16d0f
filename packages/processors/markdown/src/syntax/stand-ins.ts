import { SiteError } from '@millrace/core';
import type { CodeInfo } from '../code/info.ts';
import type { Attributes } from './attributes.ts';

/** A construct that holds blocks. The parser sees a quote. */
export interface Box {
  start: string;
  end: string;
  /** Markdown, and the tags around it. */
  title?: { text: string; start: string; end: string };
  /** Neighbours of one group share its tags, as tabs do. */
  group?: { start: string; end: string };
  startsGroup?: boolean;
  /** A lone paragraph in it loses its tags. */
  isTight?: boolean;
}

/** What was hidden from the parser. */
export interface Piece {
  /** Shown if the parser turns out to have put it in code. */
  typed: string;
  html?: string;
  /** What a heading's id is made of, if not what was typed. */
  words?: string;
  /** Its HTML can stand in an attribute too. */
  fitsTag?: boolean;
  isLink?: boolean;
  /** It brings tags of its own for the paragraph that it starts. */
  startsBlock?: boolean;
  opens?: Box;
  closes?: Box;
  code?: CodeInfo;
  attributes?: { values: Attributes; of: 'inline' | 'parent' | 'previous' | 'next' };
}

/** Unicode's last private plane. One character each, so that no plugin can split a stand-in. */
const [FIRST, LAST] = [0x100000, 0x10fffd];
/** Two rare punctuation marks, with which emphasis starts and ends as it does beside the signs that were typed. */
const [BEFORE, AFTER] = ['\u2e00', '\u2e01'];
const CHARACTER = String.raw`[\uDBC0-\uDBFF][\uDC00-\uDFFF]`;

export const STAND_IN = `${BEFORE}?${CHARACTER}${AFTER}?`;
export const BLOCK_STAND_IN = `<!--${CHARACTER}-->`;
export const ENCODED_STAND_IN: RegExp = /(?:%E2%B8%80)?%F4%8[\dA-F](?:%[89AB][\dA-F]){2}(?:%E2%B8%81)?/g;
const ANY = new RegExp(`(?:<|&lt;)!--${CHARACTER}--(?:>|&gt;)|${STAND_IN}`, 'g');
const ONE = new RegExp(CHARACTER);

/** Hides a page's constructs from the parser, which would find emphasis, escapes and table cells in them. */
export class StandIns {
  readonly #pieces = new Map<string, Piece>();
  readonly #inUse = new Set<string>();
  #next = FIRST;
  #unseen: string | undefined;

  get size(): number {
    return this.#pieces.size;
  }

  /** Keeps clear of the private characters that a text has itself. */
  avoid(text: string): void {
    for (const character of text.match(new RegExp(CHARACTER, 'g')) ?? []) this.#inUse.add(character);
  }

  /** A stand-in that the parser takes for a letter. */
  letter(piece: Piece): string {
    while (this.#inUse.has(String.fromCodePoint(this.#next))) this.#next++;
    if (this.#next > LAST) {
      throw new SiteError({
        message: 'This page has more than 65,000 formulas, wiki links and other constructs.',
        remedy: 'Split it.',
      });
    }
    const character = String.fromCodePoint(this.#next++);
    this.#pieces.set(character, piece);
    return character;
  }

  /** A letter that leaves nothing behind. One serves the whole page, which may need it for each blank line. */
  get unseen(): string {
    this.#unseen ??= this.letter({ typed: '' });
    return this.#unseen;
  }

  inline(piece: Piece): string {
    return BEFORE + this.letter(piece) + AFTER;
  }

  /** A comment ends a paragraph and needs no blank line, which would loosen a list. */
  block(piece: Omit<Piece, 'typed'>): string {
    return `<!--${this.letter({ typed: '', ...piece })}-->`;
  }

  pieceOf(standIn: string): Piece | undefined {
    return this.#pieces.get(ONE.exec(standIn)?.[0] ?? '');
  }

  replace(text: string, spell: (piece: Piece) => string): string {
    return text.replace(ANY, (standIn) => {
      const piece = this.pieceOf(standIn);
      return piece ? spell(piece) : standIn;
    });
  }

  asTyped(text: string): string {
    return this.replace(text, ({ typed }) => typed);
  }

  asWords(text: string): string {
    return this.replace(text, ({ words, typed }) => words ?? typed);
  }
}
