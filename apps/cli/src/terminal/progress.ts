import type { Progress } from '@millrace/engine';
import { coloursFor, isLive, numeral, printable } from './style.ts';

/** A build that is over sooner shows no progress. */
const QUIET_MS = { live: 400, piped: 10_000 };
const INTERVAL_MS = { live: 100, piped: 10_000 };
const CLEAR_LINE = '\r\u001B[K';
const BAR_WIDTH = 20;
const BETWEEN_STEPS: Progress = { step: 'Building', done: 0, total: 1 };

function describe({ step, done, total }: Progress): string {
  return total > 1 ? `${step}: ${numeral(done)} of ${numeral(total)}` : `${step}…`;
}

/** One line that is redrawn; in a log, a line now and then. */
export class ProgressLine {
  readonly #mode = isLive(process.stderr) ? 'live' : 'piped';
  /** Pipelines run side by side. The line stays with one step until it is through, so that it does not flicker. */
  #current = BETWEEN_STEPS;
  #due = performance.now() + QUIET_MS[this.#mode];
  /** For steps that are slow to report. Those that keep the thread busy report often, and are drawn then. */
  readonly #timer = setInterval(() => this.#draw(), INTERVAL_MS.live).unref();
  #isShown = false;
  #isOver = false;

  readonly update = (progress: Progress): void => {
    if (this.#isOver) return;
    const current = this.#current;
    if (current.step === progress.step || current.total <= Math.max(1, current.done))
      this.#current = progress;
    this.#draw();
  };

  #draw(): void {
    if (performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL_MS[this.#mode];
    const progress = this.#current.done < this.#current.total ? this.#current : BETWEEN_STEPS;
    const text = printable(describe(progress));
    if (this.#mode === 'piped') {
      process.stderr.write(`${text}\n`);
      return;
    }
    const { cyan, dim } = coloursFor(process.stderr);
    const { done, total } = progress;
    const room = (process.stderr.columns || 80) - 1;
    const filled = Math.floor((BAR_WIDTH * done) / total);
    const hasBar = total > 1 && text.length + BAR_WIDTH < room;
    const bar = hasBar ? `${cyan('━'.repeat(filled))}${dim('─'.repeat(BAR_WIDTH - filled))} ` : '';
    process.stderr.write(CLEAR_LINE + bar + text.slice(0, room));
    this.#isShown = true;
  }

  /** Prints a line that stays, above the progress. */
  say(line: string): void {
    process.stderr.write(`${this.#isShown ? CLEAR_LINE : ''}${line}\n`);
  }

  /** Removes the line for good. */
  clear(): void {
    clearInterval(this.#timer);
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
    this.#isShown = false;
    this.#isOver = true;
  }
}
