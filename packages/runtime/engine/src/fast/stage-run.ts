import type { Diagnostic, SiteFile } from '@millrace/core';
import { type Host, runEndHook, Trace, toDiagnostics, UNKNOWABLE } from '@millrace/core/run';
import type { Scope } from '@millrace/project';
import { isSource } from '../cache/bytes.ts';
import type { Cache } from '../cache/cache.ts';
import { FactReader } from '../cache/facts.ts';
import { keysIn, toReads } from '../cache/reads.ts';
import type { StageMemory } from '../cache/stage-memory.ts';
import type { StoredTask } from '../cache/stored.ts';
import type { Stage } from '../plan/stages.ts';
import { dispatchRemote } from '../remote/dispatch-remote.ts';
import type { StepReport } from '../report.ts';
import type { Job } from '../run/job.ts';
import { runPlugin } from '../run/plugin.ts';
import type { SiteView } from '../run/runner.ts';
import { hostOf } from '../run/session.ts';
import { digestOfCatalog, inheritDigest } from './catalog-digest.ts';
import { dispatch, type Work } from './dispatch.ts';
import { Entry, type Place } from './entry.ts';
import { FileCodec } from './file-codec.ts';
import { FileTasks, storedAndNot, type TaskResult, withDecoding } from './file-task.ts';
import type { Signature } from './signature.ts';
import type { Threads } from './threads.ts';

const END = '';
const UNSTORABLE = 'always:a function or a class instance is among its data';

/** What a stage needs of the runner. */
export interface Services {
  readonly job: Job;
  readonly cache: Cache;
  readonly threads: Threads;
  /** True once a step has kept its last results for the sake of a quick preview. */
  hasOldResults: boolean;
  /** Keys of the facts of tasks that failed, which the cache does not keep. */
  readonly failedReads: string[];
  placeOf(scope: Scope): Place;
  offerIfFinal(entry: Entry, stage: Stage): void;
}

/** Runs one stage on some files, taking from the cache whatever still holds. */
export class StageRun {
  readonly #host: Host;
  readonly #reader: FactReader;
  readonly #reports: StepReport[];

  constructor(
    readonly runner: Services,
    readonly stage: Stage,
    readonly memory: StageMemory,
    readonly signature: Signature,
    readonly site: SiteView | undefined,
  ) {
    const { session, disk } = runner.job;
    this.#host = withDecoding(hostOf(stage, session.surroundings, site), stage.steps);
    this.#reader = new FactReader(this.#host, disk, runner.cache.packages);
    if (site && runner.job.options.onCommit) inheritDigest(stage.id, site);
    memory.catalog = site && digestOfCatalog(site);
    this.#reports = stage.steps.map((step) => session.report.of(step, stage.scope.name));
  }

