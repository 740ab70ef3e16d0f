import os from 'node:os';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Resolves at Ctrl-C or a request to end. A second one ends the process at once. */
export function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    let isStopping = false;
    // It stays on: a step that listens too would take the lack of other listeners as leave to end the process.
    const stop = (signal: NodeJS.Signals): void => {
      if (isStopping) process.exit(128 + os.constants.signals[signal]);
      isStopping = true;
      resolve();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
}

/** Lets the work clean up at the first request to stop. A second one ends the process as usual. */
export function stoppable<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const stopping = new AbortController();
  const forget = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  };
  const stop = (signal: NodeJS.Signals): void => {
    forget();
    stopping.abort(signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  return work(stopping.signal).finally(() => {
    forget();
    // Ending by the signal itself tells a calling script to stop too.
    if (stopping.signal.aborted) process.kill(process.pid, stopping.signal.reason);
  });
}
