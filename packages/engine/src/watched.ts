import path from 'node:path';
import { folderOf } from '@millrace/core';
import { splitFact } from './cache/facts.ts';

/** The files and folders behind some facts, as absolute paths, without those that lie in a folder of `covered`. */
export function watchedPaths(root: string, covered: string[], factKeys: Iterable<string>): string[] {
  const paths = new Set(covered);
  for (const key of factKeys) {
    const [kind, argument] = splitFact(key);
    if (kind === 'file' || kind === 'folder') paths.add(argument);
    // The project's top is watched for its own files anyway.
    else if (kind === 'named' && argument.includes('/')) paths.add(folderOf(argument));
  }
  const isCovered = (file: string): boolean =>
    !file.startsWith('..') &&
    covered.some((folder) => folder !== file && (folder === '' || file.startsWith(`${folder}/`)));
  return [...paths].filter((file) => !isCovered(file)).map((file) => path.resolve(root, file));
}
