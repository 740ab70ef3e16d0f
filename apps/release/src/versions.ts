import type { Package } from './workspace.ts';

export const BUMPS = ['patch', 'minor', 'major'] as const;
export type Bump = (typeof BUMPS)[number];

function bumped(version: string, bump: Bump): string {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map(Number);
  if (bump === 'major') return `${major + 1}.0.0`;
  return bump === 'minor' ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`;
}

/** The smallest bump that leaves the range `^version`. */
function breakingBump(version: string): Bump {
  if (version.startsWith('0.0.')) return 'patch';
  return version.startsWith('0.') ? 'minor' : 'major';
}

/**
 * The new version of each package that a release changes. When a package leaves its dependants' range,
 * they take a breaking bump too: were it a patch, an old `cli` could be installed with two versions of `core`.
 */
export function planVersions(packages: Package[], chosen: Package[], bump: Bump): Map<Package, string> {
  const plan = new Map<Package, string>();
  const broken = new Set<Package>();
  const raise = (one: Package, by: Bump): void => {
    if (broken.has(one)) return;
    const { name, version } = one.manifest;
    plan.set(one, bumped(version, by));
    if (BUMPS.indexOf(by) < BUMPS.indexOf(breakingBump(version))) return;
    broken.add(one);
    for (const other of packages) {
      const { dependencies, optionalDependencies, peerDependencies } = other.manifest;
      if (!(name in { ...dependencies, ...optionalDependencies, ...peerDependencies })) continue;
      const least = breakingBump(other.manifest.version);
      const isLarger = chosen.includes(other) && BUMPS.indexOf(bump) > BUMPS.indexOf(least);
      raise(other, isLarger ? bump : least);
    }
  };
  for (const one of chosen) raise(one, bump);
  return plan;
}
