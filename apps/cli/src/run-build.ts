import { type BuildOptions, type BuildResult, build } from '@millrace/engine';
import { EXIT } from './commands.ts';
import type { Flags } from './flags.ts';
import { ProgressLine } from './terminal/progress.ts';
import { toolbox } from './toolbox.ts';

/** Builds with progress on the terminal. */
export async function runBuild(options: BuildOptions, { quiet }: Flags): Promise<BuildResult> {
  const progress = new ProgressLine();
  if (quiet) progress.clear();
  const onWait = (pid: number): void =>
    progress.say(`Waiting for another build of this site (process ${pid}).`);
  try {
    return await build({ onProgress: progress.update, onWait, ...options }, toolbox);
  } finally {
    progress.clear();
  }
}

export function exitCodeOf({ ok, isUsageError }: BuildResult): number {
  if (ok) return EXIT.done;
  return isUsageError ? EXIT.wrongUsage : EXIT.failed;
}
