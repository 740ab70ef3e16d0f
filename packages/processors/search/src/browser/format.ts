/** The index's bytes, as the build writes them and as both it and the browser read them. */

/** What is known of a term in a page is one number: its weighted count, a bit for the title, and a part of the text. */
export const MOST_COUNT = 63;
export const TITLE_BIT = 64;
export const PART_SHIFT = 7;
export const LAST_PART = 511;

/** Values below this share a byte with what comes before them. */
export const SMALL = 4;
/** The most that a term's first byte can say of each of its two lengths. */
export const SHORT = 7;
export const LONGEST_TERM = 256;

export const NAME_BYTES = 6;
export const NAMES_IN_FILE = 256;

export interface Shard {
  /** Its terms sort at or after this text, and before that of the next. */
  from: string;
  file: string;
  size: number;
}

/** What `index.bin` holds, as gzipped JSON. A page's number is its place in `lengths`. */
export interface Contents {
  pages: number;
  /** A character for each number: see `toLengthCode`. Numbers that no page has are spaces. */
  lengths: string;
  /** The files that name the pages' texts, `NAMES_IN_FILE` in each. */
  names: string[];
  shards: Shard[];
  /** The languages that have a stemmer, the most used first. */
  stemmers: string[];
  includeCharacters?: string;
  /** On a site in several languages: the folder of each, and for each page a character that counts from `A` to its own. */
  languages?: { paths: string[]; pages: string };
}

export interface Section {
  id?: string;
  heading?: string;
  text: string;
}

/** A page's text for excerpts, as gzipped JSON. A long page has several of these parts. */
export interface TextPart {
  url: string;
  meta: Record<string, string>;
  sections: Section[];
}

/** Coarse, so that most edits leave it as it is. */
export const toLengthCode = (words: number): string =>
  String.fromCharCode(35 + Math.round(3 * Math.log2(words + 1)));
export const fromLengthCode = (code: number): number => (code < 35 ? 0 : 2 ** ((code - 35) / 3));

export const textFileOf = (name: string, part: number): string => `text/${name}${part ? `-${part}` : ''}.bin`;

/** Reads sorted terms, each stored as what it adds to the one before, and a value. */
export class TermReader {
  readonly units = new Uint16Array(LONGEST_TERM);
  length = 0;
  /** How many units are known to be those of the term before. */
  shared = 0;
  value = 0;

  constructor(
    public bytes: Uint8Array,
    public at = 0,
  ) {}

  number(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++] as number;
      value |= (byte & 127) << shift;
      if (!(byte & 128)) return value;
    }
  }

  next(): boolean {
    const { bytes, units } = this;
    if (this.at >= bytes.length) return false;
    const head = bytes[this.at++] as number;
    const shared = head >> 5;
    const added = (head >> 2) & SHORT;
    const length = shared + (added || this.number());
    units[shared] = this.number() + (shared < this.length ? (units[shared] as number) : 0);
    for (let place = shared + 1; place < length; place++) units[place] = this.number();
    this.shared = shared;
    this.length = length;
    this.value = head & (SMALL - 1) || this.number();
    return true;
  }

  get term(): string {
    return String.fromCharCode(...this.units.subarray(0, this.length));
  }
}

/** In a shard, a term's value is the size of the list that follows it: its pages, by rising number. */
export function readPages(list: Uint8Array, visit: (page: number, value: number) => void): void {
  const reader = new TermReader(list);
  for (let page = 0; reader.at < list.length; ) {
    const step = reader.number();
    page += step >> 2;
    visit(page, step & (SMALL - 1) || reader.number());
  }
}
