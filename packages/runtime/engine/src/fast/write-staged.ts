import fs from 'node:fs';
import { digestOfChunks, folderOf, SiteError } from '@millrace/core';
import type { BlobStore } from '../cache/blobs.ts';
import type { Bytes, Source } from '../cache/bytes.ts';
import { digestOfStored, isSource, viewStored } from '../cache/bytes.ts';
import { chunksOf, digestOfFile, withFile } from '../cache/file-digests.ts';
import { ownStatKeyOf } from '../cache/stat-keys.ts';
import type { Outcome } from '../output/commit.ts';

export interface WriteBatch {
  staging: string;
  writes: { path: string; bytes: Bytes }[];
}

export type StagedFile = Pick<Outcome, 'digest' | 'stagedStatKey'>;

/** Hashed while it is copied, a source has the digest of its copy even if it is being saved. */
function* copied({ file, changed, origin }: Source, descriptor: number): Iterable<Buffer> {
  for (const chunk of chunksOf(file, changed?.overwrites)) {
    fs.writeFileSync(descriptor, chunk);
    yield chunk;
  }
  // Changes that were worked out for other bytes would miss their places.
  if (changed && digestOfFile(file) !== changed.from)
    throw new SiteError({
      file: origin.source,
      message: 'This file changed during the build.',
      remedy: 'Build again.',
    });
}

/** Writes files below the staging folder. */
export function writeStaged({ staging, writes }: WriteBatch, blobs: BlobStore): StagedFile[] {
  let madeFolder = '';
  return writes.map(({ path, bytes }) => {
    if (folderOf(path) !== madeFolder) {
      madeFolder = folderOf(path);
      fs.mkdirSync(`${staging}/${madeFolder}`, { recursive: true });
    }
    return withFile(`${staging}/${path}`, 'w', (descriptor) => {
      if (!isSource(bytes)) fs.writeFileSync(descriptor, viewStored(bytes, blobs));
      const digest = isSource(bytes) ? digestOfChunks(copied(bytes, descriptor)) : digestOfStored(bytes);
      return { digest, stagedStatKey: ownStatKeyOf(fs.fstatSync(descriptor)) };
    });
  });
}
