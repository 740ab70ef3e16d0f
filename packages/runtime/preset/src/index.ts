import { type BuildOptions, type BuildResult, build as buildWith } from '@millrace/engine';
import { toolbox } from './toolbox.ts';

export { clean, explain } from '@millrace/engine';
export { toolbox };

/** Builds a site with the built-in steps. Faults are in the result, not thrown. */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return buildWith(options, toolbox);
}
