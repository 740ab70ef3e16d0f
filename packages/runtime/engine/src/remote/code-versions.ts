import path from 'node:path';
import { manifestIn } from '@millrace/core/run';
import type { PackageDigests } from '../cache/package-digests.ts';
import { splitFact } from '../cache/reads.ts';
import type { LoadedStep } from '../plan/load-step.ts';

/** By package name. */
export type CodeVersions = Record<string, string>;

/**
 * The Millrace packages behind built-in steps, and the libraries that those use directly. The cache's own
 * digests would not do: they cover native binaries, which differ between systems.
 */
export function codeVersionsOf(
  steps: readonly LoadedStep[],
  root: string,
  packages: PackageDigests,
): CodeVersions {
  const folders = new Set(
    steps
      .flatMap((step) => [...(step.code?.facts ?? [])].map(splitFact))
      .flatMap(({ kind, argument }) => (kind === 'package' ? path.resolve(root, argument) : [])),
  );
  for (const folder of folders) packages.of(folder);
  const digests = packages.used;
  const versions: CodeVersions = {};
  for (const folder of folders) {
    const { name = '', version = '' } = manifestIn(folder);
    const digest = name.startsWith('@millrace/') ? digests[folder] : undefined;
    // Installs from different commits have the same version.
    versions[name] = digest ? `${version} (code ${digest.own.slice(0, 8)})` : version;
    for (const needed of digest?.needs ?? []) folders.add(needed);
  }
  return versions;
}

export function describeMismatch(worker: CodeVersions, build: CodeVersions): string | undefined {
  const name = Object.keys({ ...build, ...worker }).find((each) => worker[each] !== build[each]);
  return name && `it has ${name} ${worker[name] ?? 'missing'}, and the build has ${build[name] ?? 'none'}`;
}
