import { statOf } from './folder-watches.ts';

/** Long enough to gather the few system calls of one save. */
const QUIET_MS = 4;
/** How long an emptied or vanished file is given to come back, as it does in the middle of many saves. */
const UNFINISHED_MS = 60;
/** A program that never stops writing must not hold changes back for ever. */
const LONGEST_MS = 200;

/** Gathers changed paths, and hands them over as soon as the save that caused them looks complete. */
export class Batch {
  readonly #paths = new Set<string>();
  #startedAt = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(readonly deliver: (paths: string[]) => void) {}

  add(path: string): void {
    if (this.#paths.size === 0) this.#startedAt = performance.now();
    this.#paths.add(path);
    if (!this.#timer || performance.now() - this.#startedAt < LONGEST_MS) this.#wait(QUIET_MS);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#paths.clear();
  }

  #wait(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#settle(), milliseconds);
  }

  #settle(): void {
    const paths = [...this.#paths].sort();
    const patience = UNFINISHED_MS - (performance.now() - this.#startedAt);
    if (patience > 0 && !paths.some((path) => statOf(path)?.size)) {
      this.#wait(patience);
      return;
    }
    this.cancel();
    this.deliver(paths);
  }
}
