import fs from 'node:fs';
import { folderOf } from '@millrace/core';
import { digestOfChunks } from '@millrace/core/host';
import type { BlobStore } from '../cache/blobs.ts';
import { chunksOf } from '../cache/file-digests.ts';
import type { Bytes } from './bytes.ts';

export type StagedWrite = [path: string, bytes: Bytes];

/** Hashes while it copies, so the digest is that of the copy even if the source is being saved. */
function copy(from: string, to: string): string {
  const descriptor = fs.openSync(to, 'w');
  function* written(): Iterable<Buffer> {
    for (const chunk of chunksOf(from)) {
      fs.writeFileSync(descriptor, chunk);
      yield chunk;
    }
  }
  try {
    return digestOfChunks(written());
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Writes files below the staging folder, and returns their digests. */
export function writeStaged(staging: string, writes: StagedWrite[], blobs: BlobStore): string[] {
  let madeFolder = '';
  return writes.map(([path, bytes]) => {
    if (folderOf(path) !== madeFolder) {
      madeFolder = folderOf(path);
      fs.mkdirSync(`${staging}/${madeFolder}`, { recursive: true });
    }
    if (!Array.isArray(bytes)) return copy(bytes.file, `${staging}/${path}`);
    fs.writeFileSync(`${staging}/${path}`, blobs.get(bytes));
    return bytes[0];
  });
}
