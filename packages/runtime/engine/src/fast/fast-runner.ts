import { setImmediate as nextTurn } from 'node:timers/promises';
import { CacheDamage } from '../cache/blobs.ts';
import { Cache } from '../cache/cache.ts';
import type { Job } from '../run/job.ts';
import { runSite } from '../run/run-site.ts';
import type { Runner } from '../run/runner.ts';
import { Entry, placeIn } from './entry.ts';
import { LastBuild } from './last-build.ts';
import { StageRun } from './stage-run.ts';
import { stageFiles } from './stager.ts';
import { Threads } from './threads.ts';

/** Runs stages through the cache, on as many threads as they repay. */
function runnerWith(threads: Threads): Runner<Entry> {
  const { cache } = threads;
  return {
    async read(sources, scope) {
      const place = placeIn(scope, cache);
      return sources.map((source) => Entry.ofSource(source, place));
    },
    async run(stage, entries, site) {
      const outputs = await new StageRun(stage, site, threads)[stage.kind](entries);
      if (cache.blobs.isDamaged) throw new CacheDamage();
      return outputs;
    },
    rebase(entry) {
      const { state, place, storedKey, sitePath, holder } = entry;
      if (place.output === '') return entry;
      const key = storedKey && `${storedKey} in ${place.output}`;
      return new Entry({ ...state, path: sitePath }, { ...place, output: '' }, key, holder);
    },
    stage: (entries) => stageFiles(entries, threads),
  };
}

async function close(threads: Threads, lastBuild: LastBuild | undefined): Promise<void> {
  const {
    cache,
    job: { result, report },
  } = threads;
  const isComplete = result.written !== undefined;
  result.threads = threads.started;
  // The workers start on the build's packs, and this thread does what they leave.
  const helpers = Array.from({ length: isComplete ? threads.started : 0 }, () => threads.call('compress'));
  const compressing = Promise.allSettled(helpers);
  const stopped = compressing.then(() => threads.stop());
  // Workers that were cut off may still be adding to the cache.
  if (!isComplete) await stopped;
  // Saving holds this thread, so the workers must have their task first.
  else if (threads.isRunning) await nextTurn();
  try {
    if (cache.blobs.isDamaged) return;
    await cache.save(isComplete, compressing);
    if (isComplete && !result.lagging && !report.hasRemarks) lastBuild?.save(cache);
  } finally {
    cache.blobs.close();
    await stopped;
  }
}

/** Builds with the cache and threads, and leaves the cache ready for the next build. */
export async function buildFast(job: Job): Promise<void> {
  const { options, project, surroundings } = job;
  // A watcher builds because something has changed, and needs to know all that was read.
  const lastBuild = options.onCommit || options.dryRun ? undefined : new LastBuild(job);
  if (lastBuild?.standsIn()) return;
  job.cache = new Cache(project.root, surroundings.packages);
  surroundings.disk.digests = job.cache.digests;
  job.result.lagging = job.output.isTrusted;
  const threads = new Threads(job, job.cache);
  job.cleanUps.push(() => close(threads, lastBuild));
  await runSite(job, runnerWith(threads));
}