  get #place(): Place {
    return this.runner.placeOf(this.stage.scope);
  }

  #report(diagnostics: Diagnostic[] | undefined): void {
    if (diagnostics?.length) this.runner.job.session.report.add(diagnostics);
  }

  #reuse(task: StoredTask, input: Entry | undefined): Entry[] {
    this.#report(task.warnings);
    this.runner.job.session.notes.add(task.notes);
    for (const [index, step] of this.stage.steps.entries()) {
      const wasRun = this.stage.steps.length === 1 || !input || step.matches(input.path, input.origin);
      if (wasRun) (this.#reports[index] as StepReport).cached++;
    }
    return task.files.map((file) => Entry.ofStored(file, input, input?.place ?? this.#place));
  }

  #accept(
    id: string,
    input: Entry | undefined,
    result: TaskResult,
    reason: string,
    dropped?: string[],
  ): Entry[] {
    const { inputDigest, files, unstorable, reads, diagnostics, notes, ms } = result;
    this.runner.job.session.notes.add(notes);
    this.#report(diagnostics);
    for (const [index, report] of this.#reports.entries()) {
      if ((ms[index] ?? -1) < 0) continue;
      report.ran++;
      report.ms += ms[index] as number;
    }
    if (inputDigest === undefined) {
      this.runner.failedReads.push(...keysIn(reads));
      return [];
    }
    const contents = input?.state.contents;
    if (contents && isSource(contents)) input.noteDigest(contents, inputDigest);
    const always =
      unstorable || input?.state.unstorable ? [UNSTORABLE, ...this.signature.always] : this.signature.always;
    if (always.length > 0)
      reads.unshift(...toReads(Object.fromEntries(always.map((key) => [key, UNKNOWABLE]))));
    const task = {
      id,
      input: input?.keyWith(input.storedKey ?? inputDigest) ?? END,
      files,
      warnings: diagnostics.length > 0 ? diagnostics : undefined,
      notes: notes?.length ? notes : undefined,
      dropped,
    };
    this.memory.record(task, reads, reason);
    return files.map((file, index) =>
      Entry.ofStored(file, input, input?.place ?? this.#place, unstorable?.[index]),
    );
  }

  async #files(entries: Entry[]): Promise<Entry[]> {
    const { runner, stage, memory } = this;
    const outputs: Entry[][] = [];
    const missed: { entry: Entry; id: string; position: number; reason: string }[] = [];
    for (const [position, entry] of entries.entries()) {
      // Most sources have one output, and a name that need not be put together is much quicker to look up.
      const isOnly = this.site && entries[position - 1]?.origin.source !== entry.origin.source;
      const id = isOnly ? entry.origin.source : entry.id;
      const recalled = memory.recall(id, entry, this.#reader);
      if (typeof recalled === 'string') missed.push({ entry, id, position, reason: recalled });
      outputs.push(typeof recalled === 'string' ? [] : this.#reuse(recalled, entry));
    }
    if (missed.length === 0) return outputs.flat();
    const { watchdog, onProgress, remote } = runner.job.session;
    const progress = { step: stage.steps.map((step) => step.name).join(', '), done: 0, total: missed.length };
    const work: Work = {
      stage,
      entries: missed.map(({ entry }) => entry),
      site: this.site,
      tasks: new FileTasks(stage.steps, this.#reader, runner.cache.blobs, this.signature.reads),
      threads: runner.threads,
      watchdog,
      onResult: (index, result) => {
        const { entry, id, position, reason } = missed[index] as (typeof missed)[number];
        outputs[position] = this.#accept(id, entry, result, reason);
        for (const output of outputs[position]) runner.offerIfFinal(output, stage);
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
    const seal = (): Pick<TaskResult, 'reads' | 'diagnostics' | 'notes' | 'ms'> => ({
      reads: this.#reader.readsOf(trace),
      diagnostics: trace.allDiagnostics(),
      notes: trace.allNotes(),
      ms: [performance.now() - start],
    });
    try {
      const { made, dropped } = await runEndHook(step, this.#host, trace);
      const codec = new FileCodec(this.#host, this.runner.cache.blobs);
      const result = { inputDigest: END, ...storedAndNot(made.map((file) => codec.close(file))), ...seal() };
      return { result, dropped: dropped.map((record) => (record as Entry).id) };
    } catch (error) {
      trace.diagnostics.push(...toDiagnostics(error, { step: step.name }));
      return { result: { inputDigest: undefined, files: [], unstorable: undefined, ...seal() } };
    }
  }

  async #end(entries: Entry[]): Promise<Entry[]> {
    const { memory, runner } = this;
    const [step] = this.stage.steps;
    const without = (dropped: string[] | undefined): Entry[] => {
      const gone = new Set(dropped);
      return gone.size > 0 ? entries.filter((entry) => !gone.has(entry.id)) : entries;
    };
    const mayKeepOld = !!runner.job.options.lag && step.traits.canLag;
    runner.hasOldResults ||= mayKeepOld;
    const recalled = mayKeepOld ? memory.keep(END) : memory.recall(END, undefined, this.#reader);
    if (recalled === undefined) return entries;
    if (typeof recalled !== 'string')
      return without(recalled.dropped).concat(this.#reuse(recalled, undefined));
    const activity = runner.job.session.watchdog.begin({ step: step.name });
    runner.job.session.onProgress?.({ step: step.name, done: 0, total: 1 });
    const { result, dropped } = await this.#runEnd();
    runner.job.session.watchdog.end(activity);
    return without(dropped).concat(this.#accept(END, undefined, result, recalled, dropped));
  }

  async #plugin(entries: Entry[]): Promise<Entry[]> {
    const { watchdog } = this.runner.job.session;
    const [step] = this.stage.steps;
    const codec = new FileCodec(this.#host, this.runner.cache.blobs);
    const places = new Map(entries.map(({ origin, place }) => [origin.source, place]));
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
      const { stored, unstorable } = codec.close(file);
      return Entry.ofStored(stored, undefined, places.get(file.origin.source) ?? this.#place, unstorable);
    });
    watchdog.end(activity);
    this.runner.job.session.notes.add(notes);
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
