import fs from 'node:fs';
import {
  applyOverwrites,
  digestOf,
  type Origin,
  type Overwrite,
  orUndefined,
  SiteError,
} from '@millrace/core';
import { took } from '../shortcuts.ts';
import { type Blob, type BlobStore, digestOfBlob, placeOfBlob } from './blobs.ts';
import { withFile } from './file-digests.ts';
import { applyPatch } from './patches.ts';

/** A file of a pipeline's input. */
export interface Source {
  readonly origin: Origin;
  /** Absolute. */
  readonly file: string;
  readonly size: number;
  /** Undefined when the file changed too recently for its times to be trusted. */
  readonly statKey: string | undefined;
  /** What steps have changed in it without loading it, and the digest that it had before. */
  readonly changed?: { overwrites: Overwrite[]; from: string };
}

/** Bytes in the cache: whole, or as a patch to others. */
export type Stored = Blob | { patch: Blob; base: Bytes };

/** Bytes that have not been loaded: in the cache, or still in their source. */
export type Bytes = Stored | Source;

const LARGEST_LOADED = 2 ** 31 - 1;

export const isSource = (bytes: Bytes): bytes is Source => typeof bytes === 'object' && 'file' in bytes;

const blobOf = (stored: Stored): Blob => (typeof stored === 'string' ? stored : stored.patch);

export const digestOfStored = (stored: Stored): string => digestOfBlob(blobOf(stored));

/** For patched bytes, an estimate. */
export function sizeOf(bytes: Bytes): number {
  if (isSource(bytes)) return bytes.size;
  return placeOfBlob(blobOf(bytes)).size + (typeof bytes === 'string' ? 0 : sizeOf(bytes.base));
}

/** Knowing the size saves a system call for each file. One byte more shows whether it has grown since. */
function readSource({ file, size, origin, changed }: Source): Buffer {
  if (size > LARGEST_LOADED) {
    const message = 'A file of 2 GB or more can only be copied.';
    throw new SiteError({ file: origin.source, message, remedy: 'Exclude it from this step.' });
  }
  return withFile(file, 'r', (descriptor) => {
    const bytes = Buffer.allocUnsafe(size + 1);
    const isAsExpected = size < LARGEST_LOADED && fs.readSync(descriptor, bytes, 0, size + 1, 0) === size;
    return applyOverwrites(
      isAsExpected ? bytes.subarray(0, size) : fs.readFileSync(descriptor),
      0,
      changed?.overwrites,
    );
  });
}

/** Bytes to look at and not to keep, unchecked. */
export function assemble(stored: Bytes, blobs: BlobStore): Buffer {
  if (isSource(stored)) return readSource(stored);
  if (typeof stored === 'string') return blobs.view(stored);
  took('patch');
  const base = assemble(stored.base, blobs);
  const patch = blobs.view(stored.patch);
  return orUndefined(() => applyPatch(patch, base)) ?? blobs.damage();
}

const isFresh = (stored: Bytes, blobs: BlobStore): boolean =>
  !isSource(stored) &&
  blobs.isFresh(blobOf(stored)) &&
  (typeof stored === 'string' || isFresh(stored.base, blobs));

/** Bytes to look at and not to keep. Those of an earlier build are checked. */
export function viewStored(stored: Stored, blobs: BlobStore): Buffer {
  const bytes = assemble(stored, blobs);
  if (isFresh(stored, blobs) || digestOf(bytes) === digestOfStored(stored)) return bytes;
  return blobs.damage();
}

export function readBytes(bytes: Bytes, blobs: BlobStore): Buffer {
  if (isSource(bytes)) return readSource(bytes);
  const view = viewStored(bytes, blobs);
  return typeof bytes === 'string' && placeOfBlob(bytes).pack ? Buffer.from(view) : view;
}
