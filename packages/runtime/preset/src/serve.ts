import fs from 'node:fs';
import path from 'node:path';
import { basePathOf, SiteError } from '@millrace/core';
import { type DevServer, type ServedSite, type ServeOptions, serve } from '@millrace/dev-server';
import { lastDefaultOutput, loadProject, rootOf, UsageError } from '@millrace/engine';
import { isFolder } from '@millrace/project';
import { type SiteOptions, toolboxFor } from './toolbox.ts';

export type Address = Pick<ServeOptions, 'host' | 'port'>;

/** A built site can be served without its sources: as `--output`, as `public`, or as the folder itself. */
async function findSite(options: SiteOptions): Promise<ServedSite> {
  const root = rootOf(options);
  try {
    const { output, site } = await loadProject(options, toolboxFor(options));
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
export async function checkAddress(address: Address): Promise<void> {
  await (await serve({ ...address, folder: 'public' })).close();
}

/** Serves the output as it is. */
export async function serveSite(
  options: SiteOptions,
  address: Address,
): Promise<{ folder: string; server: DevServer }> {
  const site = await findSite(options);
  if (!isFolder(site.folder)) {
    throw new SiteError({
      message: `There is no site in "${path.relative('.', site.folder)}" yet.`,
      remedy: 'Run "ssg build" first, or "ssg watch", which builds and serves.',
    });
  }
  return { folder: site.folder, server: await serve({ ...site, ...address }) };
}
