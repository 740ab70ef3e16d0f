import fs from 'node:fs';
import path from 'node:path';
import { basePathOf, SiteError } from '@millrace/core';
import type { ServedSite } from '@millrace/dev-server';
import { lastDefaultOutput, loadProject, type ProjectOptions, rootOf, UsageError } from '@millrace/engine';
import { buildOptionsOf } from '../arguments.ts';
import { EXIT, type Run } from '../commands.ts';
import type { Flags } from '../flags.ts';
import { startServer, untilStopped } from '../serving.ts';
import { shownPath } from '../terminal/style.ts';
import { printServing } from '../terminal/watch-log.ts';
import { toolbox } from '../toolbox.ts';

/** A built site can be served without its sources: as `--output`, as `public`, or as the folder itself. */
async function findSite(options: ProjectOptions): Promise<ServedSite> {
  const root = rootOf(options);
  try {
    const { output, site } = await loadProject(options, toolbox);
    const isBuiltSite = !options.output && !fs.existsSync(output) && isBareSite(root);
    return isBuiltSite ? { folder: root } : { folder: output, basePath: basePathOf(site.url) };
  } catch (error) {
    const hasNoSources = error instanceof UsageError && error.problems.every(({ file }) => !file);
    const folder = options.output ?? [lastDefaultOutput(root), root].find(holdsHomePage);
    if (hasNoSources && folder) return { folder };
    throw error;
  }
}

function holdsHomePage(folder: string): boolean {
  return fs.existsSync(path.join(folder, 'index.html'));
}

function isBareSite(folder: string): boolean {
  return holdsHomePage(folder) && !fs.readdirSync(folder).some((name) => /^ssg\.|\.md$/i.test(name));
}

/** Throws if the address cannot be served on, which is better learnt before a long build than after it. */
export async function checkAddress(flags: Flags): Promise<void> {
  await (await startServer({ folder: 'public' }, flags)).close();
}

export const run: Run = async ({ operands, flags }) => {
  const site = await findSite(buildOptionsOf(operands[0], flags));
  if (!fs.statSync(site.folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new SiteError({
      message: `There is no site in "${shownPath(site.folder)}" yet.`,
      remedy: 'Run "ssg build" first, or "ssg watch", which builds and serves.',
    });
  }
  const server = await startServer(site, flags);
  const stopped = untilStopped();
  printServing(site.folder, server.url, flags);
  await stopped;
  await server.close();
  return EXIT.done;
};
