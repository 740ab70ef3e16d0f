import { SiteError } from '@millrace/core';
import { parseDuration } from './duration.ts';

/** Timers set for longer than this fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function parseTimeout(typed: unknown): number {
  const milliseconds = typeof typed === 'number' ? typed : parseDuration(typed);
  if (milliseconds !== undefined && milliseconds > 0) return Math.min(milliseconds, LONGEST_TIMER);
  throw new SiteError({
    message: `The timeout "${String(typed)}" is not a length of time.`,
    remedy: "Write it as '30s' or '2m'.",
  });
}

/** Stops waiting when time is up or `outer` fires, whether or not the task heeds its signal. */
export async function withinTime<Result>(
  milliseconds: number,
  outer: AbortSignal | undefined,
  remedy: string,
  task: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  outer?.throwIfAborted();
  const [clock, finished] = [new AbortController(), new AbortController()];
  const signal = outer ? AbortSignal.any([outer, clock.signal]) : clock.signal;
  const message = `The loader did not finish within ${milliseconds / 1000} s.`;
  // AbortSignal.timeout would let the process end in silence while a loader waits for nothing.
  const timer = setTimeout(() => clock.abort(new SiteError({ message, remedy })), milliseconds);
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason), { signal: finished.signal });
      task(signal).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    finished.abort();
  }
}
