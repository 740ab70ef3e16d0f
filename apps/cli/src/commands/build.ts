import v8 from 'node:v8';
import type { BuildResult } from '@millrace/engine';
import { build, buildWithQueue, checkAddress, planBuilds, type SiteOptions } from '@millrace/preset';
import { addressOf } from '../arguments.ts';
import { exitCodeOf, type Run } from '../commands.ts';
import { notCarriedOver, printAccount } from '../terminal/account.ts';
import { printWarning } from '../terminal/diagnostics.ts';
import { withProgress } from '../terminal/progress.ts';
import { printJson, printProblems, printSummary } from '../terminal/summary.ts';

async function buildQueued(options: SiteOptions, url: string): Promise<BuildResult> {
  const [{ stoppable }, { version }] = await Promise.all([import('../signals.ts'), import('./version.ts')]);
  const queue = { url, version, load: () => import('@millrace/queue'), onWarning: printWarning };
  return stoppable((signal) => buildWithQueue({ ...options, signal }, queue));
}

const SHORT_BUILD_MS = 2000;

function optimiseLess(): void {
  // A build is over before inlining repays the cores that compiling it takes from the threads.
  v8.setFlagsFromString('--no-turbo-inlining');
  // So is a short one before optimising warm code does. Later versions have a quick compiler for that, and not this flag.
  if (!process.versions.node.startsWith('20.')) return;
  v8.setFlagsFromString('--interrupt-budget=500000');
  setTimeout(() => v8.setFlagsFromString('--interrupt-budget=67584'), SHORT_BUILD_MS).unref();
}

export const run: Run = async ({ site, flags }) => {
  if (flags.serve) await checkAddress(addressOf(flags));
  optimiseLess();
  const { builds, serve } = await planBuilds(site);
  const { queue } = flags;
  for (const each of builds) {
    const result = await withProgress(queue ? (given) => buildQueued(given, queue) : build, each, flags);
    const later = new Set(notCarriedOver(result, flags));
    printProblems({ ...result, warnings: result.warnings.filter((warning) => !later.has(warning)) }, flags);
    (flags.json ? printJson : printSummary)(result, flags);
    printAccount(result, flags);
    if (!result.ok) return exitCodeOf(result);
  }
  const served = { site: { ...site, output: site.output ?? serve }, operands: [], flags };
  return flags.serve || serve ? (await import('./serve.ts')).run(served) : undefined;
};
