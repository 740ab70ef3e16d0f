import fs from 'node:fs';
import path from 'node:path';
import { KEPT_FOLDER, STATE_FOLDER } from '@millrace/project';
import { ensureStateFolder } from './lock.ts';

/**
 * Where files go that would otherwise be lost. People delete the state folder as a cache,
 * so what may be the only copy of someone's own file lies outside it.
 */
const SHELVES = { edited: `${STATE_FOLDER}/edited`, foreign: KEPT_FOLDER };

export type Shelf = keyof typeof SHELVES;

/** A new numbered folder each time, so that no kept file takes the place of another. */
function newLot(root: string, shelf: Shelf): string {
  if (shelf === 'edited') ensureStateFolder(root);
  fs.mkdirSync(path.join(root, SHELVES[shelf]), { recursive: true });
  const taken = fs.readdirSync(path.join(root, SHELVES[shelf])).filter((name) => /^\d{1,9}$/.test(name));
  for (let number = taken.reduce((most, name) => Math.max(most, Number(name)), 0) + 1; ; number++) {
    const lot = `${SHELVES[shelf]}/${number}`;
    if (fs.mkdirSync(path.join(root, lot), { recursive: true })) return lot;
  }
}

function duplicate(from: string, to: string): void {
  const stats = fs.lstatSync(from);
  fs.mkdirSync(path.dirname(to), { recursive: true });
  if (stats.isSymbolicLink()) {
    fs.symlinkSync(path.resolve(fs.realpathSync.native(path.dirname(from)), fs.readlinkSync(from)), to);
    return;
  }
  try {
    // A hard link takes no time or room. A file that has other names could still be changed through them.
    if (stats.nlink === 1 || !stats.isFile()) {
      fs.linkSync(from, to);
      return;
    }
  } catch (error) {
    if (!stats.isFile()) throw error;
  }
  fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE);
  fs.utimesSync(to, stats.atime, stats.mtime);
}

/**
 * Keeps files of a folder under their paths in a new one, and returns its path in the project.
 * The originals stay until the caller removes them or renames others over them; it must not write into them.
 */
export function keepFiles(root: string, shelf: Shelf, folder: string, files: string[]): string {
  const lot = newLot(root, shelf);
  for (const file of files) duplicate(path.join(folder, file), path.join(root, lot, file));
  return lot;
}
