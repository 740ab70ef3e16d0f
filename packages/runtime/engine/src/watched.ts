import path from 'node:path';
import { folderOf, joinPath } from '@millrace/core';
import { STATE_FOLDER } from '@millrace/project';
import { keysIn, splitFact } from './cache/reads.ts';
import type { Job } from './run/job.ts';
import { isIgnoredName } from './sources/walk.ts';

function pathBehind(factKey: string): string | undefined {
  const { kind, argument } = splitFact(factKey);
  if (kind === 'file' || kind === 'tree') return argument;
  // A folder that was only asked about must not be watched with all that is in it.
  if (kind === 'entry' || kind === 'stat') return argument && `${argument}*`;
  if (kind === 'folder' || kind === 'listing') return joinPath(argument, '*');
  if (kind === 'namesakes') return joinPath(folderOf(argument), '*');
  return kind === 'named' ? `${argument}.*` : undefined;
}

/**
 * The absolute paths of a build's folders, and of all that it read outside of those. A folder stands for all
 * in it that may be input; a final `*` stands for the entries of one folder whose names begin so.
 */
export function watchedPaths(root: string, { project, plan, reads, cache }: Partial<Job>): string[] {
  const inputs = project?.pipelines.map(({ input }) => input) ?? [];
  const covered = [...inputs, ...(plan?.reserved ?? []), project?.dataFolder ?? 'data'];
  const ofTasks = [...(cache?.stages.values() ?? [])].flatMap((memory) => keysIn(memory.reads));
  const factKeys = [...(reads?.all() ?? [])].flatMap(({ facts }) => [...facts]).concat(ofTasks);
  const prefixes = covered.map((folder) => folder && `${folder}/`);
  const isCovered = (file: string): boolean =>
    prefixes.some(
      (prefix) => file.startsWith(prefix) && !file.slice(prefix.length).split('/').some(isIgnoredName),
    );
  const paths = new Set(covered);
  for (const key of factKeys) {
    const file = pathBehind(key);
    if (file && !file.startsWith(`${STATE_FOLDER}/`) && !isCovered(file)) paths.add(file);
  }
  return [...paths].map((file) => path.resolve(root, file));
}
