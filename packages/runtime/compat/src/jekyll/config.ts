import { type Context, compilePatterns, folderOf, joinPath, parseToml } from '@millrace/core';
import { listOf, tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { below } from '../folders.ts';
import { readYaml } from '../mkdocs/yaml.ts';
import { layered } from '../script-data/script-config.ts';
import type { Table } from '../script-data/values.ts';

/** What GitHub Pages turns on by itself. */
const GITHUB_PLUGINS = [
  'gist',
  'paginate',
  'optional-front-matter',
  'readme-index',
  'default-layout',
  'titles-from-headings',
];

/** A _config.yml, and what the Gemfile adds to it. */
export class Config {
  readonly values: Table;
  readonly input: string;
  /** Without "jekyll-" before their names. */
  readonly plugins: string[];
  readonly collections: Record<string, Table>;
  readonly markdownEndings: string[];

  constructor(
    readonly file: string,
    context: Context,
  ) {
    const values = tableOf(
      file.endsWith('.toml') ? parseToml(context.readText(file) ?? '', file) : readYaml(file, context),
    );
    this.values = values;
    const source = (wordsOf(values.source) ?? '').replace(/^\.\/?|\/$/g, '');
    this.input =
      context.listFolder(joinPath(folderOf(file), source)).length > 0
        ? joinPath(folderOf(file), source)
        : folderOf(file);
    const gemfile = context.readText(joinPath(folderOf(file), 'Gemfile'))?.replace(/#.*/g, '');
    const grouped = /:jekyll_plugins\s+do(.*?)^end/ms.exec(gemfile ?? '')?.[1] ?? '';
    const gems = [...grouped.matchAll(/gem\s+['"]([\w-]+)/g)].map(([, name = '']) => name);
    const isGitHubs = gemfile
      ? /['"]github-pages['"]/.test(gemfile)
      : !context.listFolder(this.folder('layouts')).length;
    const names = [
      ...textsOf(values.plugins),
      ...textsOf(values.gems),
      ...gems,
      ...(isGitHubs ? GITHUB_PLUGINS : []),
    ];
    this.plugins = [...new Set(names.map((name) => name.replace(/^jekyll[-/]/, '')))];
    const typed = Array.isArray(values.collections)
      ? textsOf(values.collections).map((name) => [name, {}])
      : Object.entries(tableOf(values.collections)).map(([name, settings]) => [name, tableOf(settings)]);
    const collections = Object.fromEntries(typed) as Record<string, Table>;
    this.collections = { ...collections, posts: { ...collections.posts, output: true } };
    this.markdownEndings = (wordsOf(values.markdown_ext) ?? 'markdown,mkdown,mkdn,mkd,md').split(/\s*,\s*/);
  }

  folder(kind: 'layouts' | 'includes' | 'data' | 'plugins'): string {
    return joinPath(
      this.input,
      (wordsOf(this.values[`${kind}_dir`]) ?? `_${kind}`).replace(/^\.\/|\/$/g, ''),
    );
  }

  get sassFolders(): string[] {
    const { sass_dir: own = '_sass', load_paths: others } = tableOf(this.values.sass);
    return textsOf([own, ...listOf(others)]).map((folder) =>
      joinPath(this.input, folder.replace(/^\.?\/|\/$/g, '')),
    );
  }

  has(plugin: string): boolean {
    return this.plugins.includes(plugin);
  }

  isMarkdown(path: string): boolean {
    return this.markdownEndings.includes(path.replace(/.*\./, '').toLowerCase());
  }

  /** The front matter that `defaults` gives a file. A longer path wins, and then a scope that names a type. */
  defaultsFor(path: string, type: string): Table {
    const rules = listOf(this.values.defaults)
      .map(tableOf)
      .map(({ scope, values }) => ({
        folder: (wordsOf(tableOf(scope).path) ?? '').replace(/^\.?\/|^\.$|\/$/g, ''),
        only: wordsOf(tableOf(scope).type)?.replace(/^(page|post|draft)$/, '$1s'),
        values,
      }));
    const holds = (folder: string): boolean =>
      folder.includes('*')
        ? compilePatterns([`/${folder}`, `/${folder}/**`])(path)
        : below(folder, path) !== undefined;
    const fitting = rules.filter(({ folder, only }) => (!only || only === type) && holds(folder));
    fitting.sort((a, b) => a.folder.length - b.folder.length || Number(!!a.only) - Number(!!b.only));
    return layered(...fitting.map(({ values }) => values));
  }
}

export const configOf = (outer: Context<{ config: string }>): Config =>
  outer.memo('config', (context) => new Config(context.options.config, context));
