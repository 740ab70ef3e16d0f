import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isIgnoredName } from '@millrace/engine';

const STARTER = fileURLToPath(new URL('../starter', import.meta.url));

/** What building the starter where it stands leaves behind. */
const LEFT_BEHIND = new Set(['public', '.ssg']);

/** npm packs no .gitignore, so the starter cannot hold its own. */
export const gitignoreFor = (output: string): string => `/${output}/\n/.ssg/\nnode_modules/\n`;

function filesBelow(folder: string): string[] {
  return fs
    .readdirSync(path.join(STARTER, folder), { withFileTypes: true })
    .map((entry) => ({ entry, name: path.posix.join(folder, entry.name) }))
    .filter(({ entry, name }) => !LEFT_BEHIND.has(name) && !isIgnoredName(entry.name))
    .flatMap(({ entry, name }) => (entry.isDirectory() ? filesBelow(name) : [name]));
}

/** The files of a new site, by their paths in it. */
export function starterFiles(): Map<string, Buffer> {
  const files = filesBelow('').map((name) => [name, fs.readFileSync(path.join(STARTER, name))] as const);
  return new Map(files);
}
