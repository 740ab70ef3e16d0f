import type { Scope, Toolbox } from '@millrace/project';
import type { Tinypool } from 'tinypool';
import type { Blob } from '../cache/blobs.ts';
import type { Cache } from '../cache/cache.ts';
import type { StoredPackages } from '../cache/package-digests.ts';
import { encodeValue } from '../cache/values.ts';
import type { LoadedStep } from '../plan/load-step.ts';
import type { Stage } from '../plan/stages.ts';
import type { Surroundings } from '../run/session.ts';
import { took } from '../shortcuts.ts';
import type { FileState } from './entry.ts';
import type { TaskResult } from './file-task.ts';
import type { StagedFile, StagedWrite } from './write-staged.ts';

export interface WorkerSetup {
  root: string;
  blobFolder: string;
  generation: string;
  drafts: boolean;
  clock: Date;
  data: string;
  packages: StoredPackages;
  toolbox: Pick<Toolbox, 'from' | 'alsoFrom' | 'steps'>;
}

export interface PortableStage {
  scope: Scope;
  /** `parts` leads from the step to a prelude or follow-up of it, or to one of theirs. */
  steps: { specifier: string; options: unknown; parts?: string[] }[];
}

export interface FileBatch {
  /** An encoded `PortableStage`. */
  stage: string;
  /** The catalog, for a stage that needs the whole site. */
  site: Blob | undefined;
  files: FileState[];
}

export interface BatchResult {
  /** Null where a result cannot leave its thread. */
  results: (TaskResult | null)[];
  isCacheDamaged: boolean;
}

export interface WriteBatch {
  staging: string;
  writes: StagedWrite[];
}

/** A stage as text from which it can be loaded elsewhere; undefined when its steps or options are code. */
export function toPortable({ scope, steps }: Stage): string | undefined {
  if (steps.some((step) => !step.specifier || step.traits.alwaysRuns)) return undefined;
  const describe = ({ specifier, given, part }: LoadedStep, parts?: string[]): object =>
    part
      ? describe(part.of, [part.name, ...(parts ?? [])])
      : { specifier, ...(given !== undefined && { options: given }), ...(parts && { parts }) };
  return encodeValue({ scope, steps: steps.map((step) => describe(step)) });
}

/** The worker threads of one build. None is started until one is asked for. */
export class Threads {
  #pool: Promise<Tinypool> | undefined;
  #data: string | undefined | null = null;
  started = 0;

  constructor(
    /** The most workers, besides the main thread. */
    readonly limit: number,
    readonly surroundings: Surroundings,
    readonly toolbox: Toolbox,
    readonly cache: Cache,
  ) {}

  get isRunning(): boolean {
    return this.#pool !== undefined;
  }

  get isAvailable(): boolean {
    if (this.limit > 0 && this.#data === null) this.#data = encodeValue(this.surroundings.data);
    return typeof this.#data === 'string';
  }

  async #start(): Promise<Tinypool> {
    const { Tinypool } = await import('tinypool');
    const { root, drafts, clock } = this.surroundings;
    const workerData: WorkerSetup = {
      root,
      drafts,
      clock,
      blobFolder: this.cache.blobs.folder,
      generation: this.cache.blobs.generation,
      data: this.#data as string,
      packages: this.cache.packages.toStored(),
      toolbox: { from: this.toolbox.from, alsoFrom: this.toolbox.alsoFrom, steps: this.toolbox.steps },
    };
    const pool = new Tinypool({
      filename: new URL('./worker.js', import.meta.url).href,
      minThreads: 1,
      maxThreads: this.limit,
      // A second batch waits at the worker, which would otherwise idle until the busy main thread noticed.
      concurrentTasksPerWorker: 2,
      idleTimeout: 60_000,
      useAtomics: false,
      workerData,
    });
    // A crash fails the tasks of that worker, which is where it is dealt with.
    return pool.on('error', () => {});
  }

  #open(): Promise<Tinypool> {
    this.#pool ??= this.#start();
    return this.#pool;
  }

  /** Resolves once the first worker is on its way. */
  async launch(): Promise<void> {
    await this.#open();
  }

  async #run<Result>(name: string, batch: FileBatch | WriteBatch | undefined): Promise<Result> {
    const pool = await this.#open();
    this.cache.blobs.flush();
    const result = pool.run(batch, { name });
    this.started = Math.max(this.started, pool.threads.length);
    return result;
  }

  async runFiles(batch: FileBatch): Promise<BatchResult['results']> {
    const { results, isCacheDamaged }: BatchResult = JSON.parse(await this.#run('runFiles', batch));
    took('task on a thread');
    this.cache.blobs.isDamaged ||= isCacheDamaged;
    return results;
  }

  writeFiles(batch: WriteBatch): Promise<StagedFile[]> {
    took('write on a thread');
    return this.#run('writeFiles', batch);
  }

  /** Has the workers start on the build's packs, if any is running. The main thread does what they leave. */
  async compressPacks(): Promise<void> {
    if (!this.isRunning) return;
    await Promise.allSettled(Array.from({ length: this.started }, () => this.#run('compress', undefined)));
  }

  async stop(): Promise<void> {
    const pool = await this.#pool;
    this.#pool = undefined;
    await pool?.destroy().catch(() => {});
  }
}
