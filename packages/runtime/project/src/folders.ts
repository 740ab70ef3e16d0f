import fs from 'node:fs';
import path from 'node:path';
import { orUndefined } from '@millrace/core';
import { isMarkdown } from '@millrace/pages';

export const isFolder = (file: string): boolean =>
  !!fs.statSync(file, { throwIfNoEntry: false })?.isDirectory();

export const namesIn = (folder: string): string[] => (isFolder(folder) ? fs.readdirSync(folder) : []);

export function* filesIn(
  folder: string,
  isWanted: (name: string) => boolean,
  skipped?: string,
): Generator<string> {
  // What cannot be read is no evidence.
  const entries =
    (folder !== skipped && orUndefined(() => fs.readdirSync(folder, { withFileTypes: true }))) || [];
  for (const entry of entries)
    if (!entry.isDirectory() && isWanted(entry.name)) yield path.join(folder, entry.name);
  for (const entry of entries) {
    if (entry.isDirectory() && entry.name[0] !== '.' && entry.name !== 'node_modules')
      yield* filesIn(path.join(folder, entry.name), isWanted, skipped);
  }
}

/** Whether a folder has Markdown in it, other than paperwork. */
export const holdsSources = (folder: string): boolean =>
  !filesIn(folder, (name) => isMarkdown(name) && !/^(?:readme|license)\./i.test(name)).next().done;
