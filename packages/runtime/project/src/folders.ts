import fs from 'node:fs';
import path from 'node:path';
import { isMarkdown } from '@millrace/pages';

export const isFolder = (file: string): boolean =>
  !!fs.statSync(file, { throwIfNoEntry: false })?.isDirectory();

export const namesIn = (folder: string): string[] => (isFolder(folder) ? fs.readdirSync(folder) : []);

/** Whether a folder has Markdown in it, other than paperwork. */
export function holdsSources(folder: string): boolean {
  const isSource = (entry: fs.Dirent): boolean =>
    entry.isDirectory()
      ? entry.name[0] !== '.' && holdsSources(path.join(folder, entry.name))
      : isMarkdown(entry.name) && !/^(?:readme|license)\./i.test(entry.name);
  return fs.readdirSync(folder, { withFileTypes: true }).some(isSource);
}
