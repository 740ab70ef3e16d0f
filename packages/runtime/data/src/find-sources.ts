import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Context, joinPath, type Problem, withoutExtension } from '@millrace/core';

export type Format = 'yaml' | 'json' | 'toml' | 'csv' | 'loader';

export interface Source {
  file: string;
  format: Format;
  /** The keys that lead to its value. */
  keys: string[];
}

const FORMATS: { ending: RegExp; format: Format }[] = [
  { ending: /\.ya?ml$/i, format: 'yaml' },
  { ending: /\.jsonc?$/i, format: 'json' },
  { ending: /\.toml$/i, format: 'toml' },
  { ending: /\.[ct]sv$/i, format: 'csv' },
  { ending: /\.[cm]?[jt]s$/i, format: 'loader' },
];
const NOT_DATA = /^[._]|^node_modules\/$|\.d\.[cm]?ts$/i;

/** Files that were surely meant as data get a warning; a README or a loader's database does not. */
function warnIfMeantAsData(file: string, context: Context): void {
  const message = 'This file is not read as data.';
  if (/\.(?:xlsx?|ods|numbers)$/i.test(file)) {
    context.warn({ file, message, remedy: 'Save it as CSV, or start its name with "_".' });
  } else if (/\.(?:ya?ml|json|toml|[ct]sv)\.txt$/i.test(file)) {
    context.warn({ file, message, remedy: 'Remove ".txt" from its name.' });
  }
}

/** The data files below a folder, by name. What cannot be given a key of its own goes to `problems`. */
export function findSources(top: string, context: Context, problems: Problem[]): Source[] {
  const sourcesOf = (folder: string, name: string, keys: string[], above: string[]): Source[] => {
    const file = joinPath(folder, name);
    if (name.endsWith('/')) return walk(file.slice(0, -1), keys, above);
    const format = FORMATS.find(({ ending }) => ending.test(name))?.format;
    if (!format) warnIfMeantAsData(file, context);
    return format ? [{ file, format, keys }] : [];
  };

  const walk = (folder: string, parents: string[], above: string[]): Source[] => {
    const names = context.listFolder(folder).filter((name) => !NOT_DATA.test(name));
    if (names.length === 0) return [];
    const real = realpathSync(resolve(context.root, folder));
    if (above.includes(real)) {
      problems.push({
        file: folder,
        message: 'This link leads to a folder that holds it.',
        remedy: 'Remove the link.',
      });
      return [];
    }
    const owners = new Map<string, string>();
    return names.flatMap((name) => {
      const key = (name.endsWith('/') ? name.slice(0, -1) : withoutExtension(name)).trim().normalize();
      const keys = [...parents, key];
      const sources = sourcesOf(folder, name, keys, [...above, real]);
      if (sources.length === 0) return [];
      const [file, rival] = [joinPath(folder, name), owners.get(key)];
      if (rival === undefined) {
        owners.set(key, file);
        return sources;
      }
      problems.push({
        file: rival,
        message: `Both ${rival} and ${file} would be data.${keys.join('.')}.`,
        remedy: 'Rename one of them, or start its name with "_".',
      });
      return [];
    });
  };
  return walk(top, [], []);
}
