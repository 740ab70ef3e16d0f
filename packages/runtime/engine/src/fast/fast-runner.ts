import type { Scope } from '@millrace/project';
import { CacheDamage } from '../cache/blobs.ts';
import type { Cache } from '../cache/cache.ts';
import { type Fact, FactReader } from '../cache/facts.ts';
import type { StageMemory } from '../cache/stage-memory.ts';
import type { WatchedDisk } from '../cache/watched-disk.ts';
import type { Outcome } from '../output/commit.ts';
import type { Stage } from '../plan/stages.ts';
import type { Job } from '../run/job.ts';
import type { Runner, SiteView } from '../run/runner.ts';
import { hostOf, type Session } from '../run/session.ts';
import type { Source } from '../sources/walk.ts';
import { Entry, type Home } from './entry.ts';
import { type Signature, signatureOf } from './signature.ts';
import { StageRun } from './stage-run.ts';
import type { Stager } from './stager.ts';
import type { Threads } from './threads.ts';

/** Runs stages through the cache, on as many threads as they repay. */
export class FastRunner implements Runner<Entry> {
  readonly session: Session;
  readonly disk: WatchedDisk;
  readonly mayLag: boolean;
  isLagging: boolean;
  /** Facts of tasks that failed, which the cache does not keep. */
  readonly failedReads: string[] = [];
  readonly #homes = new Map<string, Home>();
  readonly #known = new Map<Stage, { memory: StageMemory; signature: Signature }>();
  /** For each stage, those that come after it and may change a file. */
  readonly #later = new Map<Stage, Stage[]>();

  constructor(
    readonly job: Job,
    readonly cache: Cache,
    readonly threads: Threads,
    readonly stager: Stager,
  ) {
    this.session = job.session;
    this.disk = job.disk;
    this.mayLag = job.options.lag ?? false;
    this.isLagging = job.output.isTrusted;
    const { pipelines, finish } = job.plan;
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
      const signature = signatureOf(stage, this.job.project.trace, reader);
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
    this.stager.offer(entry);
  }

  rebase(entry: Entry): Entry {
    if (entry.home.output === '') return entry;
    const home = this.homeOf({ output: '', site: { url: entry.siteUrl } });
    const key = entry.storedKey && `${entry.storedKey} in ${entry.home.output}`;
    return new Entry({ ...entry.state, path: entry.sitePath }, home, key);
  }

  stage(entries: Entry[]): Promise<Outcome[]> {
    return this.stager.finish(entries);
  }

  outsideFacts(stage: Stage, reader: FactReader): Fact[] | undefined {
    const memory = this.#known.get(stage)?.memory;
    return memory ? memory.outsideFacts(reader) : [];
  }

  /** The keys of all that this build's results rest on, and perhaps a few more. */
  *factKeys(): Iterable<string> {
    yield* this.failedReads;
    for (const { memory } of this.#known.values()) for (const [key] of memory.facts) yield key;
  }
}
