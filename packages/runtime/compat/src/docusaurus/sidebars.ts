import {
  folderOf,
  isSiteError,
  joinPath,
  nameOf,
  orUndefined,
  parseJson,
  withoutExtension,
} from '@millrace/core';
import { readSource } from '@millrace/pages';
import { type Entry, tableOf, wordsOf } from '../book-parts.ts';
import { below, filesBelow } from '../folders.ts';
import { readYaml } from '../mkdocs/yaml.ts';
import type { ScriptConfig } from '../script-data/script-config.ts';
import { isTable, type Table } from '../script-data/values.ts';
import { tidy } from '../translation.ts';
import { idOfDoc, isCategoryIndex, kebabCase, splitNumber } from './addresses.ts';

const NAME = 'the sidebar';

/** The docs in one folder, and the sidebars that lead through them. */
export class Docs {
  /** By their paths in the folder. */
  readonly data = new Map<string, Table>();
  readonly byId = new Map<string, string>();
  readonly categories: { title: string; url: string; sources: string[] }[] = [];
  /** In the project. */
  readonly folder: string;
  /** Of the docs in this language, from the pipeline's input. */
  readonly path: string;
  readonly route: string;

  constructor(
    { folder, translated, path, route }: { folder: string; translated?: string; path: string; route: string },
    readonly config: ScriptConfig,
  ) {
    [this.folder, this.path, this.route] = [folder, path, route];
    const { context } = config;
    for (const name of filesBelow(folder, [], context).filter(
      (each) => /\.mdx?$/.test(each) && !/(?:^|\/)_/.test(each),
    )) {
      const file = joinPath(folder, name);
      const text = (translated && context.readText(joinPath(translated, name))) || context.readText(file);
      const data = orUndefined(() => readSource(text ?? '', file).data, isSiteError) ?? {};
      this.data.set(name, data);
      this.byId.set(idOfDoc(name, data), name);
    }
  }

  /** The source of a doc, as the theme's settings name it. */
  sourceOf(id: unknown): string | undefined {
    const name = this.byId.get(String(id).replace(/^version-[^/]+\//, ''));
    return name && joinPath(this.path, name);
  }

  #category(title: string, link: Table, collapsed: unknown, children: Entry[], index?: string): Entry {
    let url = link.type === 'doc' ? this.sourceOf(link.id) : index;
    if (link.type === 'generated-index') {
      url = `/${joinPath(this.route, (wordsOf(link.slug) ?? `category/${kebabCase(title)}`).replace(/^\//, ''))}`;
      const sources = children.flatMap((child) => (child.url?.match(/\.mdx?$/) ? child.url : []));
      this.categories.push({ title: wordsOf(link.title) ?? title, url, sources });
    }
    return tidy({ title, url, collapsed: collapsed !== false, children });
  }

  /** A folder's docs and sub-folders, by `sidebar_position` or the number in their names. */
  generated(folder: string, without?: string): Entry[] {
    const { context } = this.config;
    const names = new Set(
      [...this.data.keys()].flatMap((path) =>
        path === without ? [] : (below(folder, path)?.replace(/\/.*/, '/') ?? []),
      ),
    );
    const items = [...names].sort().map((name): { position: unknown; entry: Entry } => {
      const path = joinPath(folder, name.replace(/\/$/, ''));
      const { number, name: plain } = splitNumber(name.endsWith('/') ? nameOf(path) : withoutExtension(name));
      if (!name.endsWith('/'))
        return {
          position: this.data.get(path)?.sidebar_position ?? number,
          entry: { url: joinPath(this.path, path) },
        };
      const [file] = context.filesNamed(joinPath(this.folder, `${path}/_category_`));
      const meta = tableOf(
        file &&
          (file.endsWith('.json') ? parseJson(context.readText(file) ?? '', file) : readYaml(file, context)),
      );
      const index =
        meta.link === undefined
          ? [...this.data.keys()].find((each) => folderOf(each) === path && isCategoryIndex(each))
          : undefined;
      const data = this.data.get(index ?? '') ?? {};
      const title = wordsOf(meta.label ?? data.sidebar_label ?? data.title) ?? plain;
      const linked = index ?? this.byId.get(String(tableOf(meta.link).id));
      const entry = this.#category(
        title,
        tableOf(meta.link),
        meta.collapsed,
        this.generated(path, linked),
        index && joinPath(this.path, index),
      );
      return { position: meta.position ?? data.sidebar_position ?? number, entry };
    });
    const placeOf = ({ position }: { position: unknown }): number =>
      Number(position ?? Number.MAX_SAFE_INTEGER);
    return items.sort((a, b) => placeOf(a) - placeOf(b)).map(({ entry }) => entry);
  }

  entriesOf(items: unknown): Entry[] {
    const { config } = this;
    return config.list(items, NAME).flatMap((given): Entry | Entry[] => {
      const item = isTable(given) ? config.table(given, NAME) : { type: 'doc', id: given };
      const title = config.text(item.label, NAME);
      // The short form: a table from labels to their items.
      if (item.type === undefined)
        return Object.entries(item).map(([label, inner]) =>
          this.#category(label, {}, true, this.entriesOf(inner)),
        );
      if (item.type === 'autogenerated')
        return this.generated((config.text(item.dirName, NAME) ?? '').replace(/^\.\/?/, ''));
      if (item.type === 'category')
        return this.#category(
          title ?? '',
          config.table(item.link, NAME),
          item.collapsed,
          this.entriesOf(item.items),
        );
      const url = item.type === 'link' ? config.text(item.href, NAME) : this.sourceOf(item.id);
      return url ? tidy({ title, url }) : [];
    });
  }

  /** By name. With no file, or one that code makes, the folders give one. */
  sidebars(file: string | undefined): Record<string, Entry[]> {
    const given = Object.entries(this.config.table(file && this.config.read(file), NAME));
    return given.length > 0
      ? Object.fromEntries(given.map(([name, items]) => [name, this.entriesOf(items)]))
      : { docs: this.generated('') };
  }
}
