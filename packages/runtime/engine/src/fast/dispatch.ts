import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '@millrace/core';
import type { Blob } from '../cache/blobs.ts';
import { toPortable } from '../plan/portable-stage.ts';
import type { Stage } from '../plan/stages.ts';
import { labelOf } from '../plan/stages.ts';
import type { SiteView } from '../run/runner.ts';
import { allSettled } from '../run/scheduler.ts';
import type { Watchdog } from '../run/watchdog.ts';
import type { FileState } from './entry.ts';
import { shareSite } from './shared-site.ts';
import type { TaskResult, Tasks } from './tasks.ts';
import { failure } from './tasks.ts';
import type { Threads } from './threads.ts';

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

/** A file that a stage has yet to run on. */
export interface Errand {
  state: FileState;
  finish(result: TaskResult): void;
}

export interface Work {
  stage: Stage;
  site: SiteView | undefined;
  tasks: Tasks;
  threads: Threads;
}

/** Shares one stage's files between the main thread and as many workers as they repay. */
export class Dispatch {
  #next = 0;
  #done = 0;
  #workerLoops = 0;
  readonly #loops: Promise<void>[] = [];
  /** Files whose worker died. They are tried again one by one, when nothing else can take a worker down with them. */
  readonly #orphans: Errand[] = [];
  /** The first files pay for loading libraries and building indexes, and say little about the rest. */
  #warmSince = Number.POSITIVE_INFINITY;
  readonly #weight: 'cheap' | 'costly';
  readonly #watchdog: Watchdog;
  #portable: string | undefined;
  #site: Blob | undefined;

  constructor(
    readonly work: Work,
    readonly errands: Errand[],
  ) {
    this.#weight = work.stage.steps.some((step) => step.traits.costly) ? 'costly' : 'cheap';
    this.#watchdog = work.threads.job.watchdog;
    const canMove =
      errands.length >= FEWEST_FILES[this.#weight] && !errands.some(({ state }) => state.unstorable);
    this.#portable = canMove ? toPortable(work.stage) : undefined;
  }

  get #left(): number {
    return this.errands.length - this.#next;
  }

  /** Without a result, the task is run on this thread. */
  async #finish({ state, finish }: Errand, result?: TaskResult | null): Promise<void> {
    const activity = { step: labelOf(this.work.stage), file: state.origin.source };
    finish(result ?? (await this.#watchdog.during(activity, () => this.work.tasks.runOn(state))));
    if (++this.#done === WARM_AFTER) this.#warmSince = performance.now();
  }

  /** Loops after the first stand in for workers, with steps that wait for a library's own threads or a program. */
  async #mainLoop(isFirst: boolean): Promise<void> {
    let turnStart = performance.now();
    while (this.#left > 0 && (isFirst || this.#workerLoops === 0)) {
      await this.#finish(this.errands[this.#next++] as Errand);
      if (performance.now() - turnStart < TURN_MS) continue;
      this.#hireWorkers();
      await nextTurn();
      turnStart = performance.now();
    }
  }

  async #runThere(errands: Errand[], onCrash: (error: unknown) => void): Promise<void> {
    const files = errands.map(({ state }) => state);
    const activity = {
      step: labelOf(this.work.stage),
      file: files.length === 1 ? files[0]?.origin.source : undefined,
    };
    const batch = { stage: this.#portable as string, site: this.#site, files };
    const results = await this.#watchdog
      .during(activity, () => this.work.threads.runFiles(batch))
      .catch(onCrash);
    this.#watchdog.signal.throwIfAborted();
    if (results) for (const [place, errand] of errands.entries()) await this.#finish(errand, results[place]);
  }

  async #workerLoop(): Promise<void> {
    while (this.#left > 0) {
      const share = Math.ceil(this.#left / (3 * (this.#workerLoops + 1)));
      const size = Math.max(1, Math.min(LARGEST_BATCH, share, Math.floor(50 / this.#msPerFile())));
      const errands = this.errands.slice(this.#next, this.#next + size);
      this.#next += size;
      await this.#runThere(errands, () => void this.#orphans.push(...errands));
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
    if (site && !this.#site) this.#portable = undefined;
    // Two batches are under way for each worker, except where one file is a large job.
    else this.#workerLoops = Math.min(threads.limit, 2 * repaid) * (this.#weight === 'cheap' ? 2 : 1);
    for (let count = 0; count < this.#workerLoops; count++) this.#add(this.#workerLoop());
  }

  #add(loop: Promise<void>): void {
    loop.catch(() => {
      this.#next = this.errands.length;
    });
    this.#loops.push(loop);
  }

  async run(): Promise<void> {
    const { stage, threads } = this.work;
    this.#hireWorkers();
    // Loading the pool takes several turns, each of which would wait behind this thread's own files.
    if (this.#workerLoops > 0) await Promise.allSettled([threads.open()]);
    const waitsForOthers = this.#weight === 'costly' || stage.steps[0].traits.alwaysRuns;
    const mainLoops = waitsForOthers && stage.phase === undefined ? threads.limit + 1 : 1;
    for (let count = 0; count < mainLoops; count++) this.#add(this.#mainLoop(count === 0));
    // Workers may be hired while the first wait is under way.
    await Promise.allSettled(this.#loops);
    await allSettled(this.#loops);
    for (const errand of this.#orphans) {
      await this.#runThere([errand], (error) => {
        const message = `A worker thread died twice while ${labelOf(stage)} worked on this file: ${messageOf(error)}`;
        errand.finish(
          failure({ file: errand.state.origin.source, message, remedy: 'Try --jobs 1 to see why.' }),
        );
      });
    }
  }
}
