import type { Problem } from '@millrace/core';
import { compareText, type Diagnostic, formatProblem, remembered } from '@millrace/core';
import type { Note, PipelineCounts } from '@millrace/core/run';
import { Notes } from '@millrace/core/run';

export interface StepReport {
  pipeline: string;
  step: string;
  /** Times that it ran, and results taken from the cache. */
  ran: number;
  cached: number;
  /** Summed over all threads. */
  ms: number;
}

export interface BuildResult {
  ok: boolean;
  /** True when the pipeline file or the options are at fault, not the site's content. */
  isUsageError: boolean;
  /** Absolute. The output is known once the pipeline file has been read. */
  root?: string;
  output?: string;
  siteUrl?: string;
  /** Paths below the output. */
  written: string[];
  unchanged: string[];
  removed: string[];
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** Advice that is no warning, such as how to get a feed. */
  notes: string[];
  pipelines: PipelineCounts[];
  steps: StepReport[];
  /** Worker threads started. */
  threads: number;
  /** True when a step kept its last results because of `lag`; another build brings it up to date. */
  lagging: boolean;
  /** Absolute files and folders whose change may change the site; `folder/*` is a listing, `stem.*` a look-up. */
  watched(): string[];
  ms: number;
}

function compareDiagnostics(a: Diagnostic, b: Diagnostic): number {
  return (
    compareText(a.file ?? '', b.file ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    compareText(a.message, b.message)
  );
}

/** Collects what a build has to say. */
export class Report {
  readonly #diagnostics = new Map<string, Diagnostic>();
  readonly #steps = new Map<object, StepReport>();
  readonly #remarks: Diagnostic[] = [];
  readonly notes: Notes = new Notes();
  hasErrors = false;

  constructor(readonly isStrict = false) {}

  add(diagnostics: readonly Diagnostic[] = [], notes?: Note[]): void {
    this.notes.add(notes);
    for (const diagnostic of diagnostics) {
      this.#diagnostics.set(diagnostic.severity + formatProblem(diagnostic), diagnostic);
      this.hasErrors ||= diagnostic.severity === 'error';
    }
  }

  /** The site has been written, so these are warnings, whatever else is asked for. */
  addAfterCommit(diagnostics: readonly Problem[]): void {
    for (const diagnostic of diagnostics) this.#remarks.push({ ...diagnostic, severity: 'warning' });
  }

  get hasRemarks(): boolean {
    return this.#remarks.length > 0;
  }

  get hasFailed(): boolean {
    return this.hasErrors || (this.isStrict && this.#diagnostics.size > 0);
  }

  of(step: { name: string }, pipeline: string): StepReport {
    return remembered(this.#steps, step, () => ({ pipeline, step: step.name, ran: 0, cached: 0, ms: 0 }));
  }

  /** In an order that does not depend on which thread was first. */
  summary(): Pick<BuildResult, 'errors' | 'warnings' | 'steps'> {
    const all = [...this.#diagnostics.values()]
      .map((diagnostic): Diagnostic => (this.isStrict ? { ...diagnostic, severity: 'error' } : diagnostic))
      .concat(this.#remarks)
      .sort(compareDiagnostics);
    return {
      errors: all.filter(({ severity }) => severity === 'error'),
      warnings: all.filter(({ severity }) => severity === 'warning'),
      steps: [...this.#steps.values()].map((step) => ({ ...step, ms: Math.round(step.ms) })),
    };
  }
}
