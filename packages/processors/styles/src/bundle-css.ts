import { createRequire } from 'node:module';
import { posix, relative, resolve } from 'node:path';
import {
  basePathOf,
  type Context,
  decodePath,
  encodePath,
  folderOf,
  isExternalUrl,
  type Problem,
  projectPath,
  SiteError,
  splitUrl,
  withBasePath,
} from '@millrace/core';
import { chainMaps, MAP_COMMENT, rewriteCssUrls, type SourceMap } from '@millrace/web-assets';
import type * as Postcss from 'postcss';
import { findImport, firstExisting } from './find-import.ts';
import { addConditions, isAtRule, readImportRule } from './import-rule.ts';
import type { Options } from './options.ts';
import type { Stylesheet } from './stylesheet.ts';

const require = createRequire(import.meta.url);

const isRelative = (url: string): boolean => /^[^/#?]/.test(url) && !isExternalUrl(url);

class Bundle {
  readonly #postcss = require('postcss') as typeof Postcss.default;
  /** The imports that are left to the browser. */
  readonly #kept: Postcss.AtRule[] = [];
  #hasInlined = false;
  #hasRewritten = false;

  constructor(
    readonly entry: Stylesheet,
    readonly context: Context<Options>,
  ) {}

  /** The lines of compiled CSS are not its source's, so those are left out. */
  #place(file: string, position: { line?: number; column?: number } | undefined): Partial<Problem> {
    return /\.css$/i.test(file) ? { file, line: position?.line, column: position?.column } : { file };
  }

  #parse({ source, text }: Stylesheet): Postcss.Root {
    const from = resolve(this.context.root, source);
    try {
      return this.#postcss.parse(text.replace(MAP_COMMENT, '\n'), { from, map: { prev: false } });
    } catch (error) {
      if (!(error instanceof this.#postcss.CssSyntaxError)) throw error;
      throw new SiteError({ ...this.#place(source, error), message: `${error.reason}.` });
    }
  }

  /** What a URL that was written in `source` must be in the bundle. */
  #moved(url: string, source: string, node: Postcss.Node): string {
    const { entry, context } = this;
    if (url.startsWith('/')) return withBasePath(url, basePathOf(context.site.url));
    if (!isRelative(url) || folderOf(source) === folderOf(entry.source)) return url;
    if (source.includes('node_modules/')) {
      context.warn({
        ...this.#place(source, node.source?.start),
        message: `"${url}" is a file of a package, and is not published with the stylesheet.`,
        remedy: `Copy it to that path from ${entry.source}.`,
      });
      return url;
    }
    const way = relative(resolve(context.root, entry.source, '..'), resolve(context.root, source, '..'));
    const { path, suffix } = splitUrl(url);
    return posix.join(encodePath(way.replaceAll('\\', '/')), path) + suffix;
  }

  #moveUrls(text: string, source: string, node: Postcss.Node): string {
    const moved = rewriteCssUrls(text, (url) => this.#moved(url, source, node));
    this.#hasRewritten ||= moved !== text;
    return moved;
  }

  /** Undefined for what only the browser can fetch: another site's file, or one that is yet to be compiled. */
  #find(url: string, source: string, rule: Postcss.AtRule): string | undefined {
    if (!isRelative(url) && !url.startsWith('pkg:')) return undefined;
    const { context } = this;
    const name = decodePath(splitUrl(url).path);
    const fileAt = (path: string): string | undefined =>
      firstExisting(/\.css$/i.test(path) ? [path] : [`${path}.css`, `${path}/index.css`], context);
    const found = findImport(name, source, { fields: ['style'], fileAt }, context);
    if (found) return found;
    const stem = posix.join(folderOf(source), name).replace(/\.css$/i, '');
    if (firstExisting([`${stem}.scss`, `${stem}.sass`, `${stem}.less`], context)) return undefined;
    throw new SiteError({
      ...this.#place(source, rule.source?.start),
      message: `Can't find the stylesheet "${url}".`,
      remedy: 'Check its name. If another pipeline publishes it, give its URL from the top of the site.',
    });
  }

  #load(sheet: Stylesheet, importers: string[]): Postcss.Root {
    const { source } = sheet;
    const root = this.#parse(sheet);
    root.walkDecls((declaration) => {
      if (!declaration.value.includes('(')) return;
      declaration.value = this.#moveUrls(declaration.value, source, declaration);
    });
    for (const rule of root.nodes.filter((node) => isAtRule(node, 'import'))) {
      const { url, conditions, wrappers } = readImportRule(rule);
      const found = this.#find(url, source, rule);
      if (!found) {
        rule.params = this.#moveUrls(`@import ${rule.params}`, source, rule).slice('@import '.length);
        this.#kept.push(rule);
        continue;
      }
      this.#hasInlined = true;
      const chain = [...importers, source];
      // Browsers ignore an import that closes a cycle.
      if (!chain.includes(found)) {
        const keptBefore = this.#kept.length;
        const { nodes } = this.#load({ source: found, text: this.context.readText(found) ?? '' }, chain);
        for (const kept of this.#kept.slice(keptBefore)) addConditions(kept, conditions);
        if (nodes[0]) nodes[0].raws.before = '\n';
        const raws = { between: ' ', after: '\n' };
        const wrapped = wrappers.reduceRight<Postcss.ChildNode[]>(
          (inner, wrapper) => [
            this.#postcss
              .atRule({ ...wrapper, raws: { ...raws }, source: rule.source, nodes: [] })
              .append(inner),
          ],
          [...nodes],
        );
        rule.after(wrapped);
      }
      rule.remove();
    }
    return root;
  }

  /** Imports count only at the top, where nothing but the order of layers may come before them. */
  #hoist(root: Postcss.Root): void {
    root.walkAtRules(/^charset$/i, (rule) => void rule.remove());
    for (const rule of this.#kept) rule.remove();
    const first = root.nodes.find(
      (node) => node.type !== 'comment' && !(isAtRule(node, 'layer') && !node.nodes),
    );
    if (first) first.before(this.#kept);
    else root.append(this.#kept);
    if (/\P{ASCII}/u.test(root.toString()))
      root.prepend({ name: 'charset', params: '"UTF-8"', source: root.source });
    for (const node of root.nodes) node.raws.before = node === root.first ? '' : node.raws.before || '\n';
  }

  build(wantsMap: boolean): Stylesheet {
    const { entry, context } = this;
    const root = this.#load(entry, []);
    if (!this.#hasInlined && !this.#hasRewritten && (entry.map || !wantsMap)) return entry;
    if (this.#hasInlined) this.#hoist(root);
    const { css, map } = root.toResult({
      to: resolve(context.root, 'bundle.css'),
      map: wantsMap && { inline: false, annotation: false, prev: false },
    });
    if (!map) return { source: entry.source, text: css };
    const own = map.toJSON() as unknown as SourceMap;
    own.sources = own.sources.map((source) => projectPath(context.root, decodePath(source)));
    const chained = chainMaps(own, (source) => (source === entry.source ? entry.map : undefined));
    return { source: entry.source, text: css, map: chained };
  }
}

/** Inlines local imports and puts URLs right. Returns the same object if there is nothing to change. */
export function bundleCss(entry: Stylesheet, wantsMap: boolean, context: Context<Options>): Stylesheet {
  return new Bundle(entry, context).build(wantsMap);
}
