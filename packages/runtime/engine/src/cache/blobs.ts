import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { orUndefined } from '@millrace/core';
import { OFTEN_READ, PackReader } from './packs.ts';

/**
 * Where stored bytes are, as `digest:size:pack:offset`. Large ones have a file of their own, and no pack. It is
 * text because a build parses and passes on tens of thousands, and looks into few.
 */
export type Blob = string;

/** Ten thousand small files take a second to create; appended to a pack, they take a moment. */
export const LARGEST_PACKED = 256 * 1024;
const PACK_BYTES = 4 * 1024 * 1024;

export const digestOfBlob = (blob: Blob): string => blob.slice(0, blob.indexOf(':'));

export function placeOfBlob(blob: Blob): { size: number; pack: string; offset: number } {
  const first = blob.indexOf(':');
  const [second, last] = [blob.indexOf(':', first + 1), blob.lastIndexOf(':')];
  return {
    size: Number(blob.slice(first + 1, second)),
    pack: blob.slice(second + 1, last),
    offset: Number(blob.slice(last + 1)),
  };
}

/** In hex, since two names must not differ in case alone. */
export const fileNameOf = (blob: Blob): string => `${Buffer.from(digestOfBlob(blob)).toString('hex')}.blob`;

/** The cache has lost bytes that its index names. The build starts again without it. */
export class CacheDamage extends Error {
  override readonly name = 'CacheDamage';
}

/** Appends to a series of packs. */
class PackWriter {
  readonly #buffer = Buffer.allocUnsafeSlow(2 * LARGEST_PACKED);
  #buffered = 0;
  #flushed = 0;
  #count = 0;
  #pack: string;

  constructor(
    readonly folder: string,
    readonly series: string,
  ) {
    this.#pack = `${series}-0`;
  }

  add(bytes: Buffer): string {
    if (this.#buffered + bytes.length > this.#buffer.length) this.flush();
    this.#buffer.set(bytes, this.#buffered);
    this.#buffered += bytes.length;
    return `${this.#pack}:${this.#flushed + this.#buffered - bytes.length}`;
  }

  flush(): void {
    if (this.#buffered === 0) return;
    fs.appendFileSync(path.join(this.folder, `${this.#pack}.pack`), this.#buffer.subarray(0, this.#buffered));
    this.#flushed += this.#buffered;
    this.#buffered = 0;
    if (this.#flushed < PACK_BYTES) return;
    this.#pack = `${this.series}-${++this.#count}`;
    this.#flushed = 0;
  }

  /** Bytes that have not reached the disk yet. */
  waiting(pack: string, offset: number, size: number): Buffer | undefined {
    const start = offset - this.#flushed;
    return pack === this.#pack && start >= 0 ? this.#buffer.subarray(start, start + size) : undefined;
  }
}

/** One thread's access to the cache's bytes. It appends to packs of its own, and reads everyone's. */
export class BlobStore {
  /** Stays set, since a step may swallow the error. */
  isDamaged = false;
  readonly #reader: PackReader;
  readonly #writers: Record<'contents' | 'properties', PackWriter>;

  constructor(
    readonly folder: string,
    /** Shared by the threads of one build, which need not check what each other has just written. */
    readonly generation: string = randomBytes(4).toString('hex'),
    readonly thread = 0,
  ) {
    this.#reader = new PackReader(folder);
    const writer = (prefix: string): PackWriter => new PackWriter(folder, `${prefix}${generation}${thread}`);
    this.#writers = { contents: writer(''), properties: writer(OFTEN_READ) };
  }

  /** `digest` is that of what the bytes stand for, which for a patch is its result. */
  put(bytes: Buffer, digest: string, kind: 'contents' | 'properties' = 'contents'): Blob {
    if (bytes.length <= LARGEST_PACKED) return `${digest}:${bytes.length}:${this.#writers[kind].add(bytes)}`;
    const blob = `${digest}:${bytes.length}::0`;
    const partial = path.join(this.folder, `${this.generation}${this.thread}.partial`);
    fs.writeFileSync(partial, bytes);
    fs.renameSync(partial, path.join(this.folder, fileNameOf(blob)));
    return blob;
  }

  /** Makes what was put readable by other threads. */
  flush(): void {
    this.#writers.contents.flush();
    this.#writers.properties.flush();
  }

  sizeOfPack(name: string): number {
    return orUndefined(() => this.#reader.sizeOf(name)) ?? this.damage();
  }

  close(): void {
    this.#reader.close();
  }

  isFresh(blob: Blob): boolean {
    return blob.includes(this.generation, blob.indexOf(':'));
  }

  damage(): never {
    this.isDamaged = true;
    throw new CacheDamage(`The cache in ${this.folder} is damaged.`);
  }

  /** Bytes to look at and not to keep. They are not checked against their digest. */
  view(blob: Blob): Buffer {
    const { size, pack, offset } = placeOfBlob(blob);
    const writer = this.#writers[pack.startsWith(OFTEN_READ) ? 'properties' : 'contents'];
    if (size === 0) return Buffer.alloc(0);
    let bytes: Buffer | undefined;
    try {
      bytes = pack
        ? (writer.waiting(pack, offset, size) ?? this.#reader.view(pack, offset, size))
        : fs.readFileSync(path.join(this.folder, fileNameOf(blob)));
    } catch (error) {
      const { code = '', syscall } = error as NodeJS.ErrnoException;
      if (syscall && !['ENOENT', 'EISDIR', 'EINVAL'].includes(code)) throw error;
    }
    return bytes?.length === size ? bytes : this.damage();
  }
}
