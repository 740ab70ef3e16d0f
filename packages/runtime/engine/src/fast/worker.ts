import { threadId, workerData } from 'node:worker_threads';
import { SiteError } from '@millrace/core';
import { detachedContexts } from '@millrace/core/run';
import { BlobStore } from '../cache/blobs.ts';
import { FactReader } from '../cache/facts.ts';
import { PackageDigests } from '../cache/package-digests.ts';
import { compressPacks } from '../cache/packs.ts';
import { decodeValue } from '../cache/values.ts';
import { WatchedDisk } from '../cache/watched-disk.ts';
import { type LoadedStep, loadStep, partOf } from '../plan/load-step.ts';
import { hostOf } from '../run/session.ts';
import { FileTasks, withDecoding } from './file-task.ts';
import { openSharedSite } from './shared-site.ts';
import { moduleReadsIn } from './signature.ts';
import type { BatchResult, FileBatch, PortableStage, WorkerSetup, WriteBatch } from './threads.ts';
import { type StagedFile, writeStaged } from './write-staged.ts';

// The pool would not notice a thread that ended itself, and would wait for it for ever.
const { exit } = process;
process.exit = (code): never => {
  throw new SiteError({
    message: `A step called process.exit(${code ?? ''}).`,
    remedy: 'Make it throw an error instead.',
  });
};
// Node itself ends a crashed thread that way, and of that the pool does hear.
process.on('uncaughtExceptionMonitor', () => Object.assign(process, { exit }));

// tinypool puts data of its own first.
const setup: WorkerSetup = workerData[1];
const blobs = new BlobStore(setup.blobFolder, setup.generation, threadId);
const disk = new WatchedDisk(setup.root);
const packages = new PackageDigests(setup.packages);
const { root, drafts, clock } = setup;
const surroundings = { root, drafts, clock, disk, data: decodeValue<Record<string, unknown>>(setup.data) };
const stages = new Map<string, Promise<FileTasks>>();

async function loadStage({ stage: text, site }: FileBatch): Promise<FileTasks> {
  const { scope, steps: specs } = decodeValue<PortableStage>(text);
  const loader = { toolbox: setup.toolbox, contextFor: detachedContexts({ root, disk }) };
  const loaded = await Promise.all(
    specs.map(async ({ specifier, options, parts = [] }) =>
      parts.reduce(partOf, await loadStep(specifier, options, loader)),
    ),
  );
  const steps = loaded as [LoadedStep];
  const host = withDecoding(
    hostOf({ scope, steps }, surroundings, site ? openSharedSite(site, blobs) : undefined),
    steps,
  );
  const reads = moduleReadsIn(steps.flatMap((step) => step.code ?? []));
  return new FileTasks(steps, new FactReader(host, disk, packages), blobs, reads);
}

/** Only the latest is kept of the stages with a catalog, which is as large as the site. */
let withCatalog: string | undefined;

export async function runFiles(batch: FileBatch): Promise<string> {
  const { stage, site, files } = batch;
  const key = stage + (site ?? '');
  if (!stages.has(key)) {
    if (site && withCatalog) stages.delete(withCatalog);
    if (site) withCatalog = key;
    stages.set(key, loadStage(batch));
  }
  const tasks = await (stages.get(key) as Promise<FileTasks>);
  const results: BatchResult['results'] = [];
  for (const file of files) {
    const result = await tasks.run(file);
    results.push(result.unstorable ? null : result);
  }
  blobs.flush();
  // A string crosses threads faster than the objects in it would.
  return JSON.stringify({ results, isCacheDamaged: blobs.isDamaged } satisfies BatchResult);
}

export function writeFiles({ staging, writes }: WriteBatch): StagedFile[] {
  return writeStaged(staging, writes, blobs);
}

export function compress(): void {
  compressPacks(blobs.folder, blobs.generation);
}
