import fs from 'node:fs';
import path from 'node:path';
import { packageFolderOf } from '../package-folder.ts';

export interface Package {
  folder: string;
  name: string;
  /** One of Millrace's, which read only through their context. */
  isOwn: boolean;
  dependencies: string[];
  /** Optional dependencies are how native code is shipped. */
  mayBeNative: boolean;
}

const byFolder = new Map<string, Package>();

function readPackage(folder: string): Package {
  let manifest: Record<string, unknown> = {};
  try {
    manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  } catch {
    // A folder of loose files counts as a package that declares nothing.
  }
  const name = String(manifest.name ?? path.basename(folder));
  const lists = [manifest.dependencies, manifest.optionalDependencies, manifest.peerDependencies];
  return {
    folder,
    name,
    isOwn: name.startsWith('@millrace/'),
    dependencies: lists.flatMap((list) => Object.keys(list ?? {})),
    mayBeNative: Object.keys(manifest.optionalDependencies ?? {}).length > 0,
  };
}

export function packageOf(file: string): Package {
  let found = byFolder.get(path.dirname(file));
  if (!found) {
    const folder = packageFolderOf(file);
    found = byFolder.get(folder) ?? readPackage(folder);
    byFolder.set(path.dirname(file), found).set(folder, found);
  }
  return found;
}

function findDependency(name: string, from: string): Package | undefined {
  const manifest = path.join(from, 'node_modules', name, 'package.json');
  if (fs.existsSync(manifest)) return packageOf(fs.realpathSync(manifest));
  return path.dirname(from) === from ? undefined : findDependency(name, path.dirname(from));
}

const ownLibraries = new Set<Package>();
const searched = new Set<Package>();

/** Whether it is a library that Millrace may have loaded for itself, and that reads nothing unseen. */
export function isPlainLibrary(wanted: Package): boolean {
  // graceful-fs keeps a copy of the functions of node:fs from before they were watched.
  if (wanted.mayBeNative || wanted.name === 'graceful-fs') return false;
  for (const each of byFolder.values()) if (each.isOwn) ownLibraries.add(each);
  for (const each of ownLibraries) {
    if (ownLibraries.has(wanted)) break;
    if (searched.has(each)) continue;
    searched.add(each);
    for (const name of each.dependencies) ownLibraries.add(findDependency(name, each.folder) ?? each);
  }
  return ownLibraries.has(wanted);
}
