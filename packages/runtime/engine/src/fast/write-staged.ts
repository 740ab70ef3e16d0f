import fs from 'node:fs';
import { folderOf } from '@millrace/core';
import { digestOfChunks } from '@millrace/core/run';
import type { BlobStore } from '../cache/blobs.ts';
import { chunksOf } from '../cache/file-digests.ts';
import { ownStampOf } from '../cache/stamps.ts';
import type { Bytes } from './bytes.ts';

export type StagedWrite = [path: string, bytes: Bytes];
export type StagedFile = [digest: string, stamp: string | undefined];

/** Hashes while it copies, so the digest is that of the copy even if the source is being saved. */
function copy(from: string, descriptor: number): string {
  function* written(): Iterable<Buffer> {
    for (const chunk of chunksOf(from)) {
      fs.writeFileSync(descriptor, chunk);
      yield chunk;
    }
  }
  return digestOfChunks(written());
}

function write(file: string, bytes: Bytes, blobs: BlobStore): StagedFile {
  const descriptor = fs.openSync(file, 'w');
  try {
    if (Array.isArray(bytes)) fs.writeFileSync(descriptor, blobs.view(bytes));
    const digest = Array.isArray(bytes) ? bytes[0] : copy(bytes.file, descriptor);
    return [digest, ownStampOf(fs.fstatSync(descriptor))];
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Writes files below the staging folder. */
export function writeStaged(staging: string, writes: StagedWrite[], blobs: BlobStore): StagedFile[] {
  let madeFolder = '';
  return writes.map(([path, bytes]) => {
    if (folderOf(path) !== madeFolder) {
      madeFolder = folderOf(path);
      fs.mkdirSync(`${staging}/${madeFolder}`, { recursive: true });
    }
    return write(`${staging}/${path}`, bytes, blobs);
  });
}
