import { type Context, isRecord, joinPath, parseJson, parseToml, withoutExtension } from '@millrace/core';
import { tableOf, wordsOf } from '../book-parts.ts';
import { readYaml } from '../mkdocs/yaml.ts';
import { layered } from '../script-data/script-config.ts';
import type { Table } from '../script-data/values.ts';

const ENDING = /\.(?:toml|ya?ml|json)$/;

/** Hugo reads keys in any letter case. */
export function inLowerCase(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(inLowerCase);
  if (!isRecord(value) || value instanceof Date) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key.toLowerCase(), inLowerCase(each)]),
  );
}

function readTable(file: string, context: Context): Table {
  const text = context.readText(file) ?? '';
  const parse = file.endsWith('.toml') ? parseToml : file.endsWith('.json') ? parseJson : undefined;
  return tableOf(inLowerCase(parse ? parse(text, file) : readYaml(file, context)));
}

/** In `config/`, a file's name is the key that it fills: `menus.toml`, or for one language `menus.fr.toml`. */
function readFolder(folder: string, context: Context): Table[] {
  return context
    .listFolder(folder)
    .filter((name) => ENDING.test(name))
    .map((name) => {
      const [key = '', language] = withoutExtension(name).toLowerCase().split('.');
      const typed = readTable(joinPath(folder, name), context);
      const values =
        /^(?:hugo|config)$/.test(key) || Object.keys(typed).join() === key ? typed : { [key]: typed };
      if (language && key === 'languages') return { languages: { [language]: typed } };
      return language ? { languages: { [language]: values } } : values;
    });
}

export interface Config {
  /** The file to which warnings point. */
  file: string;
  values: Table;
}

export function readConfig(folder: string, context: Context): Config | undefined {
  const names = context
    .listFolder(folder)
    .filter((name) => /^(?:hugo|config)\.(?:toml|ya?ml|json)$/.test(name));
  const main = names.find((name) => name.startsWith('hugo')) ?? names[0];
  const usual = joinPath(folder, 'config/_default');
  const inFolder = context.listFolder(usual).find((name) => /^(?:hugo|config)\./.test(name));
  const file = main ? joinPath(folder, main) : inFolder && joinPath(usual, inFolder);
  if (!file) return undefined;
  const environment = joinPath(folder, `config/${context.env('HUGO_ENVIRONMENT') ?? 'production'}`);
  const layers = [
    main ? readTable(file, context) : {},
    ...readFolder(usual, context),
    ...readFolder(environment, context),
  ];
  return { file, values: layered(...layers, { baseurl: wordsOf(context.env('HUGO_BASEURL')) }) };
}
