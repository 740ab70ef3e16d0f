import { once } from 'node:events';
import { messageOf, SiteError } from '@millrace/core';

export interface Activity {
  step: string;
  file?: string;
}

/** Gives a build up when it is told to, or when a step will evidently never finish. */
export class Watchdog {
  readonly signal: AbortSignal;
  readonly #active = new Set<Activity>();
  readonly #controller = new AbortController();
  #hasMoved = true;

  constructor(outer: AbortSignal | undefined) {
    this.signal = outer ? AbortSignal.any([outer, this.#controller.signal]) : this.#controller.signal;
  }

  async during<Result>(activity: Activity, work: () => Promise<Result>): Promise<Result> {
    this.signal.throwIfAborted();
    this.#active.add(activity);
    try {
      return await work();
    } finally {
      this.#active.delete(activity);
      this.#hasMoved = true;
    }
  }

  /** A sign of life, which throws if the build has been given up. */
  touch(): void {
    this.signal.throwIfAborted();
    this.#hasMoved = true;
  }

  #giveUp(fault: string, remedy: string): void {
    const stuck =
      this.#active.size > 0 ? [...this.#active] : [{ step: 'A module of the site', file: undefined }];
    this.#controller.abort(
      new SiteError(stuck.map(({ step, file }) => ({ file, message: `${step} ${fault}.`, remedy }))),
    );
  }

  /** Settles as `work` does, unless the build is given up first. */
  async guard<Result>(work: Promise<Result>, seconds: () => number): Promise<Result> {
    let stillSince = performance.now();
    const timer = setInterval(() => {
      if (this.#hasMoved) stillSince = performance.now();
      this.#hasMoved = false;
      if (performance.now() - stillSince < seconds() * 1000) return;
      this.#giveUp(
        `did not finish in ${seconds()} seconds`,
        'Mend it, or raise "timeout" in the pipeline file.',
      );
    }, 250).unref();
    // With nothing left to wait for, Node would end the process in silence.
    const onIdle = (): void =>
      this.#giveUp('never finished', 'Make it return, or call its callback, for every file.');
    process.once('beforeExit', onIdle);
    const onStray = (error: unknown): void =>
      this.#giveUp(
        `failed: ${messageOf(error)}`,
        'Make it pass errors on, by throwing or through its callback.',
      );
    process.on('uncaughtException', onStray);
    const over = new AbortController();
    const givenUp = once(this.signal, 'abort', { signal: over.signal }).then(() =>
      Promise.reject(this.signal.reason),
    );
    try {
      return await Promise.race([work, givenUp]);
    } finally {
      clearInterval(timer);
      process.off('beforeExit', onIdle).off('uncaughtException', onStray);
      over.abort();
    }
  }
}
