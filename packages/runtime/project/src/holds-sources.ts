import fs from 'node:fs';
import path from 'node:path';
import { isMarkdown } from '@millrace/pages';

/** Whether a folder has Markdown in it, other than paperwork. */
export function holdsSources(folder: string): boolean {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .some((entry) =>
      entry.isDirectory()
        ? entry.name[0] !== '.' && holdsSources(path.join(folder, entry.name))
        : isMarkdown(entry.name) && !/^(?:readme|license)\./i.test(entry.name),
    );
}
