import fs from 'node:fs';
import { applyOverwrites, type Overwrite } from '@millrace/core';
import { digestOfChunks } from '@millrace/core/run';
import { took } from '../shortcuts.ts';
import { inLastOrder } from './row-lines.ts';

const chunk = Buffer.allocUnsafeSlow(1024 * 1024);

export function withFile<Result>(file: string, flags: string, work: (descriptor: number) => Result): Result {
  const descriptor = fs.openSync(file, flags);
  try {
    return work(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A file's bytes in constant memory. Each piece is valid until the next is asked for. */
export function* chunksOf(file: string, overwrites?: readonly Overwrite[]): Iterable<Buffer> {
  let start = 0;
  const descriptor = fs.openSync(file, 'r');
  try {
    for (let size = fs.readSync(descriptor, chunk); size > 0; size = fs.readSync(descriptor, chunk)) {
      yield applyOverwrites(chunk.subarray(0, size), start, overwrites);
      start += size;
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

export function digestOfFile(file: string, overwrites?: readonly Overwrite[]): string {
  return digestOfChunks(chunksOf(file, overwrites));
}

export type StoredDigests = { path: string; statKey: string; digest: string }[];

/** The stat index: spares a file whose stat key is unchanged from being read. It keeps only what a build asks about. */
export class FileDigests {
  readonly #before = new Map<string, StoredDigests[number]>();
  readonly #now = new Map<string, StoredDigests[number]>();
  #hasNews = false;

  constructor(stored: StoredDigests = []) {
    for (const row of stored) this.#before.set(row.path, row);
  }

  known(path: string, statKey: string | undefined): string | undefined {
    const row = this.#before.get(path);
    if (!row || row.statKey !== statKey) return undefined;
    took('stat index');
    this.#now.set(path, row);
    return row.digest;
  }

  /** The stat key must have been taken before the file was read. */
  remember(path: string, statKey: string | undefined, digest: string): void {
    if (!statKey || this.known(path, statKey) === digest) return;
    this.#now.set(path, { path, statKey, digest });
    this.#hasNews = true;
  }

  get hasChanged(): boolean {
    return this.#hasNews || this.#now.size !== this.#before.size;
  }

  toStored(isComplete: boolean): StoredDigests {
    return inLastOrder(this.#before, this.#now, isComplete);
  }
}
