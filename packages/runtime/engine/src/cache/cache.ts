import fs from 'node:fs';
import path from 'node:path';
import { remembered } from '@millrace/core';
import { STATE_FOLDER } from '@millrace/project';
import { took } from '../shortcuts.ts';
import { BlobStore } from './blobs.ts';
import type { FactReader } from './facts.ts';
import { FileDigests } from './file-digests.ts';
import { type Index, readIndex, vouchForIndex, writeIndex } from './index-file.ts';
import type { PackageDigests } from './package-digests.ts';
import { compressPacks } from './packs.ts';
import { removeAllBut, repack } from './prune.ts';
import { writeSealedJson } from './sealed-file.ts';
import { StageMemory } from './stage-memory.ts';
import { statOf } from './stat-keys.ts';
import type { StageHeading, StoredStage } from './stored.ts';

const TASKS_FOR_EACH_RUN = 200;
const MOST_UNTIDY_FILES = 12;

export const cacheFolderOf = (root: string): string => path.join(root, STATE_FOLDER, 'cache');
export const indexFileOf = (root: string): string => path.join(cacheFolderOf(root), 'index');

export const packagesFileOf = (root: string): string => path.join(cacheFolderOf(root), 'packages');

export function discardCache(root: string): void {
  fs.rmSync(cacheFolderOf(root), { recursive: true, force: true });
}

const blobFolderOf = (root: string): string => path.join(cacheFolderOf(root), 'blobs');

export function prepareCacheFolder(root: string): void {
  if (statOf(blobFolderOf(root))?.isDirectory()) return;
  discardCache(root);
  fs.mkdirSync(blobFolderOf(root), { recursive: true });
}

/** The results of the last build, opened for this one. The project's lock must be held. */
export class Cache {
  readonly blobs: BlobStore;
  readonly digests: FileDigests;
  readonly #stored: Index | undefined;
  readonly stages: Map<string, StageMemory> = new Map<string, StageMemory>();

  constructor(
    readonly root: string,
    readonly packages: PackageDigests,
  ) {
    const index = readIndex(indexFileOf(root));
    this.#stored = index?.engine === packages.ofEngine() ? index : undefined;
    this.digests = new FileDigests(this.#stored?.digests);
    this.blobs = new BlobStore(blobFolderOf(root));
  }

  memoryOf(heading: StageHeading, reader: FactReader): StageMemory {
    const stored = this.#stored?.stages.find(({ id }) => id === heading.id);
    return remembered(this.stages, heading.id, () => new StageMemory(heading, stored, reader));
  }

  /** Finding what is no longer used means going through every task, which a few edits of a large site do not repay. */
  #isWorthTidying({ stages, files }: Index): boolean {
    const countOf = (all: StoredStage[]): number => all.reduce((sum, { tasks }) => sum + tasks.length, 0);
    const count = countOf(stages);
    const ran = [...this.stages.values()].reduce((sum, memory) => sum + memory.ran, 0);
    if (ran * TASKS_FOR_EACH_RUN > count || count < countOf(this.#stored?.stages ?? [])) return true;
    const isLate = fs.readdirSync(this.blobs.folder).length > files + MOST_UNTIDY_FILES;
    if (!isLate) took('later tidying');
    return isLate;
  }

  /**
   * Keeps this build's results and nothing else; after a failure, also those that it did not get to.
   * Workers may be `compressing` its packs meanwhile.
   */
  async save(isComplete: boolean, compressing: Promise<unknown>): Promise<void> {
    if (this.packages.hasChanged) writeSealedJson(packagesFileOf(this.root), this.packages.used);
    const stored = this.#stored;
    const unreached = isComplete ? [] : (stored?.stages.filter(({ id }) => !this.stages.has(id)) ?? []);
    const reached = [...this.stages.values()].map((memory) =>
      memory.hasChanged || !memory.stored ? memory.toStored(isComplete) : memory.stored,
    );
    const index: Index = {
      engine: this.packages.ofEngine(),
      digests: stored && !this.digests.hasChanged ? stored.digests : this.digests.toStored(isComplete),
      files: stored?.files ?? 0,
      stages: [...reached, ...unreached],
    };
    const isSame =
      index.digests === stored?.digests &&
      index.stages.length === stored.stages.length &&
      index.stages.every((stage) => stored.stages.includes(stage));
    if (isSame) {
      took('unchanged index');
      vouchForIndex(indexFileOf(this.root), index);
      return;
    }
    this.blobs.flush();
    const tidied = this.#isWorthTidying(index) ? repack(index.stages, this.blobs) : undefined;
    const files = tidied?.names.size ?? index.files;
    writeIndex(indexFileOf(this.root), { ...index, files, stages: tidied?.stages ?? index.stages });
    compressPacks(this.blobs.folder, this.blobs.generation);
    await compressing;
    this.blobs.close();
    if (tidied) removeAllBut(tidied.names, this.blobs.folder);
  }
}
