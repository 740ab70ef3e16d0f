import fs from 'node:fs';
import { SiteError } from '@millrace/core';
import type { Blob, BlobStore } from '../cache/blobs.ts';
import type { Source } from '../sources/walk.ts';

/** Bytes that have not been loaded: in the cache, or still in their source. */
export type Bytes = Blob | Source;

const LARGEST_LOADED = 2 ** 31 - 1;

export function readBytes(bytes: Bytes, blobs: BlobStore): Buffer {
  if (Array.isArray(bytes)) return blobs.get(bytes);
  if (bytes.size <= LARGEST_LOADED) return fs.readFileSync(bytes.file);
  throw new SiteError({
    file: bytes.origin.source,
    message: 'A file of 2 GB or more can only be copied.',
    remedy: 'Exclude it from this step.',
  });
}
