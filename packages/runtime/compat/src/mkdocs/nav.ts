import { posix } from 'node:path';
import {
  compilePatterns,
  folderOf,
  isExternalUrl,
  isRecord,
  joinPath,
  nameOf,
  splitUrl,
} from '@millrace/core';
import { isMarkdown } from '@millrace/pages';
import { listOf, wordsOf } from '../book-parts.ts';
import type { Docs } from './docs.ts';
import type { Rules, RulesReader } from './folder-rules.ts';
import { typedTitleOf } from './meta.ts';
import { byCode, isIndex, titleOfName } from './names.ts';

/** A page, a link or a section of MkDocs' navigation. */
export interface Item {
  title?: string;
  page?: string;
  url?: string;
  children?: Item[];
}

/** The folder that a list of entries is written for. */
interface Scope {
  folder: string;
  rules: Rules;
}

type Test = (path: string) => boolean;

const REST = /^\.{3}\s*(?:\|\s*(flat)\s*)?(?:\|\s*(?:(regex|glob)=)?(.*))?$/;
const WILDCARD = /\*|^\{/;

/** Builds the navigation from `nav`, from the folders, and from the files in which plugins keep parts of it. */
export class Navigation {
  /** Pages and folders that have their place, which `...` and wildcards pass over. */
  readonly #placed = new Set<string>();
  readonly #open = new Set<string>();
  /** The pages and folders in each folder, in MkDocs' order. */
  readonly #contents = new Map<string, string[]>();

  constructor(
    readonly docs: Docs,
    readonly pages: Map<string, string>,
    isListed: Test,
    readonly readRules: RulesReader | undefined,
  ) {
    const add = (path: string): void => {
      const folder = folderOf(path);
      if (this.#contents.get(folder)?.push(path)) return;
      this.#contents.set(folder, [path]);
      if (folder) add(folder);
    };
    for (const path of [...pages.keys()].filter(isListed)) add(path);
    const rank = (path: string): number => (pages.has(path) ? Number(!isIndex(path)) : 2);
    for (const paths of this.#contents.values()) paths.sort((a, b) => rank(a) - rank(b) || byCode(a, b));
  }

  build(nav: unknown): Item[] {
    const rules = this.readRules?.('', {}) ?? {};
    // awesome-nav discards `nav`, and a list at the top replaces it under the other plugins.
    if (rules.nav || rules.handed || listOf(nav).length === 0) return this.#itemsIn({ folder: '', rules });
    return this.#written(listOf(nav), { folder: '', rules: { ...rules, file: undefined } });
  }

  #pathOf(typed: string, { folder }: Scope): string {
    return posix.join(folder, typed.replaceAll('\\', '/')).replace(/^\/|\/$|^\.\/?$/g, '');
  }

  #written(list: unknown[], scope: Scope): Item[] {
    const claim = (value: unknown): void => {
      if (typeof value === 'string') this.#placed.add(this.#pathOf(value, scope));
      else if (typeof value === 'object') for (const each of Object.values(value ?? {})) claim(each);
    };
    claim(list);
    return this.#entries(list, scope);
  }

  #entries(list: unknown[], scope: Scope): Item[] {
    // A bare `...` takes only what no pattern wants, wherever it stands.
    const first = list.map((entry) => (entry === '...' ? undefined : this.#entry(entry, undefined, scope)));
    return first.flatMap((items) => items ?? this.#entry('...', undefined, scope));
  }

  #entry(value: unknown, title: string | undefined, scope: Scope): Item[] {
    if (isRecord(value) && title === undefined) {
      if (scope.rules.handed && typeof value.glob === 'string') return this.#matches(value.glob, scope);
      return Object.entries(value).flatMap(([key, each]) => this.#entry(each, key, scope));
    }
    if (typeof value === 'object' && value !== null)
      return [{ title, children: this.#entries(listOf(value), scope) }];
    const typed = wordsOf(value);
    if (!typed) return title ? [{ title }] : [];
    if (isExternalUrl(typed)) return [{ title: title ?? typed, url: typed }];
    const path = this.#pathOf(typed, scope);
    if (this.pages.has(path)) return [{ title, page: path }];
    if (this.readRules && this.#contents.has(path) && !typed.startsWith('/'))
      return this.#section(path, scope, title);
    if (this.readRules && (REST.test(typed) || WILDCARD.test(typed))) {
      const children = REST.test(typed) ? this.#rest(typed, scope) : this.#matches(typed, scope);
      return title ? [{ title, children }] : children;
    }
    return this.#link(typed, title, scope);
  }

  #link(typed: string, title: string | undefined, scope: Scope): Item[] {
    const { path, suffix } = splitUrl(typed);
    const page = this.#pathOf(path, scope);
    const source = this.pages.get(page);
    if (source) return [{ title: title ?? typed, url: source + suffix }];
    if (title && !isMarkdown(path) && !typed.startsWith('!'))
      return [{ title, url: typed.startsWith('/') ? typed : posix.join('/', scope.folder, typed) }];
    if (!this.docs.isExcluded(page)) {
      const message = `The navigation names "${typed}", which is not among the pages, so it is left out.`;
      this.docs.config.warn(
        typed,
        message,
        'If a script writes it, run that before building.',
        scope.rules.file,
      );
    }
    return [];
  }

  #titleOf(path: string, scope: Scope): string {
    const source = this.pages.get(path);
    if (source) return typedTitleOf(this.docs.read(source), path);
    return this.readRules?.(path, scope.rules).title ?? titleOfName(nameOf(path));
  }

  #sorted(folder: string, scope: Scope): string[] {
    const { order, ignore = [] } = scope.rules;
    const isIgnored = compilePatterns(ignore);
    const paths = (this.#contents.get(folder) ?? []).filter((path) => !isIgnored(path));
    if (!order) return paths;
    const keyOf = (path: string): string => {
      const name = order.byTitle ? this.#titleOf(path, scope) : nameOf(path);
      const key = order.ignoresCase ? name.toLowerCase() : name;
      return order.isNatural ? key.replace(/\d+/g, (digits) => `\0${digits.padStart(20, '0')}`) : key;
    };
    const rankOf = (path: string): number => {
      if (order.sections === 'with index') return 0;
      if (this.pages.has(path)) return isIndex(path) ? -2 : 0;
      return Number(order.sections === 'last') - Number(order.sections === 'first');
    };
    return paths
      .map((path) => ({ path, key: keyOf(path), rank: rankOf(path) }))
      .sort((a, b) => a.rank - b.rank || byCode(a.key, b.key) * (order.isReversed ? -1 : 1))
      .map(({ path }) => path);
  }

  /** Gives their place to those of these pages and folders that have none. */
  #take(paths: string[], scope: Scope, wants?: Test): Item[] {
    return paths.flatMap((path) => {
      if (this.#placed.has(path)) return [];
      if (!this.pages.has(path)) return this.#section(path, scope, undefined, wants);
      if (wants && !wants(path)) return [];
      this.#placed.add(path);
      return [{ page: path }];
    });
  }

  #itemsIn(scope: Scope, wants?: Test): Item[] {
    const { folder, rules } = scope;
    if (!rules.nav) return this.#take(this.#sorted(folder, scope), scope, wants);
    if (wants && !this.#below(folder, scope).some(wants)) return [];
    this.#placed.add(folder);
    return this.#written(rules.nav, scope);
  }

  #section(folder: string, above: Scope, given?: string, wants?: Test): Item[] {
    const rules = this.readRules?.(folder, above.rules) ?? {};
    if (rules.isHidden || this.#open.has(folder)) return [];
    this.#open.add(folder);
    const children = this.#itemsIn({ folder, rules }, wants);
    this.#open.delete(folder);
    if (children.length === 0 || (children.length === 1 && (rules.collapses ?? rules.collapsesBelow)))
      return children;
    const index = rules.usesIndexTitle && this.pages.get(joinPath(folder, 'index.md'));
    const name = rules.keepsName ? nameOf(folder) : titleOfName(nameOf(folder));
    const ofIndex = index ? wordsOf(this.docs.read(index).meta.title) : undefined;
    return [{ title: given ?? rules.title ?? ofIndex ?? name, children }];
  }

  #below(folder: string, scope: Scope): string[] {
    return this.#sorted(folder, scope).flatMap((path) => [path, ...this.#below(path, scope)]);
  }

  #globTest(glob: string): Test {
    const matches = compilePatterns([`/${glob}`]);
    const depth = glob.includes('**') ? undefined : glob.replace(/\/$/, '').split('/').length;
    return (path) => matches(path) && (depth === undefined || path.split('/').length === depth);
  }

  /** A wildcard of literate-nav or awesome-nav. */
  #matches(glob: string, scope: Scope): Item[] {
    const test = this.#globTest(this.#pathOf(glob, scope));
    const fits = (path: string): boolean => test(path) && !(glob.endsWith('/') && this.pages.has(path));
    return this.#take(this.#below(scope.folder, scope).filter(fits), scope);
  }

  /** The `...` of awesome-pages. In a folder's file its pattern is for names, and in `nav` for whole paths. */
  #rest(typed: string, scope: Scope): Item[] {
    const [, flat, kind, pattern] = REST.exec(typed) ?? [];
    const expression =
      kind === 'regex' ? this.docs.config.patternOf(pattern ?? '', scope.rules.file) : undefined;
    const test: Test = expression ? (path) => expression.test(path) : this.#globTest(pattern ?? '**');
    const paths = this.#sorted(scope.folder, scope);
    if (scope.rules.file)
      return this.#take(
        paths.filter((path) => test(nameOf(path))),
        scope,
      );
    const leaves = (item: Item): Item[] => item.children?.flatMap(leaves) ?? [item];
    const items = this.#take(paths, scope, test);
    return flat ? items.flatMap(leaves) : items;
  }
}
