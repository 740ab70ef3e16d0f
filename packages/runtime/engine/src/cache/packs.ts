import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { took } from '../shortcuts.ts';
import { statOf } from './stat-keys.ts';

/** Packs are read, and compressed, in windows of this size. */
const WINDOW_BYTES = 128 * 1024;
const MOST_WINDOWS = 24;
const MOST_OPEN_PACKS = 12;
const FASTEST = {
  params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 0, [zlib.constants.BROTLI_PARAM_LGWIN]: 17 },
  chunkSize: WINDOW_BYTES,
};

/** Before the names of packs that are read whole in many builds, and so stay as they are. */
export const OFTEN_READ = 'p';

interface OpenPack {
  descriptor: number;
  /** For a compressed pack: where each window starts, and the last one ends. */
  starts: number[] | undefined;
}

function readAt(descriptor: number, start: number, size: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(size);
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, size, start));
}

/** A compressed pack's windows are followed by their starts as JSON, and by that text's length. */
function startsIn(descriptor: number): number[] {
  const end = fs.fstatSync(descriptor).size - 4;
  const length = Math.min(end, readAt(descriptor, end, 4).readUInt32LE());
  return JSON.parse(readAt(descriptor, end - length, length).toString());
}

/** Reads packs through a few windows. Files are mostly wanted in the order in which they were stored. */
export class PackReader {
  readonly #open = new Map<string, OpenPack>();
  /** The one used last comes last. */
  readonly #windows = new Map<string, Buffer>();

  constructor(readonly folder: string) {}

  #pack(name: string): OpenPack {
    let pack = this.#open.get(name);
    if (!pack) {
      if (this.#open.size >= MOST_OPEN_PACKS) this.close();
      const file = path.join(this.folder, name);
      const isRaw = fs.existsSync(`${file}.pack`);
      pack = { descriptor: fs.openSync(`${file}.${isRaw ? 'pack' : 'br'}`, 'r'), starts: undefined };
      this.#open.set(name, pack);
      if (!isRaw) pack.starts = startsIn(pack.descriptor);
    }
    return pack;
  }

  #load(name: string, number: number): Buffer {
    const { descriptor, starts } = this.#pack(name);
    if (!starts) return readAt(descriptor, number * WINDOW_BYTES, WINDOW_BYTES);
    took('compressed pack');
    const [start = 0, end = 0] = starts.slice(number, number + 2);
    return zlib.brotliDecompressSync(readAt(descriptor, start, end - start), {
      chunkSize: WINDOW_BYTES + 64,
    });
  }

  #window(name: string, number: number, needed: number): Buffer {
    const key = `${name} ${number}`;
    const known = this.#windows.get(key);
    // Another thread may have added to its pack since.
    const window = known && known.length >= needed ? known : this.#load(name, number);
    this.#windows.delete(key);
    this.#windows.set(key, window);
    if (this.#windows.size > MOST_WINDOWS) this.#windows.delete(this.#windows.keys().next().value as string);
    return window;
  }

  /** Not to be changed. Shorter than `size` when the pack is. */
  view(name: string, offset: number, size: number): Buffer {
    const start = offset % WINDOW_BYTES;
    const end = Math.min(WINDOW_BYTES, start + size);
    const part = this.#window(name, (offset - start) / WINDOW_BYTES, end).subarray(start, end);
    const rest = start + size - end;
    return rest === 0 ? part : Buffer.concat([part, this.view(name, offset + size - rest, rest)]);
  }

  /** About how many bytes were put into a pack. */
  sizeOf(name: string): number {
    const { descriptor, starts } = this.#pack(name);
    return starts ? (starts.length - 1) * WINDOW_BYTES : fs.fstatSync(descriptor).size;
  }

  close(): void {
    for (const { descriptor } of this.#open.values()) fs.closeSync(descriptor);
    this.#open.clear();
  }
}

function compress(raw: Buffer): Buffer {
  const windows: Buffer[] = [];
  const starts = [0];
  for (let at = 0; at < raw.length; at += WINDOW_BYTES) {
    const window = zlib.brotliCompressSync(raw.subarray(at, at + WINDOW_BYTES), FASTEST);
    windows.push(window);
    starts.push((starts.at(-1) as number) + window.length);
  }
  const table = Buffer.from(JSON.stringify(starts));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(table.length);
  return Buffer.concat([...windows, table, length]);
}

/** Compresses the packs of a build that is through with them. Threads may share the work: each claims a pack at a time. */
export function compressPacks(folder: string, generation: string): void {
  for (const name of fs
    .readdirSync(folder)
    .filter((each) => each.startsWith(generation) && each.endsWith('.pack'))) {
    const [raw, stem] = [path.join(folder, name), path.join(folder, name.slice(0, -'.pack'.length))];
    if ((statOf(raw)?.size ?? 0) < WINDOW_BYTES / 2) continue;
    try {
      fs.writeFileSync(`${stem}.br`, '', { flag: 'wx' });
    } catch {
      continue;
    }
    // Readers prefer the raw pack, so they never meet half of the other.
    fs.writeFileSync(`${stem}.br`, compress(fs.readFileSync(raw)));
    fs.rmSync(raw);
  }
}
