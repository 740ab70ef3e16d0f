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
  /** Files and folders of the project that steps use, and that are therefore not input. */
  reserved: string[];
  warnings: Problem[];
  /** Where the pipeline file names a step, if it does so once. */
  placeOf(stepName: string): Partial<Problem>;
}

class Planner {
  readonly problems: Problem[] = [];
  readonly #specs = new Map<LoadedStep, StepSpec>();

  constructor(
    readonly project: Project,
    readonly loader: StepLoader,
  ) {}

  async #load(spec: StepSpec): Promise<LoadedStep[]> {
    try {
      const step = { ...(await loadStep(spec.use, spec.options, this.loader)), isLate: spec.isLate };
      this.#specs.set(step, spec);
      return [step];
    } catch (error) {
      if (!isSiteError(error)) throw error;
      const violations = error instanceof OptionsError ? error.violations : [];
      for (const [index, problem] of error.problems.entries()) {
        const path = violations[index]?.path;
        const place = this.project.locate(path ? [...spec.optionsAt, ...path] : spec.at);
        this.problems.push(problem.line ? problem : { ...problem, ...place });
      }
      return [];
    }
  }

  async steps(specs: StepSpec[]): Promise<LoadedStep[]> {
    const steps = (await Promise.all(specs.map((spec) => this.#load(spec)))).flat();
    return [...steps.flatMap((step) => (step.definition.prelude ? partOf(step, PRELUDE) : [])), ...steps];
  }

  placeOf(step: LoadedStep): Partial<Problem> {
    const spec = this.#specs.get(step);
    return spec ? this.project.locate(spec.at) : {};
  }

  /** A step that is not built in gets the benefit of the doubt: it may be the site's own way to do the job. */
  missingFollowers(steps: LoadedStep[], finish: LoadedStep[]): Problem[] {
    const { toolbox } = this.loader;
    return steps.flatMap((step, index) => {
      const wanted = step.traits.preparesFor;
      const later = [...steps.slice(index + 1), ...finish];
      if (!wanted || later.some((each) => each.name === wanted.step || !isBuiltIn(each.specifier, toolbox)))
        return [];
      return {
        ...this.placeOf(step),
        message: `"${step.name}" prepares files for a ${wanted.step} step, but none follows it.`,
        remedy: `Put this step after it: ${wanted.example}`,
      };
    });
  }

  /** Steps that come before all that give what they use. */
  misplaced(steps: LoadedStep[]): Problem[] {
    return steps.flatMap((step, index) => {
      const gives = (name: string) => (other: LoadedStep) => other.traits.gives.includes(name);
      const lacking = step.traits.uses.filter((name) => !steps.slice(0, index + 1).some(gives(name)));
      const giver = lacking.map((name) => steps.find(gives(name))).find(Boolean);
      if (!giver) return [];
      const message = `"${step.name}" uses what "${giver.name}" gives, but comes before it.`;
      return { ...this.placeOf(step), message, remedy: `Put it after "${giver.name}".` };
    });
  }

  async pipeline(spec: PipelineSpec, index: number): Promise<Pipeline> {
    const { name, input, output, site } = spec;
    const twins = this.project.pipelines.slice(0, index).filter((other) => other.input === input);
    const steps = await this.steps(spec.steps);
    const stages = toStages(steps, spec, `${input}#${twins.length}`);
    return { name, input, output, site, reads: compileFileTest(spec.include, spec.exclude), steps, stages };
  }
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
  finishWith: string[] = [],
): Promise<Plan> {
  const planner = new Planner(project, loader);
  const [pipelines, steps] = await Promise.all([
    Promise.all(project.pipelines.map((spec, index) => planner.pipeline(spec, index))),
    planner.steps(project.finish),
  ]);
  const named = new Set(
    [...pipelines.flatMap((pipeline) => pipeline.steps), ...steps].map(({ name }) => name),
  );
  const added = finishWith.filter((name) => !named.has(name));
  steps.push(
    ...(await planner.steps(added.map((use) => ({ use, options: undefined, at: [], optionsAt: [] })))),
  );
  if (planner.problems.length > 0) throw new UsageError(planner.problems);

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
  return {
    pipelines,
    finish,
    reserved: [...reserved].filter((path) => path !== ''),
    warnings: pipelines.flatMap((pipeline) => [
      ...planner.missingFollowers(pipeline.steps, steps),
      ...planner.misplaced(pipeline.steps),
    ]),
    placeOf(stepName) {
      const [step, twin] = all.filter(({ name }) => name === stepName);
      return step && !twin ? planner.placeOf(step) : {};
    },
  };
}
