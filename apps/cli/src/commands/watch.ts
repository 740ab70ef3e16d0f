import fs from 'node:fs';
import path from 'node:path';
import { basePathOf } from '@millrace/core';
import { toDiagnostics } from '@millrace/core/run';
import { type Outcome, type Round, rebuildOnChange } from '@millrace/dev-server';
import {
  type BuildOptions,
  type BuildResult,
  isIgnoredName,
  lastDefaultOutput,
  rootOf,
} from '@millrace/engine';
import { buildOptionsOf } from '../arguments.ts';
import { EXIT, type Run } from '../commands.ts';
import type { Flags } from '../flags.ts';
import { runBuild } from '../run-build.ts';
import { startServer, untilStopped } from '../serving.ts';
import { codeFrame } from '../terminal/code-frame.ts';
import { printDiagnostics } from '../terminal/diagnostics.ts';
import { WatchLog } from '../terminal/watch-log.ts';

/** The browser shows no more errors than this. */
const MOST_FRAMES = 50;

function optionsFor(round: Round, given: BuildOptions): BuildOptions {
  return {
    ...given,
    clean: given.clean && round.kind === 'first',
    lag: round.mayLag,
    changed: round.changed,
    signal: round.signal,
    onLoaded: ({ output, site }) => round.willWrite({ folder: output, basePath: basePathOf(site.url) }),
  };
}

/** For a rebuild, the time is what the writer waited: up to the reload. */
async function buildRound(round: Round, given: BuildOptions, flags: Flags): Promise<BuildResult> {
  const start = performance.now();
  let waited: number | undefined;
  const onCommit = (paths: string[]): Promise<void> => {
    if (round.kind === 'change') waited = performance.now() - start;
    return round.didWrite(paths);
  };
  const quiet = flags.quiet || round.kind === 'catch-up';
  const result = await runBuild({ ...optionsFor(round, given), onCommit }, { ...flags, quiet });
  return { ...result, ms: waited ?? result.ms };
}

function outcomeOf({ ok, errors, lagging, watched }: BuildResult, root: string): Outcome {
  const faulty = errors.flatMap(({ file }) => (file ? path.resolve(root, file) : []));
  return {
    errors: errors.map((error, index) => ({
      ...error,
      frame: index < MOST_FRAMES ? codeFrame(error, root) : undefined,
    })),
    lagging,
    // A failed build has not read all that it would, so the cure may come from anywhere in the project.
    watched: ok ? watched : () => [root, ...watched(), ...faulty],
  };
}

/** Tests for the files that this process prints to. Among the sources, one would cause rebuilds without end. */
function ownLogTest(): (file: string) => boolean {
  const logs = [1, 2].map((descriptor) => fs.fstatSync(descriptor)).filter((stats) => stats.isFile());
  return (file) => {
    const stats = logs.length > 0 && fs.existsSync(file) && fs.statSync(file, { throwIfNoEntry: false });
    return !!stats && logs.some(({ dev, ino }) => dev === stats.dev && ino === stats.ino);
  };
}

export const run: Run = async ({ operands, flags }) => {
  const options = buildOptionsOf(operands[0], flags);
  const root = rootOf(options);
  const folder = options.output ?? lastDefaultOutput(root);
  const server = flags['no-serve'] ? undefined : await startServer({ folder, liveReload: true }, flags);
  const log = new WatchLog(root, flags);
  const isOwnLog = ownLogTest();
  const stopped = untilStopped();
  let isStopping = false;

  const loop = rebuildOnChange({
    server,
    roots: [path.join(root, '*')],
    ignore: (file) => isIgnoredName(path.basename(file)) || isOwnLog(file),
    onError: (error) => printDiagnostics(toDiagnostics(error), { root }),
    async build(round) {
      const result = await buildRound(round, options, flags);
      // What an earlier run left there is the last good site, even if this build could not start.
      if (round.kind === 'first' && result.output)
        server?.update({ folder: result.output, basePath: basePathOf(result.siteUrl) });
      log.built(round, result);
      if (round.kind !== 'first') log.address(server?.url);
      return outcomeOf(result, root);
    },
  });
  loop.ready.then(() => isStopping || log.watching(server?.url));

  await stopped;
  isStopping = true;
  await Promise.all([loop.close(), server?.close()]);
  log.stopped();
  return EXIT.done;
};
