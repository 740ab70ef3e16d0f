import path from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './bundle.ts';
import { Refusal } from './programs.ts';
import { release } from './release.ts';
import { packTarballs, removeTarballs } from './tarballs.ts';
import { BUMPS } from './versions.ts';
import { readPublicPackages, select, withDependencies } from './workspace.ts';

const USAGE = `Usage:
  pnpm release <patch|minor|major|current> [package…] --registry URL [--dry-run]
  pnpm tarballs [package…] [--out FOLDER]`;

// pnpm runs the root's scripts in the root.
const repository = process.cwd();

function runRelease(args: string[]): void {
  const options = { registry: { type: 'string' }, 'dry-run': { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [word, ...names] = positionals;
  const bump = [...BUMPS, 'current' as const].find((known) => known === word);
  if (!bump) throw new Refusal(USAGE);
  // There is no default, so that nothing is ever published to a place that nobody named.
  const { registry = '' } = values;
  if (!/^https?:\/\//.test(registry) || !URL.canParse(registry)) {
    throw new Refusal(`Name the registry to publish to, as an http or https address.\n${USAGE}`);
  }
  release(repository, { bump, names, registry, dryRun: values['dry-run'] ?? false });
}

function runTarballs(args: string[]): void {
  const { values, positionals } = parseArgs({
    args,
    options: { out: { type: 'string' } },
    allowPositionals: true,
  });
  const packages = readPublicPackages(repository);
  const wanted = withDependencies(packages, select(packages, positionals));
  const folder = values.out
    ? path.resolve(process.env.INIT_CWD ?? '.', values.out)
    : path.join(repository, 'tarballs');
  removeTarballs(packages, folder);
  for (const tarball of packTarballs(wanted, folder).values()) console.log(tarball);
}

const [command, ...args] = process.argv.slice(2);
try {
  if (command === 'release') runRelease(args);
  else if (command === 'tarballs') runTarballs(args);
  else if (command === 'bundle') await bundle(repository);
  else throw new Refusal(USAGE);
} catch (error) {
  const isUsage = (error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS');
  if (!(error instanceof Refusal) && !isUsage) throw error;
  console.error((error as Error).message + (isUsage ? `\n${USAGE}` : ''));
  process.exitCode = 1;
}
