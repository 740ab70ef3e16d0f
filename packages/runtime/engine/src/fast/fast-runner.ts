import type { Scope } from '@millrace/project';
import { CacheDamage } from '../cache/blobs.ts';
import type { Source } from '../cache/bytes.ts';
import type { Cache } from '../cache/cache.ts';
import { FactReader } from '../cache/facts.ts';
import { keysIn } from '../cache/reads.ts';
import type { StageMemory } from '../cache/stage-memory.ts';
import type { Facts } from '../cache/stored.ts';
import type { Outcome } from '../output/commit.ts';
import type { Stage } from '../plan/stages.ts';
import type { Job } from '../run/job.ts';
import type { Runner, SiteView } from '../run/runner.ts';
import { hostOf } from '../run/session.ts';
import { Entry, type Place } from './entry.ts';
import { type Signature, signatureOf } from './signature.ts';
import { type Services, StageRun } from './stage-run.ts';
import type { Stager } from './stager.ts';
import type { Threads } from './threads.ts';

/** Runs stages through the cache, on as many threads as they repay. */
export class FastRunner implements Runner<Entry>, Services {
  hasOldResults: boolean;
  readonly failedReads: string[] = [];
  readonly #places = new Map<string, Place>();
  readonly #known = new Map<Stage, { memory: StageMemory; signature: Signature }>();
  /** For each stage, those that come after it and may change a file. */
  readonly #later = new Map<Stage, Stage[]>();

  constructor(
    readonly job: Job,
    readonly cache: Cache,
    readonly threads: Threads,
    readonly stager: Stager,
  ) {
    this.hasOldResults = job.output.isTrusted;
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

  placeOf({ output, site }: Pick<Scope, 'output'> & { site: { url?: string } }): Place {
    const key = `${output}\n${site.url}`;
    const place = this.#places.get(key) ?? {
      output,
      siteUrl: site.url,
      blobs: this.cache.blobs,
      digests: this.cache.digests,
    };
    this.#places.set(key, place);
    return place;
  }

  async read(sources: Source[], scope: Scope): Promise<Entry[]> {
    const place = this.placeOf(scope);
    return sources.map((source) => Entry.ofSource(source, place));
  }

  #remembered(stage: Stage): { memory: StageMemory; signature: Signature } {
    let known = this.#known.get(stage);
    if (!known) {
      const reader = new FactReader(
        hostOf(stage, this.job.session.surroundings),
        this.job.disk,
        this.cache.packages,
      );
      const signature = signatureOf(stage, this.job.project.trace, reader);
      const steps = stage.steps.map((step) => step.name);
      const memory = this.cache.memoryOf(
        {
          id: stage.id,
          pipeline: stage.scope.name,
          steps,
          signature: signature.digest,
        },
        reader,
      );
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
    if (entry.place.output === '') return entry;
    const place = this.placeOf({ output: '', site: { url: entry.siteUrl } });
    const key = entry.storedKey && `${entry.storedKey} in ${entry.place.output}`;
    return new Entry({ ...entry.state, path: entry.sitePath }, place, key, entry.holder);
  }

  stage(entries: Entry[]): Promise<Outcome[]> {
    return this.stager.finish(entries);
  }

  /** Undefined for a stage with a result that is never reused. */
  outsideFacts(stage: Stage): Facts | undefined {
    const memory = this.#known.get(stage)?.memory;
    if (!memory) return {};
    return memory.isRepeatable ? memory.outside : undefined;
  }

  /** The keys of all that this build's results rest on, and perhaps a few more. */
  *factKeys(): Iterable<string> {
    yield* this.failedReads;
    for (const { memory } of this.#known.values()) yield* keysIn(memory.reads);
  }
}
