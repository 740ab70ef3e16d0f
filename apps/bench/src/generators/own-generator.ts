import fs from 'node:fs';
import path from 'node:path';
import { BenchError } from '../bench-error.ts';
import { versionOf } from '../processes.ts';
import type { Tool } from './generator.ts';

/** Where both tools write. A moved site may keep sources in `public`. */
export const MOVED_OUTPUT = '_site';

const KINDS = [
  {
    option: 'mkdocs',
    name: 'MkDocs',
    signs: ['mkdocs.yml', 'mkdocs.yaml'],
    args: ['build', '--site-dir', MOVED_OUTPUT],
    caches: ['.cache'],
    target: 3,
  },
  {
    option: 'jekyll',
    name: 'Jekyll',
    signs: ['_config.yml', '_config.yaml', '_config.toml'],
    args: ['build', '--destination', MOVED_OUTPUT],
    caches: ['.jekyll-cache', '.jekyll-metadata', '.sass-cache'],
    target: 1,
  },
] as const;

export type Programs = Record<(typeof KINDS)[number]['option'] | 'thumbsup', string>;

/** The generator that a site was written for, and how many times as fast as it Millrace is to be. */
export function ownGeneratorOf(folder: string, programs: Programs): Tool & { target: number } {
  const kind = KINDS.find(({ signs }) => signs.some((sign) => fs.existsSync(path.join(folder, sign))));
  if (!kind) throw new BenchError(`${folder} has no ${KINDS.map(({ signs }) => signs[0]).join(' or ')}.`);
  const { option, name, args, caches, target } = kind;
  const program = programs[option];
  const line = versionOf(
    [program, '--version'],
    `Install ${name}, or say where it is with --${option} PATH.`,
  );
  const version = /\d+\.\d+\.\d+/.exec(line)?.[0] ?? line;
  return { name: `${name} ${version}`, side: 'own', build: [program, ...args], caches: [...caches], target };
}
