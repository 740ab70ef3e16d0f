import { createRequire } from 'node:module';
import { isAbsolute, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type Context,
  compilePatterns,
  folderOf,
  joinPath,
  nameOf,
  projectPath,
  SiteError,
  withoutExtension,
} from '@millrace/core';
import type { Options } from './options.ts';

/** In order of preference, where several files have one name. */
const ENDINGS = ['.liquid', '.html', '.htm', '.tsx', '.ts', '.jsx', '.js'];

export const isScript = (path: string): boolean => /\.[jt]sx?$/i.test(path);

function themeFolder(theme: string, context: Context): string {
  const exists = (folder: string): boolean => context.listFolder(folder).length > 0;
  const isPath = isAbsolute(theme) || theme.startsWith('.');
  const homes = [join(context.root, 'package.json'), import.meta.url];
  const packages = isPath ? [] : homes.flatMap((home) => createRequire(home).resolve.paths(theme) ?? []);
  // Millrace's own packages lie side by side, also where none of them is in a `node_modules` above this one.
  const [, sibling] = /^@millrace\/([\w-]+)$/.exec(theme) ?? [];
  const siblings = sibling ? [fileURLToPath(new URL(`../../${sibling}`, import.meta.url))] : [];
  const installed = [...packages.map((folder) => join(folder, theme)), ...siblings].find(exists);
  const folder = installed ?? theme;
  if (!exists(folder)) {
    throw new SiteError({
      message: `Cannot find the theme "${theme}".`,
      remedy: 'Install the package, or give the path of a folder.',
    });
  }
  const names = context.listFolder(folder);
  if (names.includes('package.json') && (installed || isAbsolute(theme))) context.usesPackage(folder);
  return projectPath(context.root, names.includes('layouts/') ? join(folder, 'layouts') : folder);
}

/** The site's own layout folders. */
export function ownFolders(context: Context<Options>): string[] {
  return [context.options.layouts].flat().map((folder) => projectPath(context.root, folder));
}

/** Every folder that is searched, the theme's last. */
export function allFolders(outer: Context<Options>): string[] {
  return outer.memo('folders', (context) => {
    const { theme } = context.options;
    return [...ownFolders(context), ...(theme ? [themeFolder(theme, context)] : [])];
  });
}

/** The files that a path can mean, written with or without its ending, in any letter case. */
export function filesAt(path: string, context: Context): string[] {
  const wanted = ['', ...ENDINGS].map((ending) => (path + ending).toLowerCase());
  const found = [...context.filesNamed(withoutExtension(path)), ...context.filesNamed(path)];
  return [...new Set(wanted.flatMap((name) => found.filter((file) => file.toLowerCase() === name)))];
}

export function isLayoutFile(path: string): boolean {
  return ENDINGS.some((ending) => path.toLowerCase().endsWith(ending)) && !path.endsWith('.d.ts');
}

function withoutIgnored(files: string[], context: Context): string[] {
  const { ignore = [] } = context.options as Partial<Options>;
  const isIgnored = ignore.length > 0 && compilePatterns(ignore);
  return isIgnored ? files.filter((file) => !isIgnored(file)) : files;
}

/** The files that a name written in the file `from` can mean, best first. */
export function candidatesFor(name: string, from: string, folders: string[], context: Context): string[] {
  const typed = name.replaceAll('\\', '/');
  const isRelative = /^\.\.?\//.test(typed);
  return (isRelative ? [folderOf(from)] : folders).flatMap((folder) => {
    const path = posix.join(folder || '.', typed);
    // A name may come from a page's front matter, and must not publish files from elsewhere on the machine.
    const isInside = !path.startsWith('../') || folders.some((each) => path.startsWith(`${each}/`));
    return isInside ? withoutIgnored(filesAt(path, context), context) : [];
  });
}

/** The names of the layouts in some folders. */
export function namesIn(folders: string[], context: Context): string[] {
  const files = folders.flatMap((folder) => context.listFolder(folder).map((name) => joinPath(folder, name)));
  return [
    ...new Set(
      withoutIgnored(files, context)
        .filter(isLayoutFile)
        .map((file) => withoutExtension(nameOf(file))),
    ),
  ];
}
