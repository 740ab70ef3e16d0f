import type { Progress } from '@millrace/engine';
import { isLive } from './style.ts';

/** A build that is over sooner shows no progress. */
const QUIET_MS = { live: 400, piped: 10_000 };
const INTERVAL_MS = { live: 100, piped: 10_000 };
const CLEAR_LINE = '\r\u001B[K';

/** One line that is redrawn; in a log, a line now and then. */
export class ProgressLine {
  readonly #mode = isLive(process.stderr) ? 'live' : 'piped';
  #due = performance.now() + QUIET_MS[this.#mode];
  #isShown = false;

  readonly update = ({ step, done, total }: Progress): void => {
    if (performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL_MS[this.#mode];
    const text =
      total > 1 ? `${step}: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}` : `${step}…`;
    this.#isShown = this.#mode === 'live';
    process.stderr.write(
      this.#isShown ? CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1) : `${text}\n`,
    );
  };

  clear(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
    this.#isShown = false;
  }
}
