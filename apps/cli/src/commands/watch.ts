import fs from 'node:fs';
import { toDiagnostics } from '@millrace/core/run';
import { rootOf } from '@millrace/engine';
import { build, watchSite } from '@millrace/preset';
import { addressOf } from '../arguments.ts';
import type { Run } from '../commands.ts';
import { untilStopped } from '../signals.ts';
import { printDiagnostics } from '../terminal/diagnostics.ts';
import { withProgress } from '../terminal/progress.ts';
import { printRebuild } from '../terminal/rebuild.ts';
import { HOW_TO_STOP, isInteractive, out, say } from '../terminal/style.ts';

/** After an ordinary stat of a pipe, Node's `realpathSync` stops short, and the next import misses its packages. */
const APART = { bigint: true } as const;

export const run: Run = async ({ site, flags }) => {
  const root = rootOf(site);
  // A file that this process prints to would cause rebuilds without end, if it lay among the sources.
  const logs = [1, 2].map((descriptor) => fs.fstatSync(descriptor, APART)).filter((stats) => stats.isFile());
  let shownUrl: string | undefined;
  const showAddress = (url: string | undefined): void => {
    say(flags, url && url !== shownUrl && `${out.green('Serving')} at ${out.cyan(url)}`);
    shownUrl = url;
  };
  const stopped = untilStopped();
  const watcher = await watchSite(site, {
    address: flags['no-serve'] ? undefined : addressOf(flags),
    ignore(file) {
      const stats =
        logs.length > 0 && fs.existsSync(file) && fs.statSync(file, { ...APART, throwIfNoEntry: false });
      return !!stats && logs.some(({ dev, ino }) => dev === stats.dev && ino === stats.ino);
    },
    build: (options, kind) => withProgress(build, options, { quiet: flags.quiet || kind === 'catch-up' }),
    onBuilt(rebuild, url) {
      printRebuild(rebuild, flags);
      if (rebuild.kind !== 'first') showAddress(url);
    },
    onReady(url) {
      showAddress(url);
      say(flags, out.dim(`Watching for changes. ${HOW_TO_STOP}`));
    },
    onError: (error) => printDiagnostics(toDiagnostics(error), { root }),
  });
  await stopped;
  await watcher.close();
  // The shell gets a fresh line after the ^C.
  if (isInteractive(process.stdout) && !flags.quiet) process.stdout.write('\n');
};
