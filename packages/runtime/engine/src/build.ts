import fs from 'node:fs';
import path from 'node:path';
import type { Context, Diagnostic, Problem } from '@millrace/core';
import { toDiagnostics } from '@millrace/core';
import { ADVICE, detachedContexts, readClock, Trace } from '@millrace/core/run';
import type { Project, Toolbox } from '@millrace/project';
import { checkSite, isFolder, rootOf, STATE_FOLDER, UsageError } from '@millrace/project';
import { CacheDamage } from './cache/blobs.ts';
import { cacheFolderOf, discardCache, packagesFileOf, prepareCacheFolder } from './cache/cache.ts';
import { PackageDigests } from './cache/package-digests.ts';
import { readSealedJson } from './cache/sealed-file.ts';
import { WatchedDisk } from './cache/watched-disk.ts';
import { buildFast } from './fast/fast-runner.ts';
import { loadProject } from './load-project.ts';
import type { BuildOptions } from './options.ts';
import { Ledger } from './output/ledger.ts';
import { lockProject } from './output/lock.ts';
import { OutputFolder } from './output/output-folder.ts';
import { guardFolders } from './plan/guards.ts';
import { makePlan } from './plan/plan.ts';
import type { BuildResult } from './report.ts';
import { Report } from './report.ts';
import type { Job } from './run/job.ts';
import { runSite } from './run/run-site.ts';
import { Watchdog } from './run/watchdog.ts';
import { LastWalk } from './sources/last-walk.ts';
import { findSources } from './sources/walk.ts';
import { describeSystemError } from './system-errors.ts';
import { watchedPaths } from './watched.ts';

/** A build before it is ready to run. What is learnt goes on it at once, since a failure is reported with it. */
type Attempt = Pick<Job, 'options' | 'toolbox' | 'report' | 'watchdog' | 'result' | 'reads' | 'cleanUps'> &
  Partial<Job>;

async function loadData(
  { options, toolbox }: Attempt,
  project: Project,
  context: Context,
): Promise<Record<string, unknown>> {
  const { root, dataFolder: folder } = project;
  const isInput = project.pipelines.some(({ input }) => input === folder);
  if (isInput || !isFolder(path.resolve(root, folder))) return {};
  const cacheFolder = options.plain ? undefined : path.join(cacheFolderOf(root), 'data');
  return (await toolbox.loadData?.(context, { folder, cacheFolder })) ?? {};
}

async function run(attempt: Attempt): Promise<void> {
  const { options, toolbox, report, watchdog, result, reads, cleanUps } = attempt;
  const { signal } = watchdog;
  const warn = (problem: Problem): void => report.add([{ severity: 'warning', ...problem }]);
  const noted = (trace = new Trace()): Trace => {
    reads.shared.add(trace);
    return trace;
  };
  const root = rootOf(options);
  result.root = root;
  const basics = {
    root,
    disk: new WatchedDisk(root),
    signal,
    clock: readClock(),
    drafts: options.drafts ?? false,
  };
  const note = (text: string): void => report.add([], [{ topic: ADVICE, value: text }]);
  const infer: Toolbox['infer'] = async (context, known) => toolbox.infer?.(context, { ...known, note });
  const project = await loadProject(options, { ...toolbox, infer }, noted(), basics);
  const { file, output: folder, site, siteSchema } = project;
  attempt.project = project;
  Object.assign(result, { output: folder, siteUrl: site.url });
  const shared = detachedContexts({ ...basics, site });
  const contextFor = (trace?: Trace): Context => shared(noted(trace));
  const plan = await makePlan(project, { toolbox, contextFor }, options.finishWith);
  attempt.plan = plan;
  for (const problem of plan.warnings) warn(problem);
  const scopes = plan.stages.map(({ scope }) => scope);
  await checkSite(project, scopes, toolbox, contextFor());
  guardFolders(project, plan.reserved);

  // A build that was given up has had its clean-up, so it must take nothing more.
  signal.throwIfAborted();
  cleanUps.push(await lockProject(root, signal, options.onWait));
  const ledger = new Ledger(root, warn);
  ledger.recover();
  if (options.clean) discardCache(root);
  if (!options.plain) prepareCacheFolder(root);
  const data = await loadData(attempt, project, contextFor());
  signal.throwIfAborted();
  options.onLoaded?.({ root, file, output: folder, site, siteSchema, data, pipelines: plan.pipelines });
  const staging = path.join(root, STATE_FOLDER, 'staging');
  const removeStaging = (): void => fs.rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
  removeStaging();
  fs.mkdirSync(staging);
  cleanUps.push(removeStaging);
  report.add(reads.allDiagnostics());

  const changed = options.lag ? options.changed : undefined;
  const output = new OutputFolder(folder, ledger, changed !== undefined);
  const packages = new PackageDigests(readSealedJson(packagesFileOf(root)));
  const surroundings = { ...basics, data, packages, notesOn: report.notes.on };
  const lastWalk = options.onCommit && new LastWalk(changed);
  const sources = findSources(project, plan, [folder, ...ledger.folders], report, lastWalk);
  const job = Object.assign(attempt, { project, plan, surroundings, sources, staging, output });
  if (!options.plain) return buildFast(job);
  const { PlainRunner } = await import('./plain/plain-runner.ts');
  return runSite(job, new PlainRunner(job));
}

