import { dirname, posix, resolve } from 'node:path';
import { type Context, folderOf, isRecord, parseJson, projectPath } from '@millrace/core';
import type { Options } from './options.ts';

/** How one language names its files. */
export interface Language {
  /** The file that a path without its ending stands for. It must look through the context. */
  fileAt(path: string): string | undefined;
  /** The fields and export conditions of a package.json that name a stylesheet, best first. */
  fields: string[];
}

const STYLESHEET = /\.(?:s[ac]ss|less|css)$/i;

export function firstExisting(paths: string[], context: Context): string | undefined {
  return paths.find((path) => context.readFile(path) !== undefined);
}

function conditional(target: unknown, fields: string[]): string | undefined {
  if (typeof target === 'string') return STYLESHEET.test(target) ? target : undefined;
  const choices = isRecord(target) ? [...fields, 'default'].map((field) => target[field]) : target;
  return Array.isArray(choices) ? choices.map((each) => conditional(each, fields)).find(Boolean) : undefined;
}

function exported(exports: unknown, subpath: string, fields: string[]): string | undefined {
  if (!isRecord(exports) || !Object.keys(exports).some((key) => key.startsWith('.'))) {
    return subpath === '.' ? conditional(exports, fields) : undefined;
  }
  if (Object.hasOwn(exports, subpath)) return conditional(exports[subpath], fields);
  for (const key of Object.keys(exports).sort((a, b) => b.length - a.length)) {
    const [before = '', after] = key.split('*');
    if (after === undefined || !subpath.startsWith(before) || !subpath.endsWith(after)) continue;
    const middle = subpath.slice(before.length, subpath.length - after.length);
    return conditional(exports[key], fields)?.replaceAll('*', () => middle);
  }
  return undefined;
}

function inPackage(
  folder: string,
  subpath: string,
  language: Language,
  context: Context,
): string | undefined {
  const file = `${folder}/package.json`;
  const text = context.readText(file);
  const parsed = text === undefined ? undefined : parseJson(text, file);
  const manifest = isRecord(parsed) ? parsed : {};
  const entries = subpath === '.' ? [...language.fields, 'main'].map((field) => manifest[field]) : [];
  const named = exported(manifest.exports, subpath, language.fields) ?? conditional(entries, []);
  return (
    (named && language.fileAt(posix.join(folder, named))) || language.fileAt(posix.join(folder, subpath))
  );
}

function inNodeModules(name: string, from: string, language: Language, context: Context): string | undefined {
  const [, packageName, rest] = /^((?:@[^/]+\/)?[^./][^/]*)(.*)$/.exec(name) ?? [];
  if (!packageName) return undefined;
  for (let folder = resolve(context.root, folderOf(from)); ; folder = dirname(folder)) {
    const home = projectPath(context.root, resolve(folder, 'node_modules', packageName));
    const found = inPackage(home, `.${rest}`, language, context);
    if (found || dirname(folder) === folder) return found;
  }
}

/** Looks beside the importing file, then in the load paths, then in packages; `~` and `pkg:` mean a package. */
export function findImport(
  name: string,
  from: string,
  language: Language,
  context: Context<Options>,
): string | undefined {
  const bare = name.replace(/^(?:~|pkg:)/, '');
  for (const folder of bare === name ? [folderOf(from), ...context.options.loadPaths] : []) {
    const base = projectPath(context.root, folder);
    const found = language.fileAt(projectPath(context.root, resolve(context.root, base, name)));
    if (found) return found;
  }
  return inNodeModules(bare, from, language, context);
}
