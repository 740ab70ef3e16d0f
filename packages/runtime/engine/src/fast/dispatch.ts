import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '@millrace/core';
import type { Blob } from '../cache/blobs.ts';
import type { Stage } from '../plan/stages.ts';
import type { SiteView } from '../run/runner.ts';
import { allSettled } from '../run/scheduler.ts';
import type { Watchdog } from '../run/watchdog.ts';
import type { Entry } from './entry.ts';
import type { FileTasks, TaskResult } from './file-task.ts';
import { failure } from './file-task.ts';
import { shareSite } from './shared-site.ts';
import { type Threads, toPortable } from './threads.ts';

/** A worker takes about this long to start, so less work than a few times that stays on the main thread. */
const WORKER_START_MS = 150;
const FEWEST_FILES = { cheap: 32, costly: 12 };
const GUESSED_MS = { cheap: 0.3, costly: 100 };
const WARM_AFTER = 8;
/** What a worker spends on each file of the site to have a catalog of its own. */
const CATALOG_MS = 0.04;
const LARGEST_BATCH = 96;
/** How long the main thread works before it lets messages and signals in. */
const TURN_MS = 6;

export interface Work {
  stage: Stage;
  entries: Entry[];
  site: SiteView | undefined;
  tasks: FileTasks;
  threads: Threads;
  watchdog: Watchdog;
  onResult(index: number, result: TaskResult): void;
}

/** Shares one stage's files between the main thread and as many workers as they repay. */
class Dispatch {
  #next = 0;
  #done = 0;
  #workerLoops = 0;
  readonly #loops: Promise<void>[] = [];
  /** The first files pay for loading libraries and building indexes, and say little about the rest. */
  #warmSince = Number.POSITIVE_INFINITY;
  readonly #weight: 'cheap' | 'costly';
  readonly #name: string;
  #portable: string | undefined;
  #site: Blob | undefined;

  constructor(readonly work: Work) {
    const { stage, entries } = work;
    this.#weight = stage.steps.some((step) => step.traits.costly) ? 'costly' : 'cheap';
    this.#name = stage.steps.map((step) => step.name).join(', ');
    const canMove =
      entries.length >= FEWEST_FILES[this.#weight] && !entries.some((entry) => entry.state.unstorable);
    this.#portable = canMove ? toPortable(stage) : undefined;
  }

  get #left(): number {
    return this.work.entries.length - this.#next;
  }

  #finish(index: number, result: TaskResult): void {
    if (++this.#done === WARM_AFTER) this.#warmSince = performance.now();
    this.work.onResult(index, result);
  }

  async #runHere(index: number): Promise<void> {
    const { watchdog, entries, tasks } = this.work;
    const { state } = entries[index] as Entry;
    const activity = watchdog.begin({ step: this.#name, file: state.origin.source });
    const result = await tasks.run(state);
    watchdog.end(activity);
    this.#finish(index, result);
  }

  /** Loops after the first stand in for workers, with steps that wait for a library's own threads or a program. */
  async #mainLoop(isFirst: boolean): Promise<void> {
    let turnStart = performance.now();
    while (this.#left > 0 && (isFirst || this.#workerLoops === 0)) {
      await this.#runHere(this.#next++);
      if (performance.now() - turnStart < TURN_MS) continue;
      this.#hireWorkers();
      await nextTurn();
      turnStart = performance.now();
    }
  }

  #crashed(index: number, error: unknown): TaskResult {
    const file = this.work.entries[index]?.origin.source;
    const message = `A worker thread died twice while ${this.#name} worked on this file: ${messageOf(error)}`;
    const diagnostics = [{ severity: 'error' as const, file, message, remedy: 'Try --jobs 1 to see why.' }];
    return failure(diagnostics);
  }

  async #runThere(indexes: number[]): Promise<void> {
    const { watchdog, entries, threads } = this.work;
    const files = indexes.map((index) => (entries[index] as Entry).state);
    const activity = watchdog.begin({
      step: this.#name,
      file: files.length === 1 ? files[0]?.origin.source : undefined,
    });
    const results = await threads
      .runFiles({ stage: this.#portable as string, site: this.#site, files })
      .finally(() => watchdog.end(activity));
    for (const [place, index] of indexes.entries()) {
      const result = results[place];
      if (result) this.#finish(index, result);
      else await this.#runHere(index);
    }
  }

  /** Files whose worker died. They are tried again one by one, when nothing else can take a worker down with them. */
  readonly #orphans: number[] = [];

  async #workerLoop(): Promise<void> {
    while (this.#left > 0) {
      const msPerFile = this.#msPerFile();
      const share = Math.ceil(this.#left / (3 * (this.#workerLoops + 1)));
      const size = Math.max(1, Math.min(LARGEST_BATCH, share, Math.floor(50 / msPerFile)));
      const indexes = Array.from({ length: size }, () => this.#next++);
      await this.#runThere(indexes).catch(() => {
        this.work.watchdog.signal.throwIfAborted();
        this.#orphans.push(...indexes);
      });
    }
  }

  #msPerFile(): number {
    const elapsed = performance.now() - this.#warmSince;
    if (elapsed > WORKER_START_MS && this.#done > WARM_AFTER) return elapsed / (this.#done - WARM_AFTER);
    return GUESSED_MS[this.#weight] / (this.work.site ? 2 : 1);
  }

  #hireWorkers(): void {
    const { threads, site } = this.work;
    if (!this.#portable || this.#workerLoops > 0) return;
    const catalogMs = (site?.catalog.snapshot.records.length ?? 0) * CATALOG_MS;
    const costMs = (threads.isRunning ? 1 : 3) * WORKER_START_MS + catalogMs;
    const repaid = Math.floor((this.#left * this.#msPerFile()) / costMs);
    if (repaid < 1 || !threads.isAvailable) return;
    this.#site = site && shareSite(site, threads.cache.blobs);
    if (site && !this.#site) {
      this.#portable = undefined;
      return;
    }
    // Two batches are under way for each worker, except where one file is a large job.
    this.#workerLoops = Math.min(threads.limit, 2 * repaid) * (this.#weight === 'cheap' ? 2 : 1);
    for (let count = 0; count < this.#workerLoops; count++) this.#add(this.#workerLoop());
  }

  #add(loop: Promise<void>): void {
    loop.catch(() => {
      this.#next = this.work.entries.length;
    });
    this.#loops.push(loop);
  }

  async run(): Promise<void> {
    const { stage, threads } = this.work;
    this.#hireWorkers();
    // Loading the pool takes several turns, each of which would wait behind this thread's own files.
    if (this.#workerLoops > 0) await Promise.allSettled([threads.launch()]);
    const waitsForOthers = this.#weight === 'costly' || stage.steps[0].traits.alwaysRuns;
    const mainLoops = waitsForOthers && stage.phase === undefined ? threads.limit + 1 : 1;
    for (let count = 0; count < mainLoops; count++) this.#add(this.#mainLoop(count === 0));
    // Workers may be hired while the first wait is under way.
    await Promise.allSettled(this.#loops);
    await allSettled(this.#loops);
    for (const index of this.#orphans) {
      await this.#runThere([index]).catch((error) => {
        this.work.watchdog.signal.throwIfAborted();
        this.#finish(index, this.#crashed(index, error));
      });
    }
  }
}

export function dispatch(work: Work): Promise<void> {
  return new Dispatch(work).run();
}
