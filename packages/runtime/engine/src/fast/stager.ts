import fs from 'node:fs';
import type { BlobStore } from '../cache/blobs.ts';
import { isSource } from '../cache/bytes.ts';
import type { Outcome } from '../output/commit.ts';
import type { OutputFolder } from '../output/output-folder.ts';
import type { Watchdog } from '../run/watchdog.ts';
import { took } from '../shortcuts.ts';
import type { Entry } from './entry.ts';
import type { Threads } from './threads.ts';
import { type StagedFile, type StagedWrite, writeStaged } from './write-staged.ts';

const BATCH = 128;

/** Writes changed files into the staging folder; idle workers do so while later files are still being made. */
export class Stager {
  /** By path. A file that is still being written has no digest. */
  readonly #outcomes = new Map<string, { entry: Entry; outcome: Outcome }>();
  readonly #queue: Entry[] = [];
  readonly #underWay = new Set<Promise<void>>();
  #isSpoilt = false;

  constructor(
    readonly staging: string,
    readonly output: OutputFolder,
    readonly blobs: BlobStore,
    readonly threads: Threads,
    readonly watchdog: Watchdog,
  ) {}

  #plan(entry: Entry): void {
    const present = this.output.look(entry.sitePath);
    const digest = present && present.digest === entry.digest('contents') ? present.digest : '';
    this.#outcomes.set(entry.sitePath, {
      entry,
      outcome: { path: entry.sitePath, source: entry.origin.source, digest, present },
    });
    if (digest) took('unchanged output');
    else this.#queue.push(entry);
  }

  #take(): { writes: StagedWrite[]; note(staged: StagedFile[]): void } {
    const entries = this.#queue.splice(-BATCH);
    const note = (staged: StagedFile[]): void => {
      this.watchdog.touch();
      for (const [index, entry] of entries.entries()) {
        const { digest, stagedStatKey } = staged[index] as StagedFile;
        Object.assign(this.#outcomes.get(entry.sitePath)?.outcome as Outcome, { digest, stagedStatKey });
        if (isSource(entry.state.contents)) entry.noteDigest(entry.state.contents, digest);
      }
    };
    return { writes: entries.map((entry) => ({ path: entry.sitePath, bytes: entry.state.contents })), note };
  }

  #feedWorkers(): void {
    while (
      this.threads.isRunning &&
      !this.#isSpoilt &&
      this.#queue.length >= BATCH &&
      this.#underWay.size < 2 * this.threads.limit
    ) {
      const { writes, note } = this.#take();
      const batch: Promise<void> = this.threads
        .writeFiles({ staging: this.staging, writes })
        .then(note, () => {
          // Whatever went wrong will go wrong again on the main thread, and be reported from there.
          this.#isSpoilt = true;
        })
        .then(() => {
          this.#underWay.delete(batch);
          this.#feedWorkers();
        });
      this.#underWay.add(batch);
    }
  }

  /** For a file that no later step is expected to change. Its path has not been checked yet. */
  offer(entry: Entry): void {
    if (!this.threads.isRunning || this.#outcomes.has(entry.sitePath) || entry.sitePath.includes('..'))
      return;
    this.#plan(entry);
    this.#feedWorkers();
  }

  /** Waits for the workers' writes, and starts no more. */
  async halt(): Promise<void> {
    this.#queue.length = 0;
    while (this.#underWay.size > 0) await Promise.all(this.#underWay);
  }

  async #startAgain(): Promise<void> {
    await this.halt();
    fs.rmSync(this.staging, { recursive: true, force: true });
    fs.mkdirSync(this.staging);
    this.#outcomes.clear();
  }

  async #stage(entries: Entry[]): Promise<void> {
    for (const entry of entries) if (!this.#outcomes.has(entry.sitePath)) this.#plan(entry);
    this.#feedWorkers();
    while (this.#queue.length > 0) {
      this.watchdog.signal.throwIfAborted();
      const { writes, note } = this.#take();
      note(writeStaged(this.staging, writes, this.blobs));
      await new Promise(setImmediate);
    }
    await this.halt();
  }

  async finish(entries: Entry[]): Promise<Outcome[]> {
    const wasOffered = (entry: Entry): boolean =>
      this.#outcomes.get(entry.sitePath)?.entry.state.contents === entry.state.contents;
    if (this.#outcomes.size > 0 && entries.filter(wasOffered).length !== this.#outcomes.size)
      await this.#startAgain();
    await this.#stage(entries);
    if (this.#isSpoilt) {
      await this.#startAgain();
      await this.#stage(entries);
    }
    return [...this.#outcomes.values()].map(({ outcome }) => outcome);
  }
}
