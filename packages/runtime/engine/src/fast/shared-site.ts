import { digestOf } from '@millrace/core';
import { decodeUtf8, encodeUtf8, rules } from '@millrace/core/run';
import type { Blob, BlobStore } from '../cache/blobs.ts';
import { FileDigests } from '../cache/file-digests.ts';
import type { SiteView } from '../run/runner.ts';
import { Entry, type FileState } from './entry.ts';

interface Shared {
  files: { state: FileState; output: string; siteUrl: string | undefined }[];
  /** Positions among the files. */
  members: number[];
}

/** The catalog's entries, which are only references, as text for workers. Undefined when one cannot leave this thread. */
export function shareSite({ catalog, members }: SiteView, blobs: BlobStore): Blob | undefined {
  const entries = catalog.snapshot.records as Entry[];
  if (entries.some(({ state }) => state.unstorable)) return undefined;
  const matched = new Set(members);
  const shared: Shared = {
    files: entries.map(({ state, place: { output, siteUrl } }) => ({ state, output, siteUrl })),
    members: entries.flatMap((entry, position) => (matched.has(entry) ? position : [])),
  };
  const bytes = encodeUtf8(JSON.stringify(shared));
  return blobs.put(bytes, digestOf(bytes));
}

/** A worker's own copy of the catalog. It gives the same answers, since it reads the same blobs. */
export function openSharedSite(blob: Blob, blobs: BlobStore): SiteView {
  const { files, members }: Shared = JSON.parse(decodeUtf8(blobs.view(blob)));
  const digests = new FileDigests();
  const entries = files.map(
    ({ state, output, siteUrl }) => new Entry(state, { output, siteUrl, blobs, digests }, undefined),
  );
  return {
    catalog: rules.catalogOf(entries),
    members: members.map((position) => entries[position] as Entry),
  };
}
