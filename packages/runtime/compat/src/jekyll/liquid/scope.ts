import { type Problem, SiteError } from '@millrace/core';
import { type Calendar, lookUp } from './values.ts';

/** Turns of loops, and items of ranges, for one page. */
const MOST_STEPS = 20_000_000;

export type Place = Pick<Problem, 'file' | 'line'>;
export type Render<Host> = (scope: Scope<Host>) => string;
export type Evaluate<Host> = (scope: Scope<Host>) => unknown;
// biome-ignore lint/suspicious/noExplicitAny: Liquid gives a filter whatever the template names
export type Filter<Host> = (scope: Scope<Host>, input: any, ...args: any[]) => unknown;

/** The variables of one rendering. `Host` is what the tags and filters know of the site. */
export class Scope<Host = unknown> {
  /** What `assign` and `capture` set. */
  readonly assigned = new Map<string, unknown>();
  /** The state of `cycle`, `increment` and `offset: continue`. */
  readonly counters = new Map<string, number>();
  readonly #frames: Record<string, unknown>[] = [];
  #steps = 0;
  interrupt: 'break' | 'continue' | undefined;

  constructor(
    readonly host: Host & Calendar,
    readonly globals: unknown,
  ) {}

  get depth(): number {
    return this.#frames.length;
  }

  get(name: string): unknown {
    for (let at = this.#frames.length - 1; at >= 0; at--) {
      const frame = this.#frames[at] as Record<string, unknown>;
      if (Object.hasOwn(frame, name)) return frame[name];
    }
    if (this.assigned.has(name)) return this.assigned.get(name);
    return this.counters.get(name) ?? lookUp(this.globals, name, this.host);
  }

  with<Result>(frame: Record<string, unknown>, work: () => Result): Result {
    this.#frames.push(frame);
    try {
      return work();
    } finally {
      this.#frames.pop();
    }
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps <= MOST_STEPS) return;
    throw new SiteError({
      message: `The loops of this page turn more than ${MOST_STEPS / 1e6} million times.`,
      remedy: 'Shorten its ranges, or loop over fewer pages.',
    });
  }
}
