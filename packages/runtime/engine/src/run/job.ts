import type { Trace } from '@millrace/core/run';
import type { Project, Toolbox } from '@millrace/project';
import type { Source } from '../cache/bytes.ts';
import type { Cache } from '../cache/cache.ts';
import type { BuildOptions } from '../options.ts';
import type { OutputFolder } from '../output/output-folder.ts';
import type { Pipeline, Plan } from '../plan/plan.ts';
import type { BuildResult, Report } from '../report.ts';
import type { Surroundings } from './host.ts';
import type { Watchdog } from './watchdog.ts';

/** A build that is loaded, locked and ready to run. */
export interface Job {
  options: BuildOptions;
  toolbox: Toolbox;
  project: Project;
  plan: Plan;
  surroundings: Surroundings;
  report: Report;
  watchdog: Watchdog;
  sources: Map<Pipeline, Source[]>;
  /** An empty folder. */
  staging: string;
  output: OutputFolder;
  /** Filled in as the build goes. It has `written` once the output has been committed. */
  result: Partial<BuildResult>;
  /** What was read and is not in the cache: the pipeline file, local modules, data, and what failed tasks read. */
  reads: Trace;
  /** Once it has been opened. */
  cache?: Cache;
  /** They run when the build ends, however it does; the last one added runs first. */
  cleanUps: (() => unknown)[];
}
