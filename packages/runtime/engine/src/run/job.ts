import type { Project, Toolbox } from '@millrace/project';
import type { Source } from '../cache/bytes.ts';
import type { WatchedDisk } from '../cache/watched-disk.ts';
import type { BuildOptions } from '../options.ts';
import { commit } from '../output/commit.ts';
import type { OutputFolder } from '../output/output-folder.ts';
import type { Pipeline, Plan } from '../plan/plan.ts';
import type { BuildResult } from '../report.ts';
import { runSite } from './run-site.ts';
import type { Item, Runner } from './runner.ts';
import type { Session } from './session.ts';

/** A build that is loaded, locked and ready to run. */
export interface Job {
  options: BuildOptions;
  toolbox: Toolbox;
  project: Project;
  plan: Plan;
  session: Session;
  disk: WatchedDisk;
  sources: Map<Pipeline, Source[]>;
  /** An empty folder. */
  staging: string;
  output: OutputFolder;
  /** Filled in as the build goes. It has `written` once the output has been committed. */
  result: Partial<BuildResult>;
  /** Runs when the build ends, however it does; the last one added runs first. */
  atEnd(cleanUp: () => unknown): void;
}

/** Runs every step and, unless one fails, commits the output. */
export async function publish(job: Job, runner: Runner<Item>): Promise<void> {
  const { options, plan, session, sources, staging, output, result } = job;
  const { report, watchdog } = session;
  const { files, pipelines } = await runSite(plan, sources, runner, session);
  result.pipelines = pipelines;
  if (report.hasFailed || options.dryRun) return;
  watchdog.signal.throwIfAborted();
  const outcomes = await runner.stage(files);
  watchdog.signal.throwIfAborted();
  const onChanged = (paths: string[]): void => {
    const heard = options.onCommit?.(paths);
    // Lets whoever heard of the commit act on it before the cache is saved.
    job.atEnd(() => heard);
  };
  const warn = (problem: { message: string }): void =>
    report.addAfterCommit([{ severity: 'warning', ...problem }]);
  Object.assign(result, commit(output, staging, outcomes, warn, onChanged));
}
