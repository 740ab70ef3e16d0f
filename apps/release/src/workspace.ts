import fs from 'node:fs';
import path from 'node:path';
import { Refusal } from './programs.ts';

type Ranges = Record<string, string>;

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  exports?: Record<string, unknown>;
  dependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
}

export interface Package {
  folder: string;
  manifest: Manifest;
}

export const SCOPE = '@millrace/';

export function readPackages(repository: string): Package[] {
  return ['packages/libraries', 'packages/processors', 'packages/runtime', 'apps']
    .flatMap((group) => fs.readdirSync(path.join(repository, group)).map((name) => `${group}/${name}`))
    .sort()
    .map((name) => path.join(repository, name))
    .filter((folder) => fs.existsSync(path.join(folder, 'package.json')))
    .map((folder) => ({
      folder,
      manifest: JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')),
    }));
}

export function readPublicPackages(repository: string): Package[] {
  return readPackages(repository).filter(({ manifest }) => !manifest.private);
}

/** The packages with these names, with or without the scope. No name means all. */
export function select(packages: Package[], names: string[]): Package[] {
  if (names.length === 0) return packages;
  return names.map((name) => {
    const found = packages.find(({ manifest }) => [name, SCOPE + name].includes(manifest.name));
    if (found) return found;
    const known = packages.map(({ manifest }) => manifest.name.slice(SCOPE.length));
    throw new Refusal(`There is no public package "${name}". Choose from: ${known.join(', ')}.`);
  });
}

/** The chosen packages and all that an install of them brings, each after its dependencies. */
export function withDependencies(packages: Package[], chosen: Package[]): Package[] {
  const ordered = new Set<Package>();
  const visit = (one: Package): void => {
    if (ordered.has(one)) return;
    const needed = { ...one.manifest.dependencies, ...one.manifest.optionalDependencies };
    for (const other of packages) if (other.manifest.name in needed) visit(other);
    ordered.add(one);
  };
  chosen.forEach(visit);
  return [...ordered];
}
