import { decodeUtf8, encodeUtf8, rules } from '@millrace/core/run';
import type { Blob, BlobStore } from '../cache/blobs.ts';
import { FileDigests } from '../cache/file-digests.ts';
import type { SiteView } from '../run/runner.ts';
import { Entry, type FileState, type Home } from './entry.ts';

interface Shared {
  files: [state: FileState, output: string, siteUrl: string | null][];
  /** Places among the files. */
  members: number[];
}

/** Stores the catalog's entries, which are only references, for workers. Undefined when one cannot leave this thread. */
export function shareSite({ catalog, members }: SiteView, blobs: BlobStore): Blob | undefined {
  const entries = catalog.snapshot.records as Entry[];
  if (entries.some(({ state }) => state.live)) return undefined;
  const matched = new Set(members);
  const shared: Shared = {
    files: entries.map(({ state, home }) => [state, home.output, home.siteUrl ?? null]),
    members: entries.flatMap((entry, place) => (matched.has(entry) ? place : [])),
  };
  return blobs.put(encodeUtf8(JSON.stringify(shared)));
}

/** A worker's own copy of the catalog. It gives the same answers, since it reads the same blobs. */
export function openSharedSite(blob: Blob, blobs: BlobStore): SiteView {
  const { files, members }: Shared = JSON.parse(decodeUtf8(blobs.view(blob)));
  const digests = new FileDigests();
  const entries = files.map(([state, output, siteUrl]) => {
    const home: Home = { output, siteUrl: siteUrl ?? undefined, blobs, digests };
    return new Entry(state, home, undefined);
  });
  return {
    catalog: rules.catalogOf(entries),
    members: members.map((place) => entries[place] as Entry),
  };
}
