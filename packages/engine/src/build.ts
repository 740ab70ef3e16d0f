import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Context, Diagnostic, Problem } from '@millrace/core';
import { readClock, Trace, toDiagnostics } from '@millrace/core/host';
import { CacheDamage } from './cache/blobs.ts';
import { Cache, cacheFolderOf, discardCache } from './cache/cache.ts';
import { WatchedDisk } from './cache/watched-disk.ts';
import { FastRunner } from './fast/fast-runner.ts';
import { Stager } from './fast/stager.ts';
import { Threads } from './fast/threads.ts';
import type { BuildOptions, Toolbox } from './options.ts';
import { commit } from './output/commit.ts';
import { Ledger } from './output/ledger.ts';
import { lockProject } from './output/lock.ts';
import { OutputFolder } from './output/output-folder.ts';
import { makePlan, type Plan, schemaOptions } from './plan/plan.ts';
import { checkSite } from './project/check-site.ts';
import { detachedContexts } from './project/detached-context.ts';
import { guardFolders } from './project/guards.ts';
import { loadProject, rootOf } from './project/load-project.ts';
import { type Project, STATE_FOLDER, UsageError } from './project/project.ts';
import { type BuildResult, Report } from './report.ts';
import { runSite } from './run/run-site.ts';
import type { Item, Runner } from './run/runner.ts';
import type { Session } from './run/session.ts';
import { Watchdog } from './run/watchdog.ts';
import { findSources } from './sources/walk.ts';
import { describeSystemError } from './system-errors.ts';
import { watchedPaths } from './watched.ts';

/** One attempt at a build. */
class Build {
  readonly #report: Report;
  readonly #watchdog: Watchdog;
  readonly #result: Partial<BuildResult> = {};
  /** What was read outside of steps: the pipeline file, local modules, data. */
  readonly #reads = new Trace();
  readonly #cleanUps: (() => unknown)[] = [];
  readonly #notes: string[] = [];
  #announced: unknown;
  #project: Project | undefined;
  #plan: Plan | undefined;
  #fast: FastRunner | undefined;
  isCacheDamaged = false;

  constructor(
    readonly options: BuildOptions,
    readonly toolbox: Toolbox,
  ) {
    this.#report = new Report(options.strict);
    this.#watchdog = new Watchdog(options.signal);
  }

  readonly #warn = (problem: Problem): void => this.#report.add([{ severity: 'warning', ...problem }]);

