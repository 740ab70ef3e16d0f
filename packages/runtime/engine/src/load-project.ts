import { orUndefined } from '@millrace/core';
import { type Host, Trace } from '@millrace/core/run';
import {
  asUsageError,
  type Project,
  type ProjectOptions,
  readProject,
  rootOf,
  type Toolbox,
} from '@millrace/project';
import { Ledger } from './output/ledger.ts';
/** Reads the pipeline file, or works one out, and applies the environment and the flags. Reads go to `trace`. */
export function loadProject(
  options: ProjectOptions,
  toolbox: Toolbox,
  trace: Trace = new Trace(),
  host: Partial<Host> = {},
): Promise<Project> {
  // The build says what is wrong with a faulty record.
  const wasWrittenTo = (folder: string): boolean =>
    orUndefined(() => new Ledger(rootOf(options), () => {}).hasWrittenTo(folder)) ?? true;
  return readProject(options, toolbox, { trace, host, wasWrittenTo }).catch(asUsageError);
}
