import type { Diagnostic, SiteFile } from '@millrace/core';
import { type Host, runEndHook, Trace, toDiagnostics } from '@millrace/core/run';
import { type Fact, FactReader, UNKNOWABLE } from '../cache/facts.ts';
import type { StageMemory, StoredTask } from '../cache/stage-memory.ts';
import type { Stage } from '../plan/stages.ts';
import { dispatchRemote } from '../remote/dispatch-remote.ts';
import type { StepReport } from '../report.ts';
import { runPlugin } from '../run/plugin.ts';
import type { SiteView } from '../run/runner.ts';
import { hostOf } from '../run/session.ts';
import { dispatch, type Work } from './dispatch.ts';
import { Entry, type Home } from './entry.ts';
import type { FastRunner } from './fast-runner.ts';
import { FileCodec } from './file-codec.ts';
import { FileTasks, type TaskResult, withoutLive, withRedrawing } from './file-task.ts';
import type { Signature } from './signature.ts';
import { inheritShape, shapeOf } from './site-shape.ts';

const END = '';

/** Runs one stage on some files, taking from the cache whatever still holds. */
export class StageRun {
  readonly #host: Host;
  readonly #reader: FactReader;
  readonly #reports: StepReport[];

  constructor(
    readonly runner: FastRunner,
    readonly stage: Stage,
    readonly memory: StageMemory,
    readonly signature: Signature,
    readonly site: SiteView | undefined,
  ) {
    const { session, disk, cache } = runner;
    this.#host = withRedrawing(hostOf(stage, session.surroundings, site), stage.steps);
    this.#reader = new FactReader(this.#host, disk, cache.packages);
    if (site && runner.job.options.onCommit) inheritShape(stage.id, site);
    memory.shape = site && shapeOf(site);
    this.#reports = stage.steps.map((step) => session.report.of(step, stage.scope.name));
  }

