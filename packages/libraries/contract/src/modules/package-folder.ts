import fs from 'node:fs';
import path from 'node:path';
import { orUndefined } from '@millrace/text';

export interface Manifest {
  name?: string;
  version?: string;
  files?: string[];
  dependencies?: object;
  devDependencies?: object;
  optionalDependencies?: object;
  peerDependencies?: object;
}

/** A folder of loose files counts as a package that declares nothing. */
export function manifestIn(folder: string): Manifest {
  const file = path.join(folder, 'package.json');
  return (fs.existsSync(file) && orUndefined(() => JSON.parse(fs.readFileSync(file, 'utf8')))) || {};
}

export const dependenciesOf = (manifest: Manifest): string[] =>
  Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies });

/** The path of a dependency's manifest, as Node would find it from a folder. */
export function findDependency(name: string, from: string): string | undefined {
  const manifest = path.join(from, 'node_modules', name, 'package.json');
  if (path.basename(from) !== 'node_modules' && fs.existsSync(manifest)) return manifest;
  return path.dirname(from) === from ? undefined : findDependency(name, path.dirname(from));
}

/** The folder of the package that a file belongs to. */
export function packageFolderOf(file: string): string {
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    if (manifestIn(folder).name) return folder;
    if (folder === path.dirname(folder)) return path.dirname(file);
  }
}
