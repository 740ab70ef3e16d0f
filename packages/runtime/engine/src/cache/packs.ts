import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { orUndefined } from '@millrace/core';
import { took } from '../shortcuts.ts';
import { withFile } from './file-digests.ts';
import { statOf } from './stat-keys.ts';

/** Packs are read, and compressed, in windows of this size. */
const WINDOW_BYTES = 128 * 1024;
const MOST_WINDOWS = 32;
const MOST_OPEN_PACKS = 12;
const FASTEST = {
  params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 0, [zlib.constants.BROTLI_PARAM_LGWIN]: 17 },
  chunkSize: WINDOW_BYTES / 2,
};

/** Before the names of packs that are read whole in many builds, and so stay as they are. */
export const OFTEN_READ = 'p';

interface OpenPack {
  descriptor: number;
  /** For a compressed pack: where each window starts, and the last one ends. */
  starts: number[] | undefined;
}

function readAt(
  descriptor: number,
  start: number,
  size: number,
  bytes: Buffer = Buffer.allocUnsafe(size),
): Buffer {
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
  readonly #windows = [] as { name: string; number: number; room: Buffer; bytes: Buffer }[];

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

  #load(name: string, number: number, room: Buffer): Buffer {
    const { descriptor, starts } = this.#pack(name);
    if (!starts) return readAt(descriptor, number * WINDOW_BYTES, WINDOW_BYTES, room);
    took('compressed pack');
    const [start = 0, end = 0] = starts.slice(number, number + 2);
    const bytes = zlib.brotliDecompressSync(readAt(descriptor, start, end - start), {
      chunkSize: WINDOW_BYTES + 64,
    });
    return room.subarray(0, bytes.copy(room));
  }

  #window(name: string, number: number, needed: number): Buffer {
    const windows = this.#windows;
    const at = windows.findLastIndex((window) => window.number === number && window.name === name);
    // Their memory is used again: dropped, it would wait for a full collection.
    const [old] = at !== -1 || windows.length === MOST_WINDOWS ? windows.splice(Math.max(0, at), 1) : [];
    const room = old?.room ?? Buffer.allocUnsafeSlow(WINDOW_BYTES);
    // Another thread may have added to its pack since.
    const isEnough = old && at !== -1 && old.bytes.length >= needed;
    const window = isEnough ? old : { name, number, room, bytes: this.#load(name, number, room) };
    windows.push(window);
    return window.bytes;
  }

  /** Valid for a few more calls. Shorter than `size` when the pack is. */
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

function compress(source: number, packed: number): void {
  const room = Buffer.allocUnsafeSlow(WINDOW_BYTES);
  const starts = [0];
  for (let at = 0, { size } = fs.fstatSync(source); at < size; at += WINDOW_BYTES) {
    const window = zlib.brotliCompressSync(readAt(source, at, WINDOW_BYTES, room), FASTEST);
    fs.writeFileSync(packed, window);
    starts.push((starts.at(-1) as number) + window.length);
  }
  const table = Buffer.from(`${JSON.stringify(starts)}0000`);
  table.writeUInt32LE(table.length - 4, table.length - 4);
  fs.writeFileSync(packed, table);
}

/** Compresses the packs of a build that is through with them. Threads may share the work: each claims a pack at a time. */
export function compressPacks(folder: string, generation: string): void {
  for (const name of fs.readdirSync(folder)) {
    const raw = path.join(folder, name);
    const isDue =
      name.startsWith(generation) && name.endsWith('.pack') && (statOf(raw)?.size ?? 0) >= WINDOW_BYTES / 2;
    const packed = raw.replace(/pack$/, 'br');
    if (!isDue || !orUndefined(() => withFile(packed, 'wx', () => true))) continue;
    // Readers prefer the raw pack, so they never meet half of the other.
    withFile(raw, 'r', (source) => withFile(packed, 'w', (target) => compress(source, target)));
    fs.rmSync(raw);
  }
}
