import fs from 'node:fs';
import path from 'node:path';
import { splitFact } from '../cache/facts.ts';
import type { PackagePrints } from '../cache/package-prints.ts';
import type { LoadedStep } from '../plan/load-step.ts';

/** By package name. */
export type CodeVersions = Record<string, string>;

/**
 * The Millrace packages behind built-in steps, and the libraries that those use directly. The cache's own
 * prints would not do: they cover native binaries, which differ between systems.
 */
export function codeVersionsOf(
  steps: readonly LoadedStep[],
  root: string,
  packages: PackagePrints,
): CodeVersions {
  const folders = new Set(
    steps
      .flatMap((step) => [...(step.code?.facts ?? [])].map(splitFact))
      .flatMap(([kind, folder]) => (kind === 'package' ? path.resolve(root, folder) : [])),
  );
  for (const folder of folders) packages.of(folder);
  const prints = packages.toStored();
  const versions: CodeVersions = {};
  for (const folder of folders) {
    const { name, version } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const print = name.startsWith('@millrace/') ? prints[folder] : undefined;
    // Installs from different commits have the same version.
    versions[name] = print ? `${version} (code ${print.own.slice(0, 8)})` : version;
    for (const needed of print?.needs ?? []) folders.add(needed);
  }
  return versions;
}

export function describeMismatch(worker: CodeVersions, build: CodeVersions): string | undefined {
  const name = Object.keys({ ...build, ...worker }).find((each) => worker[each] !== build[each]);
  return name && `it has ${name} ${worker[name] ?? 'missing'}, and the build has ${build[name] ?? 'none'}`;
}
