import fs from 'node:fs';
import { SiteError } from '@millrace/core';
import type { Blob, BlobStore } from '../cache/blobs.ts';
import type { Source } from '../sources/walk.ts';

/** Bytes that have not been loaded: in the cache, or still in their source. */
export type Bytes = Blob | Source;

const LARGEST_LOADED = 2 ** 31 - 1;

/** Knowing the size saves a system call for each file. One byte more shows whether it has grown since. */
function readSource({ file, size }: Source): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.allocUnsafe(size + 1);
    const isAsExpected = size < LARGEST_LOADED && fs.readSync(descriptor, bytes, 0, size + 1, 0) === size;
    return isAsExpected ? bytes.subarray(0, size) : fs.readFileSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function readBytes(bytes: Bytes, blobs: BlobStore): Buffer {
  if (Array.isArray(bytes)) return blobs.get(bytes);
  if (bytes.size <= LARGEST_LOADED) return readSource(bytes);
  throw new SiteError({
    file: bytes.origin.source,
    message: 'A file of 2 GB or more can only be copied.',
    remedy: 'Exclude it from this step.',
  });
}
