import { threadId, workerData } from 'node:worker_threads';
import { remembered, SiteError } from '@millrace/core';
import { detachedContexts } from '@millrace/core/run';
import { type Blob, BlobStore } from '../cache/blobs.ts';
import type { StoredPackages } from '../cache/package-digests.ts';
import { PackageDigests } from '../cache/package-digests.ts';
import { compressPacks } from '../cache/packs.ts';
import { UNSTORABLE } from '../cache/stored.ts';
import { decodeValue } from '../cache/values.ts';
import { WatchedDisk } from '../cache/watched-disk.ts';
import type { StepLoader } from '../plan/load-step.ts';
import { loadStep } from '../plan/load-step.ts';
import { fromPortable } from '../plan/portable-stage.ts';
import type { Surroundings } from '../run/host.ts';
import { hostOf } from '../run/host.ts';
import type { FileState } from './entry.ts';
import { openSharedSite } from './shared-site.ts';
import { moduleReadsIn } from './signature.ts';
import type { TaskResult } from './tasks.ts';
import { Tasks } from './tasks.ts';
import type { WriteBatch } from './write-staged.ts';
import { type StagedFile, writeStaged } from './write-staged.ts';

export interface Setup {
  basics: Pick<Surroundings, 'root' | 'drafts' | 'clock'>;
  blobs: Pick<BlobStore, 'folder' | 'generation'>;
  data: string;
  packages: StoredPackages;
  toolbox: StepLoader['toolbox'];
}

export interface FileBatch {
  /** From `toPortable`. */
  stage: string;
  /** The catalog, for a stage that needs the whole site. */
  site: Blob | undefined;
  files: FileState[];
}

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
const setup: Setup = workerData[1];
const blobs = new BlobStore(setup.blobs.folder, setup.blobs.generation, threadId);
const surroundings: Surroundings = {
  ...setup.basics,
  disk: new WatchedDisk(setup.basics.root),
  packages: new PackageDigests(setup.packages),
  data: decodeValue(setup.data),
};
const stages = new Map<string, Promise<Tasks>>();

async function loadStage({ stage: text, site }: FileBatch): Promise<Tasks> {
  const loader = { toolbox: setup.toolbox, contextFor: detachedContexts(surroundings) };
  const stage = await fromPortable(text, (specifier, options) => loadStep(specifier, options, loader));
  const host = hostOf(stage, surroundings, site ? openSharedSite(site, blobs) : undefined);
  return new Tasks(stage.steps, host, blobs, moduleReadsIn(stage.steps.flatMap((step) => step.code ?? [])));
}

/** Only the latest is kept of the stages with a catalog, which is as large as the site. */
let withCatalog = '';

export async function runFiles(batch: FileBatch): Promise<string> {
  const key = batch.stage + (batch.site ?? '');
  if (batch.site && key !== withCatalog) stages.delete(withCatalog);
  if (batch.site) withCatalog = key;
  const tasks = await remembered(stages, key, () => loadStage(batch));
  const results: (TaskResult | null)[] = [];
  for (const state of batch.files) {
    const result = await tasks.runOn(state);
    results.push(result.files.some((file) => file[UNSTORABLE]) ? null : result);
  }
  blobs.flush();
  // A string crosses threads faster than the objects in it would.
  return JSON.stringify({ results, isCacheDamaged: blobs.isDamaged });
}

export const writeFiles = (batch: WriteBatch): StagedFile[] => writeStaged(batch, blobs);

export const compress = (): void => compressPacks(blobs.folder, blobs.generation);
