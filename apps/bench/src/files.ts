import fs from 'node:fs';
import path from 'node:path';

/** The files below a folder, as sorted relative paths with forward slashes. None if it is no folder. */
export function listFiles(folder: string): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'))
    .sort();
}

/** The room that a folder takes, as `du` counts it: a small file fills a whole block. */
export function megabytesOnDisk(folder: string): number {
  const entries = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const blocks = entries.reduce((sum, name) => sum + fs.lstatSync(path.join(folder, name)).blocks, 0);
  return (blocks * 512) / 1e6;
}
