import type { Problem } from '@millrace/core';
import type { Notice } from './notices.ts';

/** The workers that answer a build's calls. */
export class WorkerList {
  readonly #present = new Map<string, { slots: number; silentTicks: number }>();
  /** By host and version. */
  readonly #refused = new Set<string>();

  constructor(
    readonly version: string,
    /** Ticks of silence after which a worker counts as gone. */
    readonly patience: number,
    readonly warn: (problem: Problem) => void,
  ) {}

  hasHadWorkers = false;

  get hasRefused(): boolean {
    return this.#refused.size > 0;
  }

  get slots(): number {
    return [...this.#present.values()].reduce((sum, { slots }) => sum + slots, 0);
  }

  get refused(): string {
    return [...this.#refused].join('; ');
  }

  hear({ kind, id, version, host, slots = 1 }: Notice): void {
    if (kind === 'left') this.#present.delete(id);
    if (kind !== 'here') return;
    if (version === this.version) {
      this.#present.set(id, { slots, silentTicks: 0 });
      this.hasHadWorkers = true;
      return;
    }
    const described = `the worker on ${host} has Millrace ${version}`;
    if (this.#refused.has(described)) return;
    this.#refused.add(described);
    this.warn({
      message: `This build has Millrace ${this.version} and ${described}, so it gets no jobs.`,
      remedy: 'Install the same version on every machine.',
    });
  }

  tick(): void {
    for (const [id, worker] of this.#present) {
      if (++worker.silentTicks > this.patience) this.#present.delete(id);
    }
  }
}
