import type { Diagnostic } from '@millrace/core';
import { countPipeline } from '@millrace/core/run';
import type { Source } from '../cache/bytes.ts';
import type { Pipeline, Plan } from '../plan/plan.ts';
import type { BuildResult } from '../report.ts';
import { withoutCollisions } from './collisions.ts';
import type { Item, Runner } from './runner.ts';
import { runPipelines } from './scheduler.ts';
import type { Session } from './session.ts';

function unfinished(file: Item): Diagnostic[] {
  const { source, madeBy } = file.origin;
  if (!madeBy || !file.names.includes('awaits')) return [];
  const message = `"${madeBy}" made this file, but no later step renders it.`;
  return [
    { severity: 'error', file: source, message, remedy: `Add a ${file.properties().awaits} step after it.` },
  ];
}

/** Runs the pipelines and then the `finish` steps, and returns the site's files. */
export async function runSite<File extends Item>(
  plan: Plan,
  sources: Map<Pipeline, Source[]>,
  runner: Runner<File>,
  { report, notes }: Session,
): Promise<{ files: File[]; pipelines: BuildResult['pipelines'] }> {
  const add = (faults: Diagnostic[]): void => report.add(faults);
  const inputs = await Promise.all(
    plan.pipelines.map(async (pipeline) => ({
      stages: pipeline.stages,
      files: await runner.read(sources.get(pipeline) ?? [], pipeline),
    })),
  );
  const outputs = await runPipelines(inputs, runner);
  const pipelines = plan.pipelines.map(({ name }, index) =>
    countPipeline(name, inputs[index]?.files.length ?? 0, outputs[index] ?? []),
  );
  const files = withoutCollisions(outputs.flat(), add, plan.collisions);
  add(files.flatMap(unfinished));
  const hasOwnSteps = plan.finish.steps.some((step) => step.followUps.length > 0);
  const stages = plan.finish.stages.filter(
    ({ steps: [{ traits }] }) => !traits.topic || hasOwnSteps || notes.has(traits.topic),
  );
  // With files missing, finish steps would only report what follows from that.
  if (report.hasErrors || stages.length === 0) return { files, pipelines };
  const all = { stages, files: files.map((file) => runner.rebase(file)) };
  const [finished = []] = await runPipelines([all], runner);
  return { files: withoutCollisions(finished, add, plan.collisions), pipelines };
}
