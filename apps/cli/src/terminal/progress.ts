import type { Progress } from '@millrace/engine';
import type { SiteOptions } from '@millrace/preset';
import { err, isInteractive, numeral, printable } from './style.ts';

/** A build that is over before `firstMs` shows no progress. */
const ON_SCREEN = { firstMs: 400, everyMs: 100 };
const IN_LOG = { firstMs: 10_000, everyMs: 10_000 };
const CLEAR_LINE = '\r\u001B[K';
const BAR_WIDTH = 20;
const BETWEEN_STEPS: Progress = { step: 'Building', done: 0, total: 1 };

function lineFor({ step, done, total }: Progress, isOnScreen: boolean): string {
  const text = printable(total > 1 ? `${step}: ${numeral(done)} of ${numeral(total)}` : `${step}…`);
  if (!isOnScreen) return `${text}\n`;
  const room = (process.stderr.columns || 80) - 1;
  const filled = Math.floor((BAR_WIDTH * done) / total);
  const bar = `${err.cyan('━'.repeat(filled))}${err.dim('─'.repeat(BAR_WIDTH - filled))} `;
  return CLEAR_LINE + (total > 1 && text.length + BAR_WIDTH < room ? bar : '') + text.slice(0, room);
}

/** Runs a build under one line that is redrawn; in a log, with a line now and then. */
export function withProgress<Result>(
  build: (options: SiteOptions) => Promise<Result>,
  options: SiteOptions,
  { quiet }: { quiet?: boolean },
): Promise<Result> {
  const isOnScreen = isInteractive(process.stderr);
  const { firstMs, everyMs } = isOnScreen ? ON_SCREEN : IN_LOG;
  let due = quiet ? Infinity : performance.now() + firstMs;
  let current = BETWEEN_STEPS;
  let erase = '';
  const draw = (): void => {
    if (performance.now() < due) return;
    due = performance.now() + everyMs;
    process.stderr.write(lineFor(current.done < current.total ? current : BETWEEN_STEPS, isOnScreen));
    if (isOnScreen) erase = CLEAR_LINE;
  };
  const onProgress = (progress: Progress): void => {
    // Pipelines run side by side. The line stays with one step until it is through, so that it does not flicker.
    if (current.step === progress.step || current.total <= Math.max(1, current.done)) current = progress;
    draw();
  };
  const onWait = (pid: number): void =>
    void process.stderr.write(`${erase}Waiting for another build of this site (process ${pid}).\n`);
  // For steps that are slow to report. Those that keep the thread busy report often, and are drawn then.
  const timer = setInterval(draw, ON_SCREEN.everyMs).unref();
  return build({ ...options, onProgress, onWait }).finally(() => {
    clearInterval(timer);
    due = Infinity;
    if (erase) process.stderr.write(erase);
  });
}
