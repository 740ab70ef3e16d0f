import fs from 'node:fs';
import path from 'node:path';
import { foldedPath, folderOf, nameOf, orUndefined } from '@millrace/core';
import { statOf } from '../cache/stat-keys.ts';

const WAITS_MS = [5, 20, 50, 100, 200, 400, 800];

/** On Windows a virus scanner, an indexer or a server may hold a file for a moment. */
export function patiently(change: () => void): void {
  for (const wait of WAITS_MS) {
    try {
      change();
      return;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'EPERM' && code !== 'EBUSY' && !(code === 'EACCES' && process.platform === 'win32'))
        throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  change();
}

/** Puts a file or folder in the place of what is there. */
export function rename(from: string, to: string): void {
  if (!statOf(to, fs.lstatSync)?.isDirectory()) patiently(() => fs.renameSync(from, to));
  else if (statOf(from)?.isFile()) {
    // All files in it were stale and are gone; empty folders may be left.
    for (const inner of fs.readdirSync(to, { recursive: true }).reverse())
      fs.rmdirSync(path.join(to, String(inner)));
    fs.rmdirSync(to);
    rename(from, to);
  } else {
    // Where names ignore case, the folder may have arrived a moment ago in another spelling.
    for (const name of fs.readdirSync(from)) rename(path.join(from, name), path.join(to, name));
  }
}

function foldersAbove(files: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const file of files)
    for (let folder = folderOf(file); folder && !folders.has(folder); folder = folderOf(folder))
      folders.add(folder);
  return folders;
}

/** Where names ignore case, new files land in a folder of the old spelling, which a host would not find. */
export function respellFolders(root: string, written: string[], stale: Set<string>): void {
  const old = new Set([...foldersAbove(stale)].map(foldedPath));
  for (const folder of old.size > 0 ? foldersAbove(written) : []) {
    if (!old.has(foldedPath(folder))) continue;
    const [parent, name] = [path.join(root, folderOf(folder)), nameOf(folder)];
    const names = orUndefined(() => fs.readdirSync(parent)) ?? [];
    const found = !names.includes(name) && names.find((each) => foldedPath(each) === foldedPath(name));
    if (found) patiently(() => fs.renameSync(path.join(parent, found), path.join(parent, name)));
  }
}