  get #home(): Home {
    return this.runner.homeOf(this.stage.scope);
  }

  #report(diagnostics: Diagnostic[] | undefined): void {
    if (diagnostics?.length) this.runner.session.report.add(diagnostics);
  }

  #reuse(task: StoredTask, input: Entry | undefined): Entry[] {
    this.#report(task.warnings);
    this.runner.session.notes.add(task.notes);
    for (const [index, step] of this.stage.steps.entries()) {
      const wasRun = this.stage.steps.length === 1 || !input || step.matches(input.path, input.origin);
      if (wasRun) (this.#reports[index] as StepReport).cached++;
    }
    return task.files.map((file) => Entry.ofStored(file, input, input?.home ?? this.#home));
  }

  #accept(
    id: string,
    input: Entry | undefined,
    result: TaskResult,
    reason: string,
    dropped?: string[],
  ): Entry[] {
    const { inputDigest, files, live, facts, diagnostics, notes, ms } = result;
    this.runner.session.notes.add(notes);
    this.#report(diagnostics);
    for (const [index, report] of this.#reports.entries()) {
      if ((ms[index] ?? -1) < 0) continue;
      report.ran++;
      report.ms += ms[index] as number;
    }
    if (inputDigest === undefined) {
      this.runner.failedReads.push(...facts.map(([key]) => key));
      return [];
    }
    const contents = input?.state.contents;
    if (contents && !Array.isArray(contents)) input.noteDigest(contents, inputDigest);
    const always = this.signature.always.map((key): Fact => [key, UNKNOWABLE]);
    if (live || input?.state.live)
      always.push(['always:a function or a class instance is among its data', UNKNOWABLE]);
    const task = {
      id,
      input: input?.keyWith(input.storedKey ?? inputDigest) ?? END,
      files,
      warnings: diagnostics.length > 0 ? diagnostics : undefined,
      notes: notes?.length ? notes : undefined,
      dropped,
    };
    this.memory.record(task, always.length > 0 ? [...always, ...facts] : facts, reason);
    return files.map((file, index) => Entry.ofStored(file, input, input?.home ?? this.#home, live?.[index]));
  }

  #keyOf(entry: Entry): string | undefined {
    try {
      return entry.key();
    } catch {
      // The task will meet the same fault, and report it.
      return undefined;
    }
  }

  async #files(entries: Entry[]): Promise<Entry[]> {
    const { runner, stage, memory } = this;
    const outputs: Entry[][] = [];
    const missed: { entry: Entry; id: string; place: number; reason: string }[] = [];
    for (const [place, entry] of entries.entries()) {
      // Most sources have one output, and a name that need not be put together is much quicker to look up.
      const isOnly = this.site && entries[place - 1]?.origin.source !== entry.origin.source;
      const id = isOnly ? entry.origin.source : entry.id;
      const recalled = memory.recall(id, () => this.#keyOf(entry), this.#reader);
      if (typeof recalled === 'string') missed.push({ entry, id, place, reason: recalled });
      outputs.push(typeof recalled === 'string' ? [] : this.#reuse(recalled, entry));
    }
    if (missed.length === 0) return outputs.flat();
    const { watchdog, onProgress, remote } = runner.session;
    const progress = { step: stage.steps.map((step) => step.name).join(', '), done: 0, total: missed.length };
    const work: Work = {
      stage,
      entries: missed.map(({ entry }) => entry),
      site: this.site,
      tasks: new FileTasks(stage.steps, this.#reader, runner.cache.blobs, this.signature.reads),
      threads: runner.threads,
      watchdog,
      onResult: (index, result) => {
        const { entry, id, place, reason } = missed[index] as (typeof missed)[number];
        outputs[place] = this.#accept(id, entry, result, reason);
        for (const output of outputs[place]) runner.offerIfFinal(output, stage);
        progress.done++;
        onProgress?.(progress);
      },
    };
    if (!(remote && (await dispatchRemote(work, remote)))) await dispatch(work);
    return outputs.flat();
  }

  async #runEnd(): Promise<{ result: TaskResult; dropped?: string[] }> {
    const [step] = this.stage.steps;
    const trace = new Trace();
    for (const reads of this.signature.reads) trace.shared.add(reads);
    const start = performance.now();
    const seal = (): Pick<TaskResult, 'facts' | 'diagnostics' | 'notes' | 'ms'> => ({
      facts: this.#reader.seal(trace),
      diagnostics: trace.allDiagnostics(),
      notes: trace.allNotes(),
      ms: [performance.now() - start],
    });
    try {
      const { made, dropped } = await runEndHook(step, this.#host, trace);
      const codec = new FileCodec(this.#host, this.runner.cache.blobs);
      const result = { inputDigest: END, ...withoutLive(made.map((file) => codec.close(file))), ...seal() };
      return { result, dropped: dropped.map((record) => (record as Entry).id) };
    } catch (error) {
      trace.diagnostics.push(...toDiagnostics(error, { step: step.name }));
      return { result: { inputDigest: undefined, files: [], live: undefined, ...seal() } };
    }
  }

  async #end(entries: Entry[]): Promise<Entry[]> {
    const { memory, runner } = this;
    const [step] = this.stage.steps;
    const without = (dropped: string[] | undefined): Entry[] => {
      const gone = new Set(dropped);
      return gone.size > 0 ? entries.filter((entry) => !gone.has(entry.id)) : entries;
    };
    const mayLag = runner.mayLag && step.traits.canLag;
    runner.isLagging ||= mayLag;
    const recalled = mayLag ? memory.keep(END) : memory.recall(END, () => END, this.#reader);
    if (recalled === undefined) return entries;
    if (typeof recalled !== 'string')
      return without(recalled.dropped).concat(this.#reuse(recalled, undefined));
    const activity = runner.session.watchdog.begin({ step: step.name });
    runner.session.onProgress?.({ step: step.name, done: 0, total: 1 });
    const { result, dropped } = await this.#runEnd();
    runner.session.watchdog.end(activity);
    return without(dropped).concat(this.#accept(END, undefined, result, recalled, dropped));
  }

  async #plugin(entries: Entry[]): Promise<Entry[]> {
    const { watchdog } = this.runner.session;
    const [step] = this.stage.steps;
    const codec = new FileCodec(this.#host, this.runner.cache.blobs);
    const homes = new Map(entries.map(({ origin, home }) => [origin.source, home]));
    const activity = watchdog.begin({ step: step.name });
    const start = performance.now();
    function* opened(): Iterable<SiteFile> {
      for (const entry of entries) {
        watchdog.signal.throwIfAborted();
        watchdog.touch();
        yield codec.open(entry.state).file;
      }
    }
    const { outputs, diagnostics, notes } = await runPlugin(step, this.#host, opened(), (file) => {
      const { stored, live } = codec.close(file);
      return Entry.ofStored(stored, undefined, homes.get(file.origin.source) ?? this.#home, live);
    });
    watchdog.end(activity);
    this.runner.session.notes.add(notes);
    this.#report(diagnostics);
    Object.assign(this.#reports[0] as StepReport, { ran: entries.length, ms: performance.now() - start });
    for (const entry of outputs) this.memory.sources.push(entry.origin.source);
    return outputs;
  }

  #take(entries: Entry[]): Entry[] {
    return entries.map((entry) => {
      if (entry.taken) return entry;
      this.memory.sources.push(entry.origin.source);
      return entry.with({ taken: true });
    });
  }

  async run(entries: Entry[]): Promise<Entry[]> {
    const { kind } = this.stage;
    if (kind === 'take') return this.#take(entries);
    if (kind === 'plugin') return this.#plugin(entries);
    return kind === 'end' ? this.#end(entries) : this.#files(entries);
  }
}