async function buildSince(
  start: number,
  options: BuildOptions,
  toolbox: Toolbox,
  isRetry = false,
): Promise<BuildResult> {
  const [report, watchdog] = [new Report(options.strict), new Watchdog(options.signal)];
  const attempt: Attempt = {
    options,
    toolbox,
    report,
    watchdog,
    result: {},
    reads: new Trace(),
    cleanUps: [],
  };
  const { result } = attempt;
  const describe = (error: unknown): Diagnostic[] => toDiagnostics(describeSystemError(error, result.root));
  await watchdog
    .guard(run(attempt), () => attempt.project?.timeout ?? 600)
    .catch((error) => {
      result.isUsageError = error instanceof UsageError;
      report.add(describe(error));
    });
  for (const cleanUp of attempt.cleanUps.reverse()) {
    try {
      await cleanUp();
    } catch (error) {
      // The site is whole, and a cache that could not be saved only costs time.
      if (error instanceof CacheDamage) discardCache(result.root as string);
      else report.addAfterCommit(describe(error));
    }
  }
  options.signal?.throwIfAborted();
  const warning = result.written && attempt.project?.passedOver?.warning;
  if (warning) report.addAfterCommit([warning]);
  const { errors, warnings, steps } = report.summary();
  // The cache is asked, since a step may have swallowed the error.
  if (errors.length > 0 && attempt.cache?.blobs.isDamaged && !isRetry)
    return buildSince(start, { ...options, clean: true }, toolbox, true);
  // What a step says about no file in particular belongs to its line of the pipeline file.
  const placed = (diagnostic: Diagnostic): Diagnostic =>
    diagnostic.file || !diagnostic.step
      ? diagnostic
      : { ...diagnostic, ...attempt.plan?.placeOf(diagnostic.step) };
  return {
    ok: errors.length === 0,
    isUsageError: false,
    ...{ written: [], unchanged: [], removed: [], pipelines: [], threads: 0, lagging: false },
    ...result,
    errors: errors.map(placed),
    warnings: warnings.map(placed),
    steps,
    notes: report.notes.on(ADVICE) as string[],
    watched: () => (result.root ? watchedPaths(result.root, attempt) : []),
    ms: Math.round(performance.now() - start),
  };
}

/** Builds a site. Faults are in the result, not thrown; the output changes only when there are none. */
export async function build(options: BuildOptions, toolbox: Toolbox): Promise<BuildResult> {
  return buildSince(performance.now(), options, toolbox);
}
