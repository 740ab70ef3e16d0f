import type { Diagnostic, Problem } from '@millrace/core';
import { countPipeline } from '@millrace/core/run';
import type { Source } from '../cache/bytes.ts';
import { commit } from '../output/commit.ts';
import type { Stage } from '../plan/stages.ts';
import { checkNames, withoutCollisions } from './collisions.ts';
import type { Job } from './job.ts';
import { warnOfPassedOver } from './plugin.ts';
import type { Item, Runner } from './runner.ts';
import { runPipelines } from './scheduler.ts';

function unfinished(file: Item): Diagnostic[] {
  const { source, madeBy } = file.origin;
  if (!madeBy || !file.names.includes('awaits')) return [];
  const message = `"${madeBy}" made this file, but no later step renders it.`;
  return [
    { severity: 'error', file: source, message, remedy: `Add a ${file.properties().awaits} step after it.` },
  ];
}

/** No step refuses so little, and most sources are spared the question. */
const SMALL = 1024 * 1024;

/** The sources that the first step to want them does not refuse by their size. */
function admitted(sources: Source[], stages: readonly Stage[], { report }: Job): Source[] {
  return sources.filter(({ origin, size }) => {
    if (size <= SMALL) return true;
    const file = { path: origin.relative, origin, names: ['data'] };
    const [step] = stages.find((stage) => stage.matches(file))?.steps ?? [];
    const problem = step?.definition.refuses?.(file.path, size);
    if (problem) report.add([{ severity: 'error', file: origin.source, step: step?.name, ...problem }]);
    return !problem;
  });
}

/** Runs the pipelines and then the `finish` steps, and returns the site's files. */
async function makeFiles(job: Job, runner: Runner<Item>): Promise<Item[]> {
  const { plan, sources, report } = job;
  const inputs = await Promise.all(
    plan.pipelines.map(async (pipeline) => ({
      stages: pipeline.stages,
      files: await runner.read(admitted(sources.get(pipeline) ?? [], pipeline.stages, job), pipeline),
    })),
  );
  const untaken: Item[] = [];
  const outputs = await runPipelines(inputs, runner, untaken);
  warnOfPassedOver(untaken, job);
  job.result.pipelines = plan.pipelines.map(({ name }, index) =>
    countPipeline(name, inputs[index]?.files.length ?? 0, outputs[index] ?? []),
  );
  const files = withoutCollisions(outputs.flat(), job);
  report.add(files.flatMap(unfinished));
  const hasOwnSteps = plan.finish.steps.some((step) => step.followUps.length > 0);
  const stages = plan.finish.stages.filter(
    ({ steps: [{ traits }] }) => !traits.topic || hasOwnSteps || report.notes.has(traits.topic),
  );
  // With files missing, finish steps would only report what follows from that.
  if (report.hasErrors || stages.length === 0) return files;
  const all = { stages, files: files.map((file) => runner.rebase(file)) };
  const [finished = []] = await runPipelines([all], runner);
  return withoutCollisions(finished, job);
}

/** Runs every step and, unless one fails, commits the output. */
export async function runSite(job: Job, runner: Runner<Item>): Promise<void> {
  const { options, report, watchdog } = job;
  const files = await makeFiles(job, runner);
  checkNames(files, job);
  if (report.hasFailed || options.dryRun) return;
  watchdog.touch();
  const outcomes = await runner.stage(files);
  watchdog.touch();
  const onChanged = (paths: string[]): void => {
    const heard = options.onCommit?.(paths);
    // Lets whoever heard of the commit act on it before the cache is saved.
    job.cleanUps.push(() => heard);
  };
  const warn = (problem: Problem): void => report.addAfterCommit([problem]);
  Object.assign(job.result, commit(job.output, job.staging, outcomes, warn, onChanged));
}