  #trace(trace = new Trace()): Trace {
    this.#reads.shared.add(trace);
    return trace;
  }

  async #loadData(project: Project, context: Context): Promise<Record<string, unknown>> {
    const { root, dataFolder: folder } = project;
    const isInput = project.pipelines.some(({ input }) => input === folder);
    if (isInput || !fs.statSync(path.resolve(root, folder), { throwIfNoEntry: false })?.isDirectory())
      return {};
    const cacheFolder = this.options.plain ? undefined : path.join(cacheFolderOf(root), 'data');
    return (await this.toolbox.loadData?.(context, { folder, cacheFolder })) ?? {};
  }

  #fastRunner(
    session: Session,
    disk: WatchedDisk,
    cache: Cache,
    staging: string,
    output: OutputFolder,
  ): FastRunner {
    const { options, toolbox } = this;
    const threads = new Threads(
      (options.jobs ?? os.availableParallelism()) - 1,
      session.surroundings,
      toolbox,
      cache,
    );
    const stager = new Stager(staging, output, cache.blobs, threads, this.#watchdog);
    this.#cleanUps.push(async () => {
      this.#result.threads = threads.started;
      const stopped = threads.stop();
      // Workers that were cut off may still be adding to the cache.
      if (!this.#result.written) await stopped;
      this.isCacheDamaged ||= cache.blobs.isDamaged;
      try {
        if (!this.isCacheDamaged) cache.save(this.#result.written !== undefined);
      } finally {
        cache.blobs.close();
        await stopped;
      }
    });
    const [plan, pipelineFile] = [this.#plan as Plan, (this.#project as Project).trace];
    this.#fast = new FastRunner({
      session,
      plan,
      pipelineFile,
      cache,
      disk,
      threads,
      stager,
      mayLag: !!options.lag,
    });
    return this.#fast;
  }

  async #publish(runner: Runner<Item>, staging: string, output: OutputFolder): Promise<void> {
    const [project, plan, report] = [this.#project as Project, this.#plan as Plan, this.#report];
    const outputs = [project.output, ...output.ledger.folders];
    const sources = findSources(project, plan, outputs, (diagnostics) => report.add(diagnostics));
    const { files, pipelines } = await runSite(plan, sources, runner, report);
    this.#result.pipelines = pipelines;
    if (report.hasFailed || this.options.dryRun) return;
    this.#watchdog.signal.throwIfAborted();
    const outcomes = await runner.stage(files);
    this.#watchdog.signal.throwIfAborted();
    const afterwards: Diagnostic[] = [];
    const warn = (problem: Problem): void => void afterwards.push({ severity: 'warning', ...problem });
    const onChanged = (paths: string[]): void => {
      this.#announced = this.options.onCommit?.(paths);
    };
    Object.assign(this.#result, commit(output, staging, outcomes, warn, onChanged));
    report.addAfterCommit(afterwards);
  }

  async #run(): Promise<void> {
    const { options, toolbox } = this;
    const { signal } = this.#watchdog;
    const root = rootOf(options);
    this.#result.root = root;
    const disk = new WatchedDisk(root);
    const basics = { root, disk, signal, clock: readClock(), drafts: options.drafts ?? false };
    const note = (text: string): void => void this.#notes.push(text);
    const infer: Toolbox['infer'] = async (context, known) => toolbox.infer?.(context, { ...known, note });
    const project = await loadProject(options, { ...toolbox, infer }, this.#trace(), basics);
    this.#project = project;
    Object.assign(this.#result, { output: project.output, siteUrl: project.site.url });
    const shared = detachedContexts({ ...basics, site: project.site });
    const contextFor = (trace?: Trace): Context => shared(this.#trace(trace));
    const plan = await makePlan(project, { toolbox, contextFor }, options.finishWith);
    this.#plan = plan;
    if (project.siteSchema) await checkSite(project, plan, toolbox, contextFor());
    guardFolders(project, plan.reserved);

    // A build that was given up has had its clean-up, so it must take nothing more.
    signal.throwIfAborted();
    this.#cleanUps.push(await lockProject(root, signal, options.onWait));
    const ledger = new Ledger(root, this.#warn);
    if (options.clean) discardCache(root);
    const cache = options.plain ? undefined : new Cache(root);
    disk.digests = cache?.digests;
    const data = await this.#loadData(project, contextFor());
    signal.throwIfAborted();
    const { file, site, siteSchema } = project;
    options.onLoaded?.({
      root,
      file,
      output: project.output,
      site,
      siteSchema: siteSchema && schemaOptions(siteSchema),
      data,
      pipelines: plan.pipelines,
    });
    const staging = path.join(root, STATE_FOLDER, 'staging');
    const removeStaging = (): void => fs.rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    removeStaging();
    fs.mkdirSync(staging);
    this.#cleanUps.push(removeStaging);
    this.#report.add(this.#reads.allDiagnostics());

    const output = new OutputFolder(project.output, ledger);
    const session = {
      surroundings: { ...basics, data },
      report: this.#report,
      watchdog: this.#watchdog,
      onProgress: options.onProgress,
      remote: options.remote,
    };
    const runner = cache
      ? this.#fastRunner(session, disk, cache, staging, output)
      : new (await import('./plain/plain-runner.ts')).PlainRunner(session, staging, output);
    await this.#publish(runner, staging, output);
  }

  #fail(error: unknown): void {
    if (error instanceof CacheDamage) this.isCacheDamaged = true;
    this.#result.isUsageError ||= error instanceof UsageError;
    this.#report.add(toDiagnostics(describeSystemError(error, this.#result.root)));
  }

  #watched(): string[] {
    const { root } = this.#result;
    const folders = [
      ...(this.#project?.pipelines.map(({ input }) => input) ?? []),
      ...(this.#plan?.reserved ?? []),
    ];
    const keys = [
      ...[...this.#reads.all()].flatMap(({ facts }) => [...facts]),
      ...(this.#fast?.factKeys() ?? []),
    ];
    return root ? watchedPaths(root, [...folders, this.#project?.dataFolder ?? 'data'], keys) : [];
  }

  async run(): Promise<Omit<BuildResult, 'ms'>> {
    await this.#watchdog
      .guard(this.#run(), () => this.#project?.timeout ?? 600)
      .catch((error) => this.#fail(error));
    // Lets whoever heard of the commit act on it before the cache is saved.
    await this.#announced;
    for (const cleanUp of this.#cleanUps.reverse()) {
      try {
        await cleanUp();
      } catch (error) {
        // The site is whole, and a cache that could not be saved only costs time.
        if (error instanceof CacheDamage) discardCache(this.#result.root as string);
        else this.#report.addAfterCommit(toDiagnostics(describeSystemError(error, this.#result.root)));
      }
    }
    const summary = this.#report.summary();
    return {
      ok: summary.errors.length === 0,
      isUsageError: false,
      ...{ written: [], unchanged: [], removed: [], pipelines: [], threads: 0 },
      ...this.#result,
      ...summary,
      notes: this.#notes,
      lagging: this.#fast?.isLagging ?? false,
      watched: () => this.#watched(),
    };
  }
}

/** Builds a site. Faults are in the result, not thrown; the output changes only when there are none. */
export async function build(options: BuildOptions, toolbox: Toolbox): Promise<BuildResult> {
  const start = performance.now();
  const first = new Build(options, toolbox);
  let result = await first.run();
  if (first.isCacheDamaged && !result.ok)
    result = await new Build({ ...options, clean: true }, toolbox).run();
  options.signal?.throwIfAborted();
  return { ...result, ms: Math.round(performance.now() - start) };
}
