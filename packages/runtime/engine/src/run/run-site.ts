import type { Diagnostic } from '@millrace/core';
import { withholdFiles } from '@millrace/core/host';
import type { Pipeline, Plan } from '../plan/plan.ts';
import type { BuildResult } from '../report.ts';
import type { Source } from '../sources/walk.ts';
import { withoutCollisions } from './collisions.ts';
import type { Item, Runner } from './runner.ts';
import { runPipelines } from './scheduler.ts';
import type { Session } from './session.ts';

function unrendered(file: Item): Diagnostic[] {
  const { source, madeBy } = file.origin;
  const awaited = madeBy && !file.isPage && file.properties().awaits;
  if (!awaited) return [];
  const message = `"${madeBy}" made this page, but no later step renders it.`;
  return [{ severity: 'error', file: source, message, remedy: `Add a ${awaited} step after it.` }];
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
  const pipelines = plan.pipelines.map(({ name }, index) => ({
    name,
    sources: inputs[index]?.files.length ?? 0,
    pages: outputs[index]?.filter((file) => file.isPage).length ?? 0,
    files: outputs[index]?.length ?? 0,
  }));
  const files = withoutCollisions(outputs.flat(), add);
  add(files.flatMap(unrendered));
  const stages = plan.finish.stages.filter(
    ({ steps: [{ definition }] }) => definition !== withholdFiles || notes.has(definition.name),
  );
  // With pages missing, finish steps would only report what follows from that.
  if (report.hasErrors || stages.length === 0) return { files, pipelines };
  const all = { stages, files: files.map((file) => runner.rebase(file)) };
  const [finished = []] = await runPipelines([all], runner);
  return { files: withoutCollisions(finished, add), pipelines };
}
