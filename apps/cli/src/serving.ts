import os from 'node:os';
import { type DevServer, type ServeOptions, serve } from '@millrace/dev-server';
import { wholeNumber } from './arguments.ts';
import type { Flags } from './flags.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Serves at the address that the flags give. */
export function startServer(options: ServeOptions, flags: Flags): Promise<DevServer> {
  return serve({ ...options, host: flags.host, port: wholeNumber(flags, 'port', 0, 65_535) });
}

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
