import { LONGEST_TERM, SMALL, TermReader } from '../browser/format.ts';
import { grown } from './grown.ts';
import type { PageRecord } from './record.ts';
import { putNumber, sizeOfNumber, TermWriter } from './term-writer.ts';
import { Trie } from './trie.ts';

/**
 * The size from which a shard ends, by how many characters the next term shares with its last. Ending early where
 * the first letters change keeps a prefix together, and keeps an edit from moving the ends of later shards.
 */
const SHARD_BYTES = [10_000, 14_000, 18_000];
const LARGEST_SHARD = 22_000;

export interface ShardBytes {
  from: string;
  bytes: Buffer;
}

/** The first units that are merged together: one letter of an alphabet, or a block of a larger script. */
const endOfSlice = (unit: number): number => (unit < 0x3000 ? unit + 1 : (unit | 255) + 1);
const NO_MORE = 0x10000;

/**
 * Turns the pages' terms into the terms' pages. Records are sorted, so it takes a slice of the alphabet from each
 * at a time: what one slice needs is little memory, and stays in the processor's cache.
 */
class Merge {
  readonly writer: TermWriter;
  readonly starts: { from: string; at: number }[] = [];
  /** By page: the offset of its next term, that term's first unit, and the first unit of the one before. */
  readonly #offsets: Int32Array;
  readonly #nextUnits: Int32Array;
  readonly #lastUnits: Uint16Array;
  readonly #reader = new TermReader(new Uint8Array());
  readonly #trie = new Trie();
  /** The node of each beginning of the term being read. */
  readonly #path = new Int32Array(LONGEST_TERM + 1);
  /** Three numbers for each term of each page in the slice: its node, the step from the term's last page, and its value. */
  #mentions = new Int32Array(3 << 14);
  #mentionsEnd = 0;
  /** By node: the size of its list, and later the offset at which that goes on. */
  #places = new Int32Array(1 << 13);
  #lastPages = new Int32Array(1 << 13);

  constructor(readonly pages: (PageRecord | undefined)[]) {
    this.#offsets = new Int32Array(pages.length);
    this.#nextUnits = Int32Array.from(pages, (record) => (record ? 0 : NO_MORE));
    this.#lastUnits = new Uint16Array(pages.length);
    this.writer = new TermWriter(pages.reduce((sum, record) => sum + (record?.terms.length ?? 0), 1024));
  }

  run(): void {
    const nextUnits = this.#nextUnits;
    for (let first = 0; first < NO_MORE; ) {
      const end = endOfSlice(first);
      first = NO_MORE;
      for (let page = 0; page < nextUnits.length; page++) {
        if ((nextUnits[page] as number) < end) this.#read(page, end);
        first = Math.min(first, nextUnits[page] as number);
      }
      this.#writeTerms();
      this.#writeLists();
      this.#places.fill(0, 0, this.#trie.size);
      this.#lastPages.fill(0, 0, this.#trie.size);
      this.#trie.clear();
      this.#mentionsEnd = 0;
    }
  }

  /** Notes a page's terms that start below the unit `end`. */
  #read(page: number, end: number): void {
    const reader = this.#reader;
    const path = this.#path;
    const { units } = reader;
    let at = this.#offsets[page] as number;
    let lastUnit = this.#lastUnits[page] as number;
    reader.bytes = (this.pages[page] as PageRecord).terms;
    reader.at = at;
    reader.length = 1;
    units[0] = lastUnit;
    let hasMore = reader.next();
    for (; hasMore && (units[0] as number) < end; hasMore = reader.next()) {
      const { shared, length, value } = reader;
      at = reader.at;
      lastUnit = units[0] as number;
      let node = path[shared] as number;
      for (let place = shared; place < length; place++) {
        node = this.#trie.child(node, units[place] as number);
        path[place + 1] = node;
      }
      this.#note(node, page, value);
    }
    this.#offsets[page] = at;
    this.#lastUnits[page] = lastUnit;
    this.#nextUnits[page] = hasMore ? (units[0] as number) : NO_MORE;
  }

  #note(node: number, page: number, value: number): void {
    if (node >= this.#places.length) {
      this.#places = grown(this.#places, node);
      this.#lastPages = grown(this.#lastPages, node);
    }
    const at = this.#mentionsEnd;
    if (at === this.#mentions.length) this.#mentions = grown(this.#mentions, at);
    const step = (page - (this.#lastPages[node] as number)) * SMALL + (value < SMALL ? value : 0);
    const mentions = this.#mentions;
    mentions[at] = node;
    mentions[at + 1] = step;
    mentions[at + 2] = value;
    this.#mentionsEnd = at + 3;
    this.#lastPages[node] = page;
    (this.#places[node] as number) +=
      (step < 128 ? 1 : sizeOfNumber(step)) + (value < SMALL ? 0 : sizeOfNumber(value));
  }

  /** Each with a gap for its list. */
  #writeTerms(): void {
    const { writer, starts } = this;
    const places = this.#places;
    this.#trie.walk(places, (node, units, length, common) => {
      const size = places[node] as number;
      const filled = writer.at - (starts[starts.length - 1]?.at ?? -LARGEST_SHARD);
      const isFull = common < SHARD_BYTES.length && filled > (SHARD_BYTES[common] as number);
      if (isFull || filled + size > LARGEST_SHARD) {
        starts.push({ from: String.fromCharCode(...units.subarray(0, common + 1)), at: writer.at });
        writer.startAfresh();
      }
      writer.add(units, length, common, size, size);
      places[node] = writer.at - size;
    });
  }

  #writeLists(): void {
    const { bytes } = this.writer;
    const mentions = this.#mentions;
    const places = this.#places;
    for (let at = 0, end = this.#mentionsEnd; at < end; at += 3) {
      const node = mentions[at] as number;
      const step = mentions[at + 1] as number;
      let place = places[node] as number;
      if (step < 128) bytes[place++] = step;
      else place = putNumber(bytes, place, step);
      places[node] = step % SMALL ? place : putNumber(bytes, place, mentions[at + 2] as number);
    }
  }
}

/** A page's number is its place in `pages`. */
export function toShards(pages: (PageRecord | undefined)[]): ShardBytes[] {
  const merge = new Merge(pages);
  merge.run();
  const { writer, starts } = merge;
  return starts.map(({ from, at }, index) => ({
    from,
    bytes: writer.bytes.subarray(at, starts[index + 1]?.at ?? writer.at),
  }));
}
