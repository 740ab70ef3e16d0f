import type { Catalog } from '@millrace/core';
import { compareRecords, rules } from '@millrace/core/run';
import type { Stage } from '../plan/stages.ts';
import type { Item, Runner } from './runner.ts';

/** One pipeline's files, each waiting before some stage. */
class Flow<File extends Item> {
  /** By stage: the files that it matches. */
  readonly #waiting: File[][];
  /** Stages before this one have run, and will get no more files. */
  #next = 0;
  readonly finished: File[] = [];

  constructor(
    readonly stages: readonly Stage[],
    readonly runner: Runner<File>,
    files: File[],
    readonly untaken: File[],
  ) {
    this.#waiting = stages.map(() => []);
    this.#send(files, 0);
  }

  /** A file goes straight to the next stage that wants it, and so overtakes those that wait for the site. */
  #send(files: File[], from: number): void {
    for (const file of files) {
      let index = from;
      while (index < this.stages.length && !this.stages[index]?.matches(file)) index++;
      if (index < this.stages.length) this.#waiting[index]?.push(file);
      else (file.taken ? this.finished : this.untaken).push(file);
    }
  }

  async #run(index: number, catalog?: Catalog): Promise<void> {
    const stage = this.stages[index] as Stage;
    const files = (this.#waiting[index] as File[]).splice(0);
    if (catalog || stage.kind === 'plugin') files.sort(compareRecords);
    this.#send(await this.runner.run(stage, files, catalog && { catalog, members: files }), index + 1);
  }

  /** The phase of the stage that it waits at; undefined when it is through. */
  get phase(): number | undefined {
    return this.stages[this.#next]?.phase;
  }

  get files(): File[] {
    return this.finished.concat(...this.#waiting);
  }

  /** Does all that can be done without the whole site. */
  async advance(): Promise<void> {
    for (let index = this.#next; index < this.stages.length; index++) {
      const { kind, phase } = this.stages[index] as Stage;
      const isNext = index === this.#next;
      const hasFiles = this.#waiting[index]?.length !== 0;
      // A plugin is one stream, so it runs once, when no file is left behind it.
      if (kind === 'plugin' ? isNext : phase === undefined && hasFiles) await this.#run(index);
      if (isNext && kind !== 'end' && this.#waiting[index]?.length === 0) this.#next++;
    }
  }

  async release(catalog: Catalog): Promise<void> {
    await this.#run(this.#next++, catalog);
    await this.advance();
  }
}

/** Waits for all, so that nothing is still running when a failure is passed on. */
export async function allSettled(tasks: Promise<unknown>[]): Promise<void> {
  for (const result of await Promise.allSettled(tasks)) if (result.status === 'rejected') throw result.reason;
}

/**
 * Runs pipelines concurrently, and returns the files that each publishes. When all are waiting for
 * the whole site, those in the earliest phase get the site as it then stands.
 */
export async function runPipelines<File extends Item>(
  pipelines: { stages: readonly Stage[]; files: File[] }[],
  runner: Runner<File>,
  untaken: File[] = [],
): Promise<File[][]> {
  const flows = pipelines.map(({ stages, files }) => new Flow(stages, runner, files, untaken));
  await allSettled(flows.map((flow) => flow.advance()));
  for (;;) {
    const phase = Math.min(...flows.flatMap((flow) => flow.phase ?? []));
    const due = flows.filter((flow) => flow.phase === phase);
    if (due.length === 0) return flows.map((flow) => flow.finished);
    const catalog = rules.catalogOf(flows.flatMap((flow) => flow.files));
    await allSettled(due.map((flow) => flow.release(catalog)));
  }
}
