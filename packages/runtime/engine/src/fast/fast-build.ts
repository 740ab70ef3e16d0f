import os from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Diagnostic } from '@millrace/core';
import { Cache } from '../cache/cache.ts';
import { type Job, publish } from '../run/job.ts';
import { took } from '../shortcuts.ts';
import { FastRunner } from './fast-runner.ts';
import { LastBuild } from './last-build.ts';
import { Stager } from './stager.ts';
import { Threads } from './threads.ts';

/** Builds with the cache and threads, and leaves the cache ready for the next build. */
export class FastBuild {
  runner: FastRunner | undefined;

  /** Those from loading the project and finding its files, which every build does afresh. */
  readonly #earlierWarnings: Set<Diagnostic>;

  constructor(readonly job: Job) {
    this.#earlierWarnings = new Set(job.session.report.summary().warnings);
  }

  #hasNothingToDo(lastBuild: LastBuild): boolean {
    const { session, output, result } = this.job;
    const last = lastBuild.recall();
    if (!last) return false;
    took('nothing changed');
    session.report.add(last.warnings);
    for (const step of last.steps) session.report.of({ name: step.step }, step.pipeline).cached = step.cached;
    result.pipelines = last.pipelines;
    if (!session.report.hasFailed) result.unchanged = [...output.written.keys()].sort();
    return true;
  }

  async #close(runner: FastRunner, lastBuild: LastBuild | undefined): Promise<void> {
    const { result, session } = this.job;
    const { cache, threads } = runner;
    const isComplete = result.written !== undefined;
    result.threads = threads.started;
    const compressing = isComplete ? threads.compressPacks() : undefined;
    const stopped = Promise.resolve(compressing).then(() => threads.stop());
    // Workers that were cut off may still be adding to the cache.
    if (!isComplete) await stopped;
    // Saving holds this thread, so the workers must have their task first.
    else if (threads.isRunning) await nextTurn();
    try {
      if (cache.blobs.isDamaged) return;
      await cache.save(isComplete, compressing);
      if (!isComplete || runner.hasOldResults || session.report.hasRemarks) return;
      const { steps, warnings } = session.report.summary();
      const ofSteps = warnings.filter((warning) => !this.#earlierWarnings.has(warning));
      const summary = { pipelines: result.pipelines ?? [], steps, warnings: ofSteps };
      lastBuild?.save(summary, (stage) => runner.outsideFacts(stage));
    } finally {
      cache.blobs.close();
      await stopped;
    }
  }

  async run(): Promise<void> {
    const { job } = this;
    const { options, session, project } = job;
    // A watcher builds because something has changed, and needs to know all that was read.
    const lastBuild = options.onCommit || options.dryRun ? undefined : new LastBuild(job);
    if (lastBuild && this.#hasNothingToDo(lastBuild)) return;
    const cache = new Cache(project.root);
    job.disk.digests = cache.digests;
    const workers = (options.jobs ?? os.availableParallelism()) - 1;
    const threads = new Threads(workers, session.surroundings, job.toolbox, cache);
    const stager = new Stager(job.staging, job.output, cache.blobs, threads, session.watchdog);
    const runner = new FastRunner(job, cache, threads, stager);
    this.runner = runner;
    job.atEnd(() => this.#close(runner, lastBuild));
    await publish(job, runner);
  }
}
