import { digestOf, remembered } from '@millrace/core';
import type { Trace } from '@millrace/core/run';
import { FactReader } from '../cache/facts.ts';
import { encodeValue } from '../cache/values.ts';
import type { Stage } from '../plan/stages.ts';
import { hostOf } from '../run/host.ts';
import type { Job } from '../run/job.ts';

export interface Signature {
  digest: string;
  /** Facts that make every task of the stage run every time. */
  always: string[];
  /** What the steps' modules read by themselves. That grows as they run, so each task rests on it instead. */
  reads: Trace[];
}

export function moduleReadsIn(traces: Trace[]): Trace[] {
  return traces.flatMap((trace) => [...trace.all()]).filter((trace) => trace.values);
}

/**
 * Covers a stage's code, libraries and options, but not where any of them lies on this machine.
 * Whatever was written as code in the pipeline file is covered by that file and its imports.
 */
function sign(stage: Stage, { project: { trace: pipelineFile }, surroundings }: Job): Signature {
  const reader = new FactReader(hostOf(stage, surroundings));
  const parts: unknown[] = [stage.scope.input, stage.scope.output];
  const keys: string[] = [];
  const reads: Trace[] = [];
  for (const step of stage.steps) {
    const options = encodeValue(step.given);
    const traces = step.code ? (options ? [step.code] : [step.code, pipelineFile]) : [pipelineFile];
    reads.push(...moduleReadsIn(traces));
    const facts = traces
      .flatMap((trace) => [...trace.all()])
      .flatMap((trace) => (trace.values ? [] : reader.factsOf(trace)));
    keys.push(...facts.map(({ key }) => key));
    if (step.traits.alwaysRuns) keys.push(`always:${step.name} reads things that cannot be recorded`);
    const code = facts
      .map(({ key, value }) => (key.startsWith('package:') ? value : `${key} ${value}`))
      .sort();
    // Dates, sorting and letter case come from the runtime's own tables.
    parts.push(step.name, options, code, step.traits, step.traits.binary ? '' : process.versions.icu);
  }
  return {
    digest: digestOf(JSON.stringify(parts)),
    always: keys.filter((key) => key.startsWith('always:')),
    reads,
  };
}

const signatures = new WeakMap<Stage, Signature>();

export const signatureOf = (stage: Stage, job: Job): Signature =>
  remembered(signatures, stage, () => sign(stage, job));
