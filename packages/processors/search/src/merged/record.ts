import { copyText } from '@millrace/text';
import { MOST_COUNT, NAME_BYTES, PART_SHIFT, TITLE_BIT } from '../browser/format.ts';
import { IN_TITLE, LONGEST_WORD, pieceLengthOf, termsOf, tokenPattern, usualForm } from '../browser/words.ts';
import { grown } from './grown.ts';
import type { Part } from './parts.ts';
import { TermWriter } from './term-writer.ts';
import { Trie } from './trie.ts';

/** What one page adds to the index. */
export interface PageRecord {
  /** In hex: the name of its text's files. */
  name: string;
  language: string;
  /** In words. */
  length: number;
  /** Sorted, for a `TermReader`. */
  terms: Uint8Array;
}

const LANGUAGE_AT = NAME_BYTES + 4;
const TERMS_AT = LANGUAGE_AT + 3;

const patterns = new Map<string, RegExp>();

const LOWER_CASE = 32;
const KNOWN_WORDS = 50_000;
/** Splitting a word is slow, and a site uses the same ones again and again. */
const knownTerms = new Map<string, string[]>();

function knownTermsOf(word: string): string[] {
  let terms = knownTerms.get(word);
  if (!terms) {
    if (knownTerms.size === KNOWN_WORDS) knownTerms.clear();
    // A piece of a string would keep its whole page in memory.
    const own = copyText(word);
    terms = termsOf(own);
    knownTerms.set(own, terms);
  }
  return terms;
}

class Tally {
  readonly trie = new Trie();
  length = 0;
  /** By node: the weighted count, the weight of its heaviest mention, and the other bits of its value. */
  counts = new Float32Array(4096);
  #heaviest = new Float32Array(4096);
  bits = new Uint16Array(4096);

  constructor(readonly pattern: RegExp) {}

  #grow(): void {
    this.counts = grown(this.counts, this.trie.size);
    this.#heaviest = grown(this.#heaviest, this.trie.size);
    this.bits = grown(this.bits, this.trie.size);
  }

  #count(node: number, weight: number, bits: number): void {
    if (node >= this.counts.length) this.#grow();
    (this.counts[node] as number) += weight;
    if (bits === TITLE_BIT) {
      (this.bits[node] as number) |= TITLE_BIT;
    } else if (weight > (this.#heaviest[node] as number)) {
      this.#heaviest[node] = weight;
      this.bits[node] = bits | ((this.bits[node] as number) & TITLE_BIT);
    }
  }

  #countTerm(term: string, weight: number, bits: number): void {
    let node = 0;
    for (let at = 0; at < term.length; at++) node = this.trie.child(node, term.charCodeAt(at));
    this.#count(node, weight, bits);
  }

  /** Most words are plain letters, of which only the first may be a capital, and so are their own terms. */
  #countIfSimple(word: string, weight: number, bits: number): boolean {
    const first = word.charCodeAt(0) | LOWER_CASE;
    if (first < 97 || first > 122 || word.length > LONGEST_WORD) return false;
    for (let at = 1; at < word.length; at++) {
      const unit = word.charCodeAt(at);
      if (unit < 97 || unit > 122) return false;
    }
    const { trie } = this;
    let node = trie.child(0, first);
    for (let at = 1; at < word.length; at++) node = trie.child(node, word.charCodeAt(at));
    this.#count(node, weight, bits);
    this.length++;
    return true;
  }

  /** Every piece up to the given length, so that a word is found wherever in the run it begins. */
  #countRun(run: string, pieceLength: number, weight: number, bits: number): void {
    for (let start = 0; start < run.length; start++) {
      const end = Math.min(start + pieceLength, run.length);
      for (let at = start, node = 0; at < end; at++) {
        node = this.trie.child(node, run.charCodeAt(at));
        this.#count(node, weight, bits);
      }
    }
    this.length += run.length / pieceLength;
  }

  add(text: string, weight: number, bits: number): void {
    for (const token of text.match(this.pattern) ?? []) {
      if (bits !== TITLE_BIT && this.#countIfSimple(token, weight, bits)) continue;
      const pieceLength = pieceLengthOf(token);
      if (pieceLength) {
        this.#countRun(usualForm(token), pieceLength, weight, bits);
        continue;
      }
      this.length++;
      for (const term of knownTermsOf(token)) {
        this.#countTerm(term, weight, bits);
        if (bits === TITLE_BIT) this.#countTerm(IN_TITLE + term, weight, bits);
      }
    }
  }
}

export interface Page {
  name: string;
  /** Two or three letters, or none. */
  language: string;
  meta: Record<string, string>;
  parts: Part[];
}

/** Text of weight 0 is found too, but counts for least. */
const LEAST_WEIGHT = 0.01;

export function writeRecord({ name, language, meta, parts }: Page, includeCharacters = ''): Buffer {
  const pattern = patterns.get(includeCharacters) ?? tokenPattern(includeCharacters);
  patterns.set(includeCharacters, pattern);
  const tally = new Tally(pattern);
  for (const [field, text] of Object.entries(meta))
    if (field !== 'image') tally.add(text, 1, field === 'title' ? TITLE_BIT : 0);
  for (const [number, { passages }] of parts.entries())
    for (const { text, weight } of passages) tally.add(text, weight || LEAST_WEIGHT, number << PART_SHIFT);

  const { trie, counts, bits } = tally;
  const writer = new TermWriter(TERMS_AT + 4 * trie.size);
  writer.at = TERMS_AT;
  trie.walk(counts, (node, units, length, common) => {
    const count = Math.min(Math.ceil(counts[node] as number), MOST_COUNT);
    writer.add(units, length, common, count | (bits[node] as number), 0);
  });
  const { bytes } = writer;
  bytes.write(name, 0, 'hex');
  bytes.writeUInt32LE(Math.round(tally.length), NAME_BYTES);
  bytes.write(language.padEnd(TERMS_AT - LANGUAGE_AT), LANGUAGE_AT, 'latin1');
  return Buffer.from(bytes.subarray(0, writer.at));
}

export function readRecord(bytes: Buffer): PageRecord {
  return {
    name: bytes.toString('hex', 0, NAME_BYTES),
    length: bytes.readUInt32LE(NAME_BYTES),
    language: bytes.toString('latin1', LANGUAGE_AT, TERMS_AT).trim(),
    terms: bytes.subarray(TERMS_AT),
  };
}
