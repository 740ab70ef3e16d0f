import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { digestOf } from '@millrace/core';

/** Where stored bytes are. Large ones have a file of their own, named by their digest, and no pack. */
export type Blob = [digest: string, size: number, pack: string, offset: number];

/** Ten thousand small files take a second to create; appended to a pack, they take a moment. */
const LARGEST_PACKED = 256 * 1024;
const BUFFER_BYTES = 1024 * 1024;
const MAX_OPEN_PACKS = 16;

/** The cache has lost bytes that its index names. The build starts again without it. */
export class CacheDamage extends Error {
  override readonly name = 'CacheDamage';
}

/** One thread's access to the cache's bytes. It appends to a pack of its own, and reads everyone's. */
export class BlobStore {
  /** Stays set, since a step may swallow the error. */
  isDamaged = false;
  readonly #pack = randomBytes(5).toString('hex');
  readonly #open = new Map<string, number>();
  readonly #buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  #buffered = 0;
  #flushed = 0;
  #writer: number | undefined;

  constructor(readonly folder: string) {}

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

  #closeReaders(): void {
    for (const descriptor of this.#open.values()) fs.closeSync(descriptor);
    this.#open.clear();
  }

  #readPacked(blob: Blob): Buffer {
    const [, size, pack, offset] = blob;
    const bytes = Buffer.allocUnsafe(size);
    if (size === 0) return bytes;
    if (pack === this.#pack && offset >= this.#flushed) {
      this.#buffer.copy(bytes, 0, offset - this.#flushed, offset - this.#flushed + size);
      return bytes;
    }
    let descriptor = this.#open.get(pack);
    if (descriptor === undefined) {
      if (this.#open.size >= MAX_OPEN_PACKS) this.#closeReaders();
      descriptor = fs.openSync(this.fileOf(blob), 'r');
      this.#open.set(pack, descriptor);
    }
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, size, offset));
  }

  get(blob: Blob): Buffer {
    let bytes: Buffer | undefined;
    try {
      bytes = blob[2] ? this.#readPacked(blob) : fs.readFileSync(this.fileOf(blob));
    } catch (error) {
      if (!['ENOENT', 'EISDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
    if (bytes && (blob[2] === this.#pack || digestOf(bytes) === blob[0])) return bytes;
    this.isDamaged = true;
    throw new CacheDamage(`${this.fileOf(blob)} is damaged.`);
  }

  close(): void {
    this.#closeReaders();
    if (this.#writer !== undefined) fs.closeSync(this.#writer);
    this.#writer = undefined;
  }
}
