import {
  type Contents,
  NAME_BYTES,
  NAMES_IN_FILE,
  type Shard,
  TermReader,
  type TextPart,
  textFileOf,
} from './format.ts';

export type Stemmer = (word: string) => string;

/** A term, and its list of pages for `readPages`. */
export interface Entry {
  term: string;
  pages: Uint8Array;
}

const MOST_STEMMERS = 4;

async function download(url: URL, cache: 'default' | 'no-cache'): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(url, { cache } as RequestInit);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

/** These files keep their names from build to build, so the server is asked whether they have changed. */
async function downloadJson<Value>(url: URL): Promise<Value> {
  const bytes = await download(url, 'no-cache');
  // A server that knows gzip by sight may have had the browser unpack it.
  const stream = new Blob([bytes]).stream();
  const unpacked = bytes[0] === 0x1f ? stream.pipeThrough(new DecompressionStream('gzip')) : stream;
  return (await new Response(unpacked).json()) as Value;
}

/** The published index of one build. Each of its files is fetched when it is first needed. */
export class IndexFiles {
  readonly #loaded = new Map<string, Promise<unknown>>();

  constructor(
    readonly folder: URL,
    readonly contents: Contents,
    readonly stemmers: Stemmer[],
  ) {}

  /** `language` is the reader's, whose stemmer is loaded before those of the site's commonest. */
  static async open(folder: URL, language: string): Promise<IndexFiles> {
    const contents = await downloadJson<Contents>(new URL('index.bin', folder));
    const languages = [...contents.stemmers].sort((a, b) => Number(b === language) - Number(a === language));
    const stemmers = languages.slice(0, MOST_STEMMERS).map(async (each) => {
      const module: { stemmer: Stemmer } = await import(new URL(`stem-${each}.js`, folder).href);
      // Some give nothing for a word of another script.
      return (word: string) => module.stemmer(word) || word;
    });
    return new IndexFiles(folder, contents, await Promise.all(stemmers));
  }

  #once<Value>(path: string, load: (url: URL) => Promise<Value>): Promise<Value> {
    if (!this.#loaded.has(path)) {
      const loading = load(new URL(path, this.folder));
      loading.catch(() => this.#loaded.delete(path));
      this.#loaded.set(path, loading);
    }
    return this.#loaded.get(path) as Promise<Value>;
  }

  /** The shards that may hold a term from `first` to `last`. */
  shardsBetween(first: string, last: string): Shard[] {
    const { shards } = this.contents;
    return shards.filter(
      ({ from }, place) => from <= last && !((shards[place + 1]?.from as string) <= first),
    );
  }

  entriesOf(shard: Shard): Promise<Entry[]> {
    return this.#once(`index/${shard.file}.bin`, async (url) => {
      const reader = new TermReader(await download(url, 'default'));
      // Some hosts answer for a missing file with their home page.
      if (reader.bytes.length !== shard.size) throw new Error(`${url} is not part of this index.`);
      const entries: Entry[] = [];
      for (; reader.next(); reader.at += reader.value)
        entries.push({
          term: reader.term,
          pages: reader.bytes.subarray(reader.at, reader.at + reader.value),
        });
      return entries;
    });
  }

  async textOf(page: number, part: number): Promise<TextPart> {
    const file = this.contents.names[Math.floor(page / NAMES_IN_FILE)];
    const names = await this.#once(`index/${file}.bin`, (url) => download(url, 'default'));
    const at = (page % NAMES_IN_FILE) * NAME_BYTES;
    const name = Array.from(names.subarray(at, at + NAME_BYTES), (byte) =>
      byte.toString(16).padStart(2, '0'),
    );
    return this.#once(textFileOf(name.join(''), part), downloadJson<TextPart>);
  }
}
