import { type Host, Trace } from '@millrace/core/run';
import { type Project, type ProjectOptions, readProject, rootOf, type Toolbox } from '@millrace/project';
import { Ledger } from './output/ledger.ts';
/** Reads the pipeline file, or works one out, and applies the environment and the flags. Reads go to `trace`. */
export function loadProject(
  options: ProjectOptions,
  toolbox: Toolbox,
  trace: Trace = new Trace(),
  host: Partial<Host> = {},
): Promise<Project> {
  const wasWrittenTo = (folder: string): boolean => {
    try {
      return new Ledger(rootOf(options), () => {}).hasWrittenTo(folder);
    } catch {
      // The build says what is wrong with the record.
      return true;
    }
  };
  return readProject(options, toolbox, { trace, host, wasWrittenTo });
}
