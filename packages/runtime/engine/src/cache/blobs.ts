import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { digestOf } from '@millrace/core';
import { PackReader, WINDOW_BYTES } from './pack-reader.ts';

/** Where stored bytes are. Large ones have a file of their own, named by their digest, and no pack. */
export type Blob = [digest: string, size: number, pack: string, offset: number];

/** Ten thousand small files take a second to create; appended to a pack, they take a moment. */
const LARGEST_PACKED = WINDOW_BYTES;
const BUFFER_BYTES = 1024 * 1024;

/** The cache has lost bytes that its index names. The build starts again without it. */
export class CacheDamage extends Error {
  override readonly name = 'CacheDamage';
}

/** One thread's access to the cache's bytes. It appends to a pack of its own, and reads everyone's. */
export class BlobStore {
  /** Stays set, since a step may swallow the error. */
  isDamaged = false;
  readonly #pack: string;
  readonly #reader: PackReader;
  readonly #buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  #buffered = 0;
  #flushed = 0;
  #writer: number | undefined;

  constructor(
    readonly folder: string,
    /** Shared by the threads of one build, which need not check what each other has just written. */
    readonly generation: string = randomBytes(4).toString('hex'),
    thread = 0,
  ) {
    this.#pack = `${generation}${thread}`;
    this.#reader = new PackReader(folder);
  }

  /** In hex, since two names must not differ in case alone. */
  static nameOf([digest, , pack]: Blob): string {
    return pack ? `${pack}.pack` : `${Buffer.from(digest).toString('hex')}.blob`;
  }

  fileOf(blob: Blob): string {
    return path.join(this.folder, BlobStore.nameOf(blob));
  }

  put(bytes: Buffer, digest: string = digestOf(bytes)): Blob {
    if (bytes.length > LARGEST_PACKED) {
      const blob: Blob = [digest, bytes.length, '', 0];
      const partial = path.join(this.folder, `${this.#pack}.partial`);
      fs.writeFileSync(partial, bytes);
      fs.renameSync(partial, this.fileOf(blob));
      return blob;
    }
    if (this.#buffered + bytes.length > BUFFER_BYTES) this.flush();
    const blob: Blob = [digest, bytes.length, this.#pack, this.#flushed + this.#buffered];
    this.#buffer.set(bytes, this.#buffered);
    this.#buffered += bytes.length;
    return blob;
  }

  /** Makes what was put readable by other threads. */
  flush(): void {
    if (this.#buffered === 0) return;
    this.#writer ??= fs.openSync(path.join(this.folder, `${this.#pack}.pack`), 'a');
    fs.writeFileSync(this.#writer, this.#buffer.subarray(0, this.#buffered));
    this.#flushed += this.#buffered;
    this.#buffered = 0;
  }

  #read(blob: Blob): Buffer | undefined {
    const [, size, pack, offset] = blob;
    if (size === 0) return Buffer.alloc(0);
    if (pack === this.#pack && offset >= this.#flushed) {
      return this.#buffer.subarray(offset - this.#flushed, offset - this.#flushed + size);
    }
    try {
      return pack ? this.#reader.view(pack, offset, size) : fs.readFileSync(this.fileOf(blob));
    } catch (error) {
      if (['ENOENT', 'EISDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw error;
    }
  }

  /** Bytes to look at and not to keep: they are valid until the store is used again. */
  view(blob: Blob): Buffer {
    const bytes = this.#read(blob);
    const isFresh = blob[2].startsWith(this.generation);
    if (bytes && (isFresh ? bytes.length === blob[1] : digestOf(bytes) === blob[0])) return bytes;
    this.isDamaged = true;
    throw new CacheDamage(`${this.fileOf(blob)} is damaged.`);
  }

  get(blob: Blob): Buffer {
    const bytes = this.view(blob);
    return blob[2] ? Buffer.from(bytes) : bytes;
  }

  close(): void {
    this.#reader.close();
    if (this.#writer !== undefined) fs.closeSync(this.#writer);
    this.#writer = undefined;
  }
}
