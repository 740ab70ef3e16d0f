import type { Trace } from '@millrace/core/host';
import { CacheDamage } from '../cache/blobs.ts';
import type { Cache } from '../cache/cache.ts';
import { FactReader } from '../cache/facts.ts';
import type { StageMemory } from '../cache/stage-memory.ts';
import type { WatchedDisk } from '../cache/watched-disk.ts';
import type { Outcome } from '../output/commit.ts';
import type { Plan } from '../plan/plan.ts';
import type { Stage } from '../plan/stages.ts';
import type { Scope } from '../project/project.ts';
import type { Runner, SiteView } from '../run/runner.ts';
import { hostOf, type Session } from '../run/session.ts';
import type { Source } from '../sources/walk.ts';
import { Entry, type Home } from './entry.ts';
import { type Signature, signatureOf } from './signature.ts';
import { StageRun } from './stage-run.ts';
import type { Stager } from './stager.ts';
import type { Threads } from './threads.ts';

export interface FastParts {
  session: Session;
  plan: Plan;
  /** What reading the pipeline file read. */
  pipelineFile: Trace;
  cache: Cache;
  disk: WatchedDisk;
  threads: Threads;
  stager: Stager;
  mayLag: boolean;
}

/** Runs stages through the cache, on as many threads as they repay. */
export class FastRunner implements Runner<Entry> {
  readonly session: Session;
  readonly cache: Cache;
  readonly disk: WatchedDisk;
  readonly threads: Threads;
  readonly mayLag: boolean;
  isLagging = false;
  /** Facts of tasks that failed, which the cache does not keep. */
  readonly failedReads: string[] = [];
  readonly #homes = new Map<string, Home>();
  readonly #known = new Map<Stage, { memory: StageMemory; signature: Signature }>();
  /** For each stage, those that come after it and may change a file. */
  readonly #later = new Map<Stage, Stage[]>();

  constructor(readonly parts: FastParts) {
    ({
      session: this.session,
      cache: this.cache,
      disk: this.disk,
      threads: this.threads,
      mayLag: this.mayLag,
    } = parts);
    const { pipelines, finish } = parts.plan;
    // A wrong guess only means that files are staged again.
    const finishing = finish.stages.filter(({ kind, steps }) => kind !== 'end' && steps[0].traits.takes);
    for (const { stages } of [...pipelines, finish]) {
      for (const [index, stage] of stages.entries()) {
        const own = stages.slice(index + 1).filter(({ kind }) => kind === 'file' || kind === 'plugin');
        this.#later.set(stage, stages === finish.stages ? own : [...own, ...finishing]);
      }
    }
  }

  homeOf({ output, site }: Pick<Scope, 'output'> & { site: { url?: string } }): Home {
    const key = `${output}\n${site.url}`;
    const home = this.#homes.get(key) ?? {
      output,
      siteUrl: site.url,
      blobs: this.cache.blobs,
      digests: this.cache.digests,
    };
    this.#homes.set(key, home);
    return home;
  }

  async read(sources: Source[], scope: Scope): Promise<Entry[]> {
    const home = this.homeOf(scope);
    return sources.map((source) => Entry.ofSource(source, home));
  }

  #remembered(stage: Stage): { memory: StageMemory; signature: Signature } {
    let known = this.#known.get(stage);
    if (!known) {
      const reader = new FactReader(hostOf(stage, this.session.surroundings), this.disk, this.cache.packages);
      const signature = signatureOf(stage, this.parts.pipelineFile, reader);
      const steps = stage.steps.map((step) => step.name);
      const memory = this.cache.memoryOf({
        id: stage.id,
        pipeline: stage.scope.name,
        steps,
        signature: signature.digest,
      });
      known = { memory, signature };
      this.#known.set(stage, known);
    }
    return known;
  }

  async run(stage: Stage, entries: Entry[], site: SiteView | undefined): Promise<Entry[]> {
    const { memory, signature } = this.#remembered(stage);
    const outputs = await new StageRun(this, stage, memory, signature, site).run(entries);
    if (this.cache.blobs.isDamaged) throw new CacheDamage();
    return outputs;
  }

  offerIfFinal(entry: Entry, stage: Stage): void {
    if (
      !this.threads.isRunning ||
      !entry.taken ||
      this.#later.get(stage)?.some((later) => later.matches(entry))
    )
      return;
    this.parts.stager.offer(entry);
  }

  rebase(entry: Entry): Entry {
    if (entry.home.output === '') return entry;
    return entry.with({ path: entry.sitePath }, this.homeOf({ output: '', site: { url: entry.siteUrl } }));
  }

  stage(entries: Entry[]): Promise<Outcome[]> {
    return this.parts.stager.finish(entries);
  }

  /** The keys of all that this build's results rest on, and perhaps a few more. */
  *factKeys(): Iterable<string> {
    yield* this.failedReads;
    for (const { memory } of this.#known.values()) for (const [key] of memory.facts) yield key;
  }
}
