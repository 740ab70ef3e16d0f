import type { Origin } from '@millrace/core';
import { takesMatches, toSiteSettings } from '@millrace/core/host';
import type { Scope } from '../project/project.ts';
import { type LoadedStep, settleLinksStep } from './load-step.ts';

/** Of the stages that wait for the whole site, those with the lowest phase run first, in all pipelines. */
export const PHASES = { generate: 0, link: 1, render: 2 } as const;

/** What a stage looks at to tell whether a file is its business. */
export interface Placed {
  readonly path: string;
  readonly origin: Origin;
  /** A page with links that have yet to be settled. */
  readonly isUnsettled: boolean;
}

/**
 * The unit of scheduling and caching: one step's `file` or `end` hook, a step with neither (`take`),
 * or a foreign plugin. Photo steps that follow each other are one stage, so that pixels can pass between them.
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

const hasOwnSettings = ({ common }: LoadedStep): boolean =>
  common.site !== undefined || common.data !== undefined || common.drafts !== undefined;

function canJoin(stage: Stage | undefined, step: LoadedStep): stage is Stage {
  const last = stage?.steps.at(-1);
  if (stage?.kind !== 'file' || stage.phase !== undefined || !last) return false;
  const isAlike = [last, step].every((each) => !hasOwnSettings(each) && !each.traits.alwaysRuns);
  return (
    isAlike && !step.traits.wholeSite && !!step.traits.pixels && (!!last.traits.pixels || last.traits.costly)
  );
}

/** Turns steps into stages, and adds one that settles links after those that make pages. */
export function toStages(steps: readonly LoadedStep[], scope: Scope, pipelineId: string): Stage[] {
  const stages: Stage[] = [];
  const add = (kind: Stage['kind'], step: LoadedStep, phase?: number, matches?: Stage['matches']): void => {
    const alike = stages.filter((stage) => stage.kind === kind && stage.steps[0].name === step.name);
    const site = step.common.site ? toSiteSettings({ ...scope.site, ...step.common.site }) : scope.site;
    const joined: Stage['steps'] = [step];
    stages.push({
      id: [pipelineId, step.name, kind, alike.length].join('|'),
      kind,
      scope: { name: scope.name, input: scope.input, output: scope.output, site, isFinish: scope.isFinish },
      steps: joined,
      phase,
      matches: matches ?? ((file) => joined.some((each) => each.matches(file.path, file.origin))),
    });
  };
  let hasUnsettledPages = false;
  const settle = (): void => {
    if (!hasUnsettledPages) return;
    hasUnsettledPages = false;
    add('file', settleLinksStep(), PHASES.link, (file) => file.isUnsettled);
  };
  for (const step of steps) {
    const { definition, traits } = step;
    const phase = PHASES[traits.wholeSite || 'render'];
    const last = stages.at(-1);
    if (step.open) add('plugin', step);
    else if (!definition.file && takesMatches(step)) add('take', step);
    else if (definition.file && !definition.end && canJoin(last, step)) last.steps.push(step);
    else if (definition.file) {
      if (traits.wholeSite === 'render') settle();
      add('file', step, traits.wholeSite ? phase : undefined);
    }
    if (definition.end) {
      if (phase === PHASES.render) settle();
      add('end', step, phase);
    }
    hasUnsettledPages ||= traits.makesPages;
  }
  settle();
  return stages;
}
