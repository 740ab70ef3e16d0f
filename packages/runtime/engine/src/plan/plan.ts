import { isSiteError, type Problem, projectPath } from '@millrace/core';
import { compileFileTest, type FileTest, OptionsError } from '@millrace/core/run';
import { type PipelineSpec, type Project, type Scope, type StepSpec, UsageError } from '@millrace/project';
import {
  followUpsOf,
  isBuiltIn,
  type LoadedStep,
  loadStep,
  PRELUDE,
  partOf,
  type StepLoader,
} from './load-step.ts';
import { type Stage, toStages } from './stages.ts';

export interface Pipeline extends Scope {
  reads: FileTest;
  steps: LoadedStep[];
  stages: Stage[];
}

export interface Plan {
  pipelines: Pipeline[];
  finish: Pipeline;
  /** Those of all of them. */
  stages: Stage[];
  /** Files and folders of the project that steps use, and that are therefore not input. */
  reserved: string[];
  warnings: Problem[];
  /** Where the pipeline file names a step, if it does so once. */
  placeOf(stepName: string): Partial<Problem>;
}

/** Puts each problem of a step that could not be loaded at its line of the pipeline file. */
function locatedProblems(error: unknown, spec: StepSpec, project: Project): Problem[] {
  if (!isSiteError(error)) throw error;
  return error.problems.map((problem, index) => {
    const path = error instanceof OptionsError ? error.violations[index]?.path : undefined;
    return problem.line
      ? problem
      : { ...problem, ...project.locate(path ? [...spec.optionsAt, ...path] : spec.at) };
  });
}

/** A step that is not built in gets the benefit of the doubt: it may be the site's own way to do the job. */
function missingFollower(step: LoadedStep, later: LoadedStep[], { toolbox }: StepLoader): Problem[] {
  const wanted = step.traits.preparesFor;
  if (!wanted || later.some((each) => each.name === wanted.step || !isBuiltIn(each.specifier, toolbox)))
    return [];
  const message = `"${step.name}" prepares files for a ${wanted.step} step, but none follows it.`;
  return [{ message, remedy: `Put this step after it: ${wanted.example}` }];
}

/** For a step that comes before all that give what it uses. */
function misplacement(step: LoadedStep, steps: LoadedStep[]): Problem[] {
  const givers = step.traits.uses.map((name) => steps.findIndex(({ traits }) => traits.gives.includes(name)));
  const giver = steps[givers.find((index) => index > steps.indexOf(step)) ?? -1];
  if (!giver) return [];
  const message = `"${step.name}" uses what "${giver.name}" gives, but comes before it.`;
  return [{ message, remedy: `Put it after "${giver.name}".` }];
}

/** The follow-ups of some steps that wait for notes, each once. */
function onNotes(steps: LoadedStep[]): LoadedStep[] {
  const found = steps.flatMap(followUpsOf).filter(({ traits }) => traits.topic);
  return found.filter((step, index) => found.findIndex(({ name }) => name === step.name) === index);
}

/** Loads every step, reporting all that are faulty together, and lays out the stages. */
export async function makePlan(
  project: Project,
  loader: StepLoader,
  finishWith: (string | Pick<StepSpec, 'use' | 'options'>)[] = [],
): Promise<Plan> {
  const problems: Problem[] = [];
  const load = async (spec: StepSpec): Promise<LoadedStep[]> => {
    try {
      return [{ ...(await loadStep(spec.use, spec.options, loader)), spec }];
    } catch (error) {
      problems.push(...locatedProblems(error, spec, project));
      return [];
    }
  };
  const loadAll = async (specs: StepSpec[]): Promise<LoadedStep[]> => {
    const steps = (await Promise.all(specs.map(load))).flat();
    return [...steps.flatMap((step) => (step.definition.prelude ? partOf(step, PRELUDE) : [])), ...steps];
  };
  const loadPipeline = async (spec: PipelineSpec, index: number): Promise<Pipeline> => {
    const { name, input, output, site } = spec;
    const twins = project.pipelines.slice(0, index).filter((other) => other.input === input);
    const steps = await loadAll(spec.steps);
    const stages = toStages(steps, spec, `${input}#${twins.length}`);
    return { name, input, output, site, reads: compileFileTest(spec.include, spec.exclude), steps, stages };
  };
  const [pipelines, steps] = await Promise.all([
    Promise.all(project.pipelines.map(loadPipeline)),
    loadAll(project.finish),
  ]);
  const named = [...pipelines.flatMap((pipeline) => pipeline.steps), ...steps].map(({ name }) => name);
  const added = finishWith
    .map((each) => (typeof each === 'string' ? { use: each, options: undefined } : each))
    .filter(({ use }) => !named.includes(use as string));
  steps.push(...(await loadAll(added.map((each) => ({ ...each, at: [], optionsAt: [] })))));
  if (problems.length > 0) throw new UsageError(problems);

  const scope = { name: 'finish', input: '', output: '', site: project.site, isFinish: true } as const;
  // Before any finish step lists the files, unless such a step has yet to leave its notes.
  const last = onNotes(steps);
  const first = onNotes(pipelines.flatMap((pipeline) => pipeline.steps)).filter(
    ({ name }) => !last.some((step) => step.name === name),
  );
  const finishing = [...first, ...steps, ...last];
  const finish = { ...scope, reads: () => true, steps, stages: toStages(finishing, scope, 'finish') };
  const all = [...pipelines, finish].flatMap((pipeline) => pipeline.steps);
  const modules = [project.trace, ...all.flatMap((step) => step.code ?? [])]
    .flatMap((trace) => [...trace.all()].flatMap(({ facts }) => [...facts]))
    .flatMap((fact) => (/^file:.*\.[cm]?[jt]sx?$/.test(fact) ? fact.slice('file:'.length) : []));
  const reserves = all.flatMap((step) => step.traits.reserves).map((path) => projectPath(project.root, path));
  const reserved = new Set([...(project.file ? [project.file] : []), ...modules, ...reserves]);
  const placeOf = ({ spec }: LoadedStep): Partial<Problem> => (spec ? project.locate(spec.at) : {});
  const warningsOf = (step: LoadedStep, index: number, own: LoadedStep[]): Problem[] => {
    const missing = missingFollower(step, [...own.slice(index + 1), ...steps], loader);
    return [...missing, ...misplacement(step, own)].map((problem) => ({ ...placeOf(step), ...problem }));
  };
  return {
    pipelines,
    finish,
    stages: [...pipelines, finish].flatMap(({ stages }) => stages),
    reserved: [...reserved].filter((path) => path !== ''),
    warnings: pipelines.flatMap((pipeline) => pipeline.steps.flatMap(warningsOf)),
    placeOf(stepName) {
      const [step, twin] = all.filter(({ name }) => name === stepName);
      return step && !twin ? placeOf(step) : {};
    },
  };
}
