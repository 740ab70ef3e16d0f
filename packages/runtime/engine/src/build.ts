import fs from 'node:fs';
import path from 'node:path';
import type { Context, Diagnostic, Problem } from '@millrace/core';
import { ADVICE, detachedContexts, Notes, readClock, Trace, toDiagnostics } from '@millrace/core/run';
import {
  checkSite,
  isFolder,
  type Project,
  rootOf,
  STATE_FOLDER,
  type Toolbox,
  UsageError,
} from '@millrace/project';
import { CacheDamage } from './cache/blobs.ts';
import { cacheFolderOf, discardCache, prepareCacheFolder } from './cache/cache.ts';
import { WatchedDisk } from './cache/watched-disk.ts';
import { FastBuild } from './fast/fast-build.ts';
import { loadProject } from './load-project.ts';
import type { BuildOptions } from './options.ts';
import { Ledger } from './output/ledger.ts';
import { lockProject } from './output/lock.ts';
import { OutputFolder } from './output/output-folder.ts';
import { guardFolders } from './plan/guards.ts';
import { makePlan, type Plan } from './plan/plan.ts';
import { type BuildResult, Report } from './report.ts';
import { publish } from './run/job.ts';
import { Watchdog } from './run/watchdog.ts';
import { LastWalk } from './sources/last-walk.ts';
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
  readonly #notes = new Notes();
  #project: Project | undefined;
  #plan: Plan | undefined;
  #fast: FastBuild | undefined;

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
    if (isInput || !isFolder(path.resolve(root, folder))) return {};
    const cacheFolder = this.options.plain ? undefined : path.join(cacheFolderOf(root), 'data');
    return (await this.toolbox.loadData?.(context, { folder, cacheFolder })) ?? {};
  }

  async #run(): Promise<void> {
    const { options, toolbox } = this;
    const { signal } = this.#watchdog;
    const root = rootOf(options);
    this.#result.root = root;
    const disk = new WatchedDisk(root);
    const basics = { root, disk, signal, clock: readClock(), drafts: options.drafts ?? false };
    const note = (text: string): void => this.#notes.add([{ topic: ADVICE, value: text }]);
    const infer: Toolbox['infer'] = async (context, known) => toolbox.infer?.(context, { ...known, note });
    const project = await loadProject(options, { ...toolbox, infer }, this.#trace(), basics);
    this.#project = project;
    Object.assign(this.#result, { output: project.output, siteUrl: project.site.url });
    const shared = detachedContexts({ ...basics, site: project.site });
    const contextFor = (trace?: Trace): Context => shared(this.#trace(trace));
    const plan = await makePlan(project, { toolbox, contextFor }, options.finishWith);
    this.#plan = plan;
    for (const problem of plan.warnings) this.#warn(problem);
    const scopes = [...plan.pipelines, plan.finish].flatMap(({ stages }) =>
      stages.map((stage) => stage.scope),
    );
    await checkSite(project, scopes, toolbox, contextFor());
    guardFolders(project, plan.reserved);

    // A build that was given up has had its clean-up, so it must take nothing more.
    signal.throwIfAborted();
    this.#cleanUps.push(await lockProject(root, signal, options.onWait));
    const ledger = new Ledger(root, this.#warn);
    ledger.recover();
    if (options.clean) discardCache(root);
    if (!options.plain) prepareCacheFolder(root);
    const data = await this.#loadData(project, contextFor());
    signal.throwIfAborted();
    const { file, output: folder, site, siteSchema } = project;
    options.onLoaded?.({ root, file, output: folder, site, siteSchema, data, pipelines: plan.pipelines });
    const staging = path.join(root, STATE_FOLDER, 'staging');
    const removeStaging = (): void => fs.rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    removeStaging();
    fs.mkdirSync(staging);
    this.#cleanUps.push(removeStaging);
    this.#report.add(this.#reads.allDiagnostics());

    const changed = options.lag ? options.changed : undefined;
    const output = new OutputFolder(project.output, ledger, changed !== undefined);
    const session = {
      surroundings: { ...basics, data, notesOn: this.#notes.on },
      notes: this.#notes,
      report: this.#report,
      watchdog: this.#watchdog,
      onProgress: options.onProgress,
      remote: options.remote,
    };
    const outputs = [project.output, ...ledger.folders];
    const lastWalk = options.onCommit && new LastWalk(changed);
    const sources = findSources(project, plan, outputs, (faults) => this.#report.add(faults), lastWalk);
    const atEnd = (cleanUp: () => unknown): void => void this.#cleanUps.push(cleanUp);
    const result = this.#result;
    const job = { options, toolbox, project, plan, session, disk, sources, staging, output, atEnd, result };
    if (options.plain) {
      const { PlainRunner } = await import('./plain/plain-runner.ts');
      return publish(job, new PlainRunner(session, staging, output));
    }
    this.#fast = new FastBuild(job);
    return this.#fast.run();
  }

  /** Also when a step swallowed the error. */
  get isCacheDamaged(): boolean {
    return this.#fast?.runner?.cache.blobs.isDamaged ?? false;
  }

  #fail(error: unknown): void {
    this.#result.isUsageError ||= error instanceof UsageError;
    this.#report.add(toDiagnostics(describeSystemError(error, this.#result.root)));
  }

  /** What a step says about no file in particular belongs to its line of the pipeline file. */
  readonly #placed = (diagnostic: Diagnostic): Diagnostic =>
    diagnostic.file || !diagnostic.step
      ? diagnostic
      : { ...diagnostic, ...this.#plan?.placeOf(diagnostic.step) };

  #watched(): string[] {
    const { root } = this.#result;
    const folders = [
      ...(this.#project?.pipelines.map(({ input }) => input) ?? []),
      ...(this.#plan?.reserved ?? []),
    ];
    const keys = [
      ...[...this.#reads.all()].flatMap(({ facts }) => [...facts]),
      ...(this.#fast?.runner?.factKeys() ?? []),
    ];
    return root ? watchedPaths(root, [...folders, this.#project?.dataFolder ?? 'data'], keys) : [];
  }

  async run(): Promise<Omit<BuildResult, 'ms'>> {
    await this.#watchdog
      .guard(this.#run(), () => this.#project?.timeout ?? 600)
      .catch((error) => this.#fail(error));
    for (const cleanUp of this.#cleanUps.reverse()) {
      try {
        await cleanUp();
      } catch (error) {
        // The site is whole, and a cache that could not be saved only costs time.
        if (error instanceof CacheDamage) discardCache(this.#result.root as string);
        else this.#report.addAfterCommit(toDiagnostics(describeSystemError(error, this.#result.root)));
      }
    }
    const warning = this.#result.written && this.#project?.passedOver?.warning;
    if (warning) this.#report.addAfterCommit([{ severity: 'warning', ...warning }]);
    const { errors, warnings, steps } = this.#report.summary();
    return {
      ok: errors.length === 0,
      isUsageError: false,
      ...{ written: [], unchanged: [], removed: [], pipelines: [], threads: 0 },
      ...this.#result,
      errors: errors.map(this.#placed),
      warnings: warnings.map(this.#placed),
      steps,
      notes: this.#notes.on(ADVICE) as string[],
      lagging: this.#fast?.runner?.hasOldResults ?? false,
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
