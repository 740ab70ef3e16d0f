import type { Origin } from '@millrace/core';
import { takesMatches, toSiteSettings } from '@millrace/core/run';
import type { Scope } from '@millrace/project';
import { followUpsOf, type LoadedStep } from './load-step.ts';

/** Of the stages that wait for the whole site, those with the lowest phase run first, in all pipelines. */
const PHASES = { generate: 0, settle: 1, render: 2 } as const;

/** What a stage looks at to tell whether a file is its business. */
export interface Placed {
  readonly path: string;
  readonly origin: Origin;
  /** Those of its properties. */
  readonly names: readonly string[];
}

/**
 * The unit of scheduling and caching: one step's `file` or `end` hook, a step with neither (`take`),
 * or a foreign plugin. Steps that pass decoded contents to each other are one stage.
 */
export interface Stage {
  /** Lasts from build to build. */
  readonly id: string;
  readonly kind: 'file' | 'end' | 'take' | 'plugin';
  readonly scope: Scope;
  readonly steps: [LoadedStep, ...LoadedStep[]];
  /** Undefined unless it waits for the whole site. */
  readonly phase: number | undefined;
  matches(file: Placed): boolean;
}

export const labelOf = ({ steps }: Stage): string => steps.map((step) => step.name).join(', ');

const hasOwnSettings = ({ common }: LoadedStep): boolean =>
  common.site !== undefined || common.data !== undefined || common.drafts !== undefined;

function canJoin(stage: Stage | undefined, step: LoadedStep): stage is Stage {
  const last = stage?.steps.at(-1);
  if (stage?.kind !== 'file' || stage.phase !== undefined || !last) return false;
  const isAlike = [last, step].every((each) => !hasOwnSettings(each) && !each.traits.alwaysRuns);
  return (
    isAlike &&
    !step.traits.wholeSite &&
    !!step.traits.decoded &&
    (!!last.traits.decoded || last.traits.costly)
  );
}

/** The phase in which a step first waits for the whole site; below all for one that never does. */
function phaseOf({ traits, definition }: LoadedStep): number {
  return traits.wholeSite || definition.end ? PHASES[traits.wholeSite || 'render'] : -1;
}

/** Turns steps into stages. Late steps and follow-ups are put off until a stage of a later phase comes. */
export function toStages(steps: readonly LoadedStep[], scope: Scope, pipelineId: string): Stage[] {
  const stages: Stage[] = [];
  const putOff = new Map<string, LoadedStep>();
  const catchUp = (phase: number): void => {
    for (const [name, step] of putOff) {
      if (phaseOf(step) >= phase) continue;
      putOff.delete(name);
      addStep(step);
    }
  };
  const add = (kind: Stage['kind'], step: LoadedStep, phase?: number): void => {
    if (phase !== undefined) catchUp(phase);
    const alike = stages.filter((stage) => stage.kind === kind && stage.steps[0].name === step.name);
    const site = step.common.site ? toSiteSettings({ ...scope.site, ...step.common.site }) : scope.site;
    const joined: Stage['steps'] = [step];
    stages.push({
      id: [pipelineId, step.name, kind, alike.length].join('|'),
      kind,
      scope: { name: scope.name, input: scope.input, output: scope.output, site, isFinish: !!scope.isFinish },
      steps: joined,
      phase,
      matches: (file) =>
        joined.some((each) => each.wants(file.path, file.origin, (name) => file.names.includes(name))),
    });
  };
  const addStep = (step: LoadedStep): void => {
    const { definition, traits } = step;
    const phase = phaseOf(step);
    catchUp(Math.min(phase, 0));
    const last = stages.at(-1);
    if (step.plugin) add('plugin', step);
    else if (!definition.file && takesMatches(step)) add('take', step);
    else if (definition.file && !definition.end && canJoin(last, step)) last.steps.push(step);
    else if (definition.file) add('file', step, traits.wholeSite ? phase : undefined);
    if (definition.end) add('end', step, phase);
    for (const next of followUpsOf(step))
      if (!next.traits.topic && !putOff.has(next.name)) putOff.set(next.name, next);
  };
  for (const step of steps) {
    if (step.spec?.isLate) putOff.set(step.name, step);
    else addStep(step);
  }
  catchUp(Number.POSITIVE_INFINITY);
  return stages;
}
