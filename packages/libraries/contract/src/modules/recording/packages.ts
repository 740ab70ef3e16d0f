import fs from 'node:fs';
import path from 'node:path';
import { remembered } from '@millrace/text';
import { dependenciesOf, findDependency, manifestIn, packageFolderOf } from '../package-folder.ts';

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
  const manifest = manifestIn(folder);
  const name = String(manifest.name ?? path.basename(folder));
  return {
    folder,
    name,
    isOwn: name.startsWith('@millrace/'),
    dependencies: dependenciesOf(manifest),
    mayBeNative: Object.keys(manifest.optionalDependencies ?? {}).length > 0,
  };
}

export function packageOf(file: string): Package {
  return remembered(byFolder, path.dirname(file), () => {
    const folder = packageFolderOf(file);
    return remembered(byFolder, folder, () => readPackage(folder));
  });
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
    for (const manifest of each.dependencies.flatMap((name) => findDependency(name, each.folder) ?? []))
      ownLibraries.add(packageOf(fs.realpathSync(manifest)));
  }
  return ownLibraries.has(wanted);
}
