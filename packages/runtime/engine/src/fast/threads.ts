import os from 'node:os';
import type { Tinypool } from 'tinypool';
import type { Cache } from '../cache/cache.ts';
import { encodeValue } from '../cache/values.ts';
import type { Job } from '../run/job.ts';
import { took } from '../shortcuts.ts';
import type { TaskResult } from './tasks.ts';
import type * as Worker from './worker.ts';

/** The worker threads of one build. None is started until one is asked for. */
export class Threads {
  /** The most workers, besides the main thread. */
  readonly limit: number;
  #pool: Promise<Tinypool> | undefined;
  #data: string | undefined;
  started = 0;

  constructor(
    readonly job: Job,
    readonly cache: Cache,
  ) {
    this.limit = (job.options.jobs ?? os.availableParallelism()) - 1;
  }

  get isRunning(): boolean {
    return this.#pool !== undefined;
  }

  get isAvailable(): boolean {
    this.#data ??= (this.limit > 0 && encodeValue(this.job.surroundings.data)) || '';
    return this.#data !== '';
  }

  async #start(): Promise<Tinypool> {
    const { Tinypool } = await import('tinypool');
    const { root, drafts, clock, packages } = this.job.surroundings;
    const { from, alsoFrom, steps } = this.job.toolbox;
    const { folder, generation } = this.cache.blobs;
    const workerData: Worker.Setup = {
      basics: { root, drafts, clock },
      blobs: { folder, generation },
      data: this.#data as string,
      packages: packages.used,
      toolbox: { from, alsoFrom, steps },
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

  /** Resolves once the first worker is on its way. */
  open(): Promise<Tinypool> {
    this.#pool ??= this.#start();
    return this.#pool;
  }

  /** Has a worker run one of its exports. */
  async call<Name extends keyof typeof Worker>(
    name: Name,
    ...[batch]: Parameters<(typeof Worker)[Name]>
  ): Promise<Awaited<ReturnType<(typeof Worker)[Name]>>> {
    const pool = await this.open();
    this.cache.blobs.flush();
    const result = pool.run(batch, { name });
    this.started = Math.max(this.started, pool.threads.length);
    return result;
  }

  /** A result is null where it cannot leave its thread. */
  async runFiles(batch: Worker.FileBatch): Promise<(TaskResult | null)[]> {
    const { results, isCacheDamaged } = JSON.parse(await this.call('runFiles', batch));
    took('task on a thread');
    this.cache.blobs.isDamaged ||= isCacheDamaged;
    return results;
  }

  async stop(): Promise<void> {
    await (await this.#pool)?.destroy().catch(() => {});
  }
}
