import type { SiteFile } from '@millrace/core';
import { pathOf, toDiagnostics } from '@millrace/core';
import type { Host, Step } from '@millrace/core/run';
import { runEndHook, runFileHook, Trace } from '@millrace/core/run';
import type { Stage } from '../plan/stages.ts';
import { took } from '../shortcuts.ts';
import { describeSystemError } from '../system-errors.ts';

/** Lets a step skip its encode when a later one of the same stage is sure to make its own. */
export function withDecoding<Given extends Host>(host: Given, steps: readonly Step[]): Given {
  const willBeEncoded = (file: SiteFile, after: Step): boolean => {
    const later = steps
      .slice(steps.indexOf(after) + 1)
      .filter((step) => step.matches(pathOf(file), file.origin));
    const isEncoded = later.find((step) => step.traits.decoded !== 'keeps')?.traits.decoded === 'encodes';
    if (isEncoded) took('skipped encode');
    return isEncoded;
  };
  return { ...host, willBeEncoded };
}

/** One run of a stage's hooks, on one file or at the end, with all that they read and said. */
export class Task extends Trace {
  /** By step; negative for one that did not match. */
  readonly ms: number[];

  constructor(
    readonly steps: Stage['steps'],
    readonly host: Host,
  ) {
    super();
    this.ms = steps.map(() => -1);
  }

  async runOn(given: SiteFile): Promise<SiteFile[]> {
    const { steps, ms } = this;
    let files = [given];
    for (const [index, step] of steps.entries()) {
      const start = performance.now();
      const outputs: SiteFile[] = [];
      for (const file of files) {
        const isMatch = steps.length === 1 || step.matches(pathOf(file), file.origin);
        if (isMatch) ms[index] = 0;
        for (const output of isMatch ? await runFileHook(step, file, this.host, this) : [file])
          outputs.push(output);
      }
      if (ms[index] === 0) ms[index] = performance.now() - start;
      files = outputs;
    }
    return files;
  }

  runEnd(): ReturnType<typeof runEndHook> {
    const start = performance.now();
    return runEndHook(this.steps[0], this.host, this).finally(() => this.ms.fill(performance.now() - start));
  }

  /** Lays an error to the last step that was started. */
  fail(error: unknown, file?: string): undefined {
    const { name: step } = this.steps[this.ms.findLastIndex((ms) => ms >= 0)] ?? this.steps[0];
    this.diagnostics.push(...toDiagnostics(describeSystemError(error, this.host.root), { file, step }));
  }
}
