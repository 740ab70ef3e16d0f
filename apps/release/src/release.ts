import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Refusal, run } from './programs.ts';
import { Registry } from './registry.ts';
import { packTarballs } from './tarballs.ts';
import { type Bump, planVersions } from './versions.ts';
import { type Package, readPublicPackages, select, withDependencies } from './workspace.ts';

export interface Release {
  /** `current` publishes the versions that the manifests already have. */
  bump: Bump | 'current';
  names: string[];
  registry: string;
  dryRun: boolean;
}

const tagOf = ({ manifest }: Package): string => `${manifest.name}@${manifest.version}`;

function commitVersions(repository: string, changed: Package[]): void {
  const git = (...args: string[]): string => run('git', args, { cwd: repository });
  const files = changed.map(({ folder, manifest }) => {
    const file = path.join(folder, 'package.json');
    const text = fs.readFileSync(file, 'utf8');
    // Only this value changes, so that the file keeps the formatter's layout.
    fs.writeFileSync(file, text.replace(/("version":\s*")[^"]*/, `$1${manifest.version}`));
    return file;
  });
  const tags = changed.map(tagOf);
  const subject = `Release ${tags.length === 1 ? tags[0] : `${tags.length} packages`}`;
  try {
    git('commit', '--message', subject, '--message', tags.join('\n'), '--', ...files);
  } catch (error) {
    git('checkout', '--', ...files);
    throw error;
  }
}

function publish(repository: string, packages: Package[], registry: Registry): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'millrace-release-'));
  try {
    for (const [one, tarball] of packTarballs(packages, folder)) {
      registry.publish(tarball);
      const isTagged = run('git', ['tag', '--list', tagOf(one)], { cwd: repository }) !== '';
      if (!isTagged) run('git', ['tag', '--message', tagOf(one), tagOf(one)], { cwd: repository });
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const names = packages.map(({ manifest }) => manifest.name).join(' ');
    const command = `pnpm release current ${names} --registry ${registry.url}`;
    throw new Refusal(`${error.message}\nThe versions are committed. To publish the rest: ${command}`);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Raises versions, commits them, then publishes and tags whatever the registry lacks. Pushes nothing. */
export function release(repository: string, { bump, names, registry: url, dryRun }: Release): void {
  const packages = readPublicPackages(repository);
  const chosen = select(packages, names);
  const plan = bump === 'current' ? new Map<Package, string>() : planVersions(packages, chosen, bump);
  if (!dryRun && run('git', ['status', '--porcelain'], { cwd: repository }) !== '') {
    throw new Refusal(
      'The work tree has changes. Commit them first, so that each tag names what was published.',
    );
  }
  for (const [{ manifest }, version] of plan) {
    console.log(`${manifest.name} ${manifest.version} → ${version}`);
    manifest.version = version;
  }

  const registry = new Registry(url, repository);
  const missing = withDependencies(packages, [...chosen, ...plan.keys()]).filter(
    ({ manifest }) => !registry.has(manifest.name, manifest.version),
  );
  const taken = [...plan.keys()].filter((one) => !missing.includes(one));
  if (taken.length > 0) {
    throw new Refusal(
      `${url} already has ${taken.map(tagOf).join(', ')}. Pull the latest release commits first.`,
    );
  }
  if (missing.length === 0) {
    console.log(`${url} has all of these versions.`);
    return;
  }
  console.log(`${dryRun ? 'Would publish' : 'Publishing'} to ${url}: ${missing.map(tagOf).join(', ')}`);
  if (dryRun) return;
  if (plan.size > 0) commitVersions(repository, [...plan.keys()]);
  publish(repository, missing, registry);
  console.log('Now run: git push --follow-tags');
}
