/** Makes `node:fs` behave, below one folder, as the disks of macOS and Windows do. */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';

const ONE_PATH = 'access lstat mkdir open readdir readFile rm rmdir stat unlink utimes writeFile'.split(' ');
const TWO_PATHS = ['copyFile', 'cp', 'link', 'rename'];
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|[<>:"|?*]|[. ]$/i;

const fold = (name) => name.normalize().toLowerCase();
const fault = (code, file) => Object.assign(new Error(`${code}: ${file}`), { code, path: file });

/**
 * Runs `work` with names below `root` blind to case and Unicode form. With `windows`, reserved names fail and
 * `process.platform` says so. A rename fails while `isHeld(target)`. Threads and child processes see the real disk.
 */
export async function onForeignDisk(root, { windows = false, isHeld = () => false }, work) {
  const { readdirSync, existsSync, renameSync } = fs;
  const namesIn = (folder) => {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  };
  function real(file) {
    if (typeof file !== 'string' || !file.startsWith(`${root}/`) || existsSync(file)) return file;
    const [folder, name] = [real(path.dirname(file)), path.basename(file)];
    if (windows && RESERVED.test(name)) throw fault('ENOENT', file);
    return path.join(folder, namesIn(folder).find((each) => fold(each) === fold(name)) ?? name);
  }
  const undo = [];
  function replace(owner, name, value) {
    const before = Object.getOwnPropertyDescriptor(owner, name);
    undo.unshift(() => Object.defineProperty(owner, name, before));
    Object.defineProperty(owner, name, { value, configurable: true, writable: true });
  }
  for (const base of [...ONE_PATH, ...TWO_PATHS, 'exists']) {
    const count = TWO_PATHS.includes(base) ? 2 : 1;
    for (const [owner, name] of [
      [fs, `${base}Sync`],
      [fs, base],
      [fs.promises, base],
    ]) {
      const original = owner[name];
      if (original)
        replace(owner, name, (...args) => original(...args.map((arg, at) => (at < count ? real(arg) : arg))));
    }
  }
  replace(fs, 'renameSync', (from, to) => {
    if (isHeld(to)) throw fault('EPERM', to);
    const [source, target] = [real(from), real(to)];
    // Only a rename of the very same entry changes how it is spelt.
    renameSync(source, source === target ? path.join(path.dirname(target), path.basename(to)) : target);
  });
  if (windows) replace(process, 'platform', 'win32');
  syncBuiltinESMExports();
  try {
    return await work();
  } finally {
    for (const step of undo) step();
    syncBuiltinESMExports();
  }
}
