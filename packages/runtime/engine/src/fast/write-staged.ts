import fs from 'node:fs';
import { folderOf } from '@millrace/core';
import { digestOfChunks } from '@millrace/core/run';
import type { BlobStore } from '../cache/blobs.ts';
import type { Bytes } from '../cache/bytes.ts';
import { digestOfStored, isSource, viewStored } from '../cache/bytes.ts';
import { chunksOf } from '../cache/file-digests.ts';
import { ownStatKeyOf } from '../cache/stat-keys.ts';

export interface StagedWrite {
  path: string;
  bytes: Bytes;
}

export interface StagedFile {
  digest: string;
  stagedStatKey: string | undefined;
}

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
    if (!isSource(bytes)) fs.writeFileSync(descriptor, viewStored(bytes, blobs));
    const digest = isSource(bytes) ? copy(bytes.file, descriptor) : digestOfStored(bytes);
    return { digest, stagedStatKey: ownStatKeyOf(fs.fstatSync(descriptor)) };
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Writes files below the staging folder. */
export function writeStaged(staging: string, writes: StagedWrite[], blobs: BlobStore): StagedFile[] {
  let madeFolder = '';
  return writes.map(({ path, bytes }) => {
    if (folderOf(path) !== madeFolder) {
      madeFolder = folderOf(path);
      fs.mkdirSync(`${staging}/${madeFolder}`, { recursive: true });
    }
    return write(`${staging}/${path}`, bytes, blobs);
  });
}
