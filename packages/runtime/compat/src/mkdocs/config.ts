import {
  type Context,
  folderOf,
  isRecord,
  joinPath,
  type Problem,
  projectPath,
  SiteError,
} from '@millrace/core';
import { isOff } from '@millrace/pages';
import { listOf, tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { merged, type Table } from './tables.ts';
import { readYaml } from './yaml.ts';

/** A plugin or an extension. */
export interface Named {
  name: string;
  options: Table;
}

/** Such lists may be written as tables too, and an item with or without options. */
function namedIn(value: unknown): Named[] {
  return listOf(value).flatMap((item) =>
    Object.entries(typeof item === 'string' ? { [item]: {} } : tableOf(item)).map(([name, options]) => ({
      name: name.replace(/^material\/|^markdown\.extensions\./, ''),
      options: tableOf(options),
    })),
  );
}

function pluginsIn(value: unknown): Named[] {
  return namedIn(value)
    .filter(({ name, options: { enabled = name !== 'group' } }) => enabled !== null && !isOff(enabled))
    .flatMap((plugin) => (plugin.name === 'group' ? pluginsIn(plugin.options.plugins) : [plugin]));
}

/** A mkdocs.yml with all that it inherits, and what is found not to carry over while it is read. */
export class Config {
  readonly problems: Problem[] = [];
  readonly values: Table;
  readonly theme: Table;
  readonly plugins: Named[];
  readonly extensions: Named[];
  readonly input: string;
  readonly urls: 'directory' | 'file';
  readonly #files: string[] = [];

  constructor(
    readonly file: string,
    readonly context: Context,
  ) {
    const values = this.#read(file);
    this.values = values;
    this.theme = typeof values.theme === 'string' ? { name: values.theme } : tableOf(values.theme);
    this.plugins = pluginsIn(values.plugins);
    this.extensions = namedIn(values.markdown_extensions);
    this.input = this.pathOf(wordsOf(values.docs_dir) ?? 'docs');
    this.urls = isOff(values.use_directory_urls) || this.plugin('offline') ? 'file' : 'directory';
  }

  #read(file: string): Table {
    this.#files.push(file);
    const values = readYaml(file, this.context) ?? {};
    if (!isRecord(values))
      throw new SiteError({
        file,
        line: 1,
        message: 'This must be keys with values.',
        remedy: 'Start with site_name: …',
      });
    const typed = wordsOf(values.INHERIT);
    if (!typed) return values;
    const parent = projectPath(this.context.root, joinPath(folderOf(file), typed));
    if (!this.#files.includes(parent) && this.context.readFile(parent))
      return merged(this.#read(parent), values);
    // It may say what must stay unpublished, so the site cannot be built without it.
    throw new SiteError({
      ...this.placeOf(typed),
      message: `INHERIT names "${typed}", which ${this.#files.includes(parent) ? 'leads back to this file' : 'does not exist'}.`,
      remedy: 'Correct the path, or remove the line.',
    });
  }

  /** A path in the configuration, as one in the project. */
  pathOf(typed: string): string {
    return projectPath(this.context.root, joinPath(folderOf(this.file), typed));
  }

  plugin(...names: string[]): Table | undefined {
    return this.plugins.find(({ name }) => names.includes(name))?.options;
  }

  extension(...names: string[]): Table | undefined {
    return this.extensions.findLast(({ name }) => names.includes(name))?.options;
  }

  hasFeature(name: string): boolean {
    return textsOf(this.theme.features).includes(name);
  }

  /** The first line that has these words, as a key or an item if there is one. */
  placeOf(words: string, files = this.#files): Pick<Problem, 'file' | 'line'> {
    const isKey = (line: string): boolean => line.replace(/^[\s-]*|\s*:.*|\s+$/g, '') === words;
    for (const test of [isKey, (line: string) => line.split(/(?:^|\s)#/)[0]?.includes(words)]) {
      for (const file of files) {
        const index = (this.context.readText(file) ?? '').split('\n').findIndex(test);
        if (index !== -1) return { file, line: index + 1 };
      }
    }
    return { file: files[0] };
  }

  warn(words: string, message: string, remedy: string, file?: string): void {
    this.problems.push({ ...this.placeOf(words, file ? [file] : undefined), message, remedy });
  }

  /** A regular expression of Python's, if JavaScript can read it. */
  patternOf(typed: string, file?: string): RegExp | undefined {
    try {
      return new RegExp(typed.replaceAll('(?P<', '(?<').replaceAll('\\Z', '$').replaceAll('\\A', '^'));
    } catch {
      this.warn(typed, `The pattern "${typed}" is not understood.`, 'Write it as JavaScript would.', file);
      return undefined;
    }
  }
}
