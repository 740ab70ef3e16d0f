import type { SiteFile } from '@millrace/core';
import { UNKNOWABLE } from '@millrace/core/run';
import { FactReader } from '../cache/facts.ts';
import { keysIn, toFact, toReads } from '../cache/reads.ts';
import type { StageMemory } from '../cache/stage-memory.ts';
import type { StoredTask } from '../cache/stored.ts';
import { UNSTORABLE } from '../cache/stored.ts';
import type { Stage } from '../plan/stages.ts';
import { labelOf } from '../plan/stages.ts';
import type { StepReport } from '../report.ts';
import { hostOf } from '../run/host.ts';
import type { Job } from '../run/job.ts';
import { runPlugin } from '../run/plugin.ts';
import type { SiteView } from '../run/runner.ts';
import { digestOfCatalog, inheritIndexes } from './catalog-digest.ts';
import type { Errand, Work } from './dispatch.ts';
import { Dispatch } from './dispatch.ts';
import type { Place } from './entry.ts';
import { Entry, placeIn } from './entry.ts';
import { signatureOf } from './signature.ts';
import type { TaskResult } from './tasks.ts';
import { Tasks } from './tasks.ts';
import type { Threads } from './threads.ts';

const END = '';
const HAS_FUNCTION = 'always:a function or a class instance is among its data';

/** Runs one stage on some files, taking from the cache whatever still holds. It has a method for each kind. */
export class StageRun implements Work {
  readonly tasks: Tasks;
  readonly #job: Job;
  readonly #memory: StageMemory;
  readonly #place: Place;
  readonly #reports: StepReport[];

  constructor(
    readonly stage: Stage,
    readonly site: SiteView | undefined,
    readonly threads: Threads,
  ) {
    const { job, cache } = threads;
    const { id, scope, steps } = stage;
    const { digest: signature, reads } = signatureOf(stage, job);
    const heading = { id, pipeline: scope.name, steps: steps.map((step) => step.name), signature };
    this.tasks = new Tasks(steps, hostOf(stage, job.surroundings, site), cache.blobs, reads);
    this.#job = job;
    this.#memory = cache.memoryOf(heading, new FactReader(hostOf(stage, job.surroundings)));
    this.#place = placeIn(scope, cache);
    this.#reports = steps.map((step) => job.report.of(step, scope.name));
    if (site && job.options.onCommit) inheritIndexes(id, site);
    this.#memory.catalog = site && digestOfCatalog(site);
  }

  #entriesOf({ files }: Pick<StoredTask, 'files'>, input: Entry | undefined): Entry[] {
    return files.map((file) => Entry.ofStored(file, input, input?.place ?? this.#place));
  }

  #reuse(task: StoredTask, input?: Entry): Entry[] {
    if (task.warnings || task.notes) this.#job.report.add(task.warnings, task.notes);
    for (const [index, step] of this.stage.steps.entries()) {
      const wasRun = this.stage.steps.length === 1 || !input || step.matches(input.path, input.origin);
      if (wasRun) (this.#reports[index] as StepReport).cached++;
    }
    return this.#entriesOf(task, input);
  }

  #accept(id: string, result: TaskResult, reason: string, input?: Entry): Entry[] {
    const { inputDigest, files, reads, diagnostics, notes, ms } = result;
    this.#job.report.add(diagnostics, notes);
    for (const [index, report] of this.#reports.entries()) {
      if ((ms[index] ?? -1) < 0) continue;
      report.ran++;
      report.ms += ms[index] as number;
    }
    if (inputDigest === undefined) {
      for (const key of keysIn(reads)) this.#job.reads.facts.add(key);
      return [];
    }
    input?.noteDigest(input.state.contents, inputDigest);
    const hasFunction = input?.state.unstorable || files.some((file) => file[UNSTORABLE]);
    const always = [...(hasFunction ? [HAS_FUNCTION] : []), ...signatureOf(this.stage, this.#job).always];
    if (always.length > 0) reads.unshift(...toReads(always.map((key) => toFact(key, UNKNOWABLE))));
    this.#memory.record(id, input?.keyWith(input.storedKey ?? inputDigest) ?? END, result, reason);
    return this.#entriesOf(result, input);
  }

  async file(entries: Entry[]): Promise<Entry[]> {
    const { remote, onProgress } = this.#job.options;
    const progress = { step: labelOf(this.stage), done: 0, total: 0 };
    let errands: Errand[] = [];
    const outputs: Entry[][] = entries.map((entry, position) => {
      // Most sources have one output, and a name that need not be put together is much quicker to look up.
      const isOnly = this.site && entries[position - 1]?.origin.source !== entry.origin.source;
      const id = isOnly ? entry.origin.source : entry.id;
      const recalled = this.#memory.recall(id, entry, this.tasks.reader);
      if (typeof recalled !== 'string') return this.#reuse(recalled, entry);
      const finish = (result: TaskResult): void => {
        outputs[position] = this.#accept(id, result, recalled, entry);
        progress.done++;
        onProgress?.(progress);
      };
      progress.total = errands.push({ state: entry.state, finish });
      return [];
    });
    if (remote && errands.length > 0 && this.stage.steps.some((step) => step.traits.costly))
      errands = await (await import('../remote/send-stage.ts')).sendStage(this, errands, remote);
    if (errands.length > 0) await new Dispatch(this, errands).run();
    return outputs.flat();
  }

  async end(entries: Entry[]): Promise<Entry[]> {
    const { options, watchdog, result } = this.#job;
    const [{ name: step, traits }] = this.stage.steps;
    const without = ({ dropped }: Pick<StoredTask, 'dropped'>): Entry[] => {
      const gone = new Set(dropped);
      return gone.size > 0 ? entries.filter((entry) => !gone.has(entry.id)) : entries;
    };
    const mayKeepOld = !!options.lag && traits.canLag;
    result.lagging ||= mayKeepOld;
    const recalled = mayKeepOld
      ? this.#memory.keep(END)
      : this.#memory.recall(END, undefined, this.tasks.reader);
    if (recalled === undefined) return entries;
    if (typeof recalled !== 'string') return without(recalled).concat(this.#reuse(recalled));
    options.onProgress?.({ step, done: 0, total: 1 });
    const ended = await watchdog.during({ step }, () => this.tasks.runEnd());
    return without(ended).concat(this.#accept(END, ended, recalled));
  }

  async plugin(entries: Entry[]): Promise<Entry[]> {
    const { codec, reader } = this.tasks;
    const [step] = this.stage.steps;
    const places = new Map(entries.map(({ origin, place }) => [origin.source, place]));
    const keep = (file: SiteFile): Entry =>
      Entry.ofStored(codec.close(file), undefined, places.get(file.origin.source) ?? this.#place);
    const start = performance.now();
    const outputs = await this.#job.watchdog.during({ step: step.name }, () =>
      runPlugin(
        step,
        reader.host,
        this.#job,
        entries.map((entry) => () => codec.open(entry.state).file),
        keep,
      ),
    );
    Object.assign(this.#reports[0] as StepReport, { ran: entries.length, ms: performance.now() - start });
    for (const entry of outputs) this.#memory.sources.push(entry.origin.source);
    return outputs;
  }

  take(entries: Entry[]): Entry[] {
    return entries.map((entry) => {
      if (entry.taken) return entry;
      this.#memory.sources.push(entry.origin.source);
      return new Entry({ ...entry.state, taken: true }, entry.place, entry.storedKey, entry.holder);
    });
  }
}
