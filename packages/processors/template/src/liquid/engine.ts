import { type Context, type FileData, folderOf, parseFrontMatter, SiteError, suggest } from '@millrace/core';
import type { Template } from 'liquidjs';
import { BUILT_IN, BUILT_IN_TEXT } from '../built-in-layout.ts';
import { outerLayout } from '../find-layout.ts';
import { type Layout, type Reference, type Rendered, referenceTo } from '../layout.ts';
import { allFolders, candidatesFor, isLayoutFile, isScript, namesIn } from '../layout-folders.ts';
import type { Options } from '../options.ts';
import type { Scope } from '../scope.ts';
import { OPERATORS } from './compare.ts';
import { useCompiledTemplates } from './compile-templates.ts';
import { explain, labelOf, pathInLabel, placeOf } from './errors.ts';
import { registerFilters } from './filters.ts';
import { Liquid } from './library.ts';
import { keepFloats } from './literals.ts';
import { Slotted } from './markup.ts';
import { RenderContext, type Rendering } from './render-context.ts';
import { registerTags } from './tags.ts';

interface LiquidLayout extends Layout {
  templates: Template[];
  outer: Reference | undefined;
  hasBlocks: boolean;
  render(scope: Scope): Rendered;
}

/** Characters and list items that filters and ranges may make for one page. */
const MAX_ALLOCATION = 100_000_000;

/** Liquid asks for files without saying for which page. Rendering is synchronous, so it is this one. */
let current: Rendering;

const contextOf = ({ scope }: Rendering): Context<Options> => scope.context as Context<Options>;

function loadPartial(name: string, from: string, outer: Context<Options>): LiquidLayout {
  return outer.memo(`partial ${name}\0${folderOf(from)}`, (context) => {
    const folders = [
      ...allFolders(context).flatMap((folder) => [folder, `${folder}/partials`]),
      folderOf(from),
    ];
    const paths = candidatesFor(name, from, folders, context);
    const path = paths.find((each) => !isScript(each) || each.endsWith(name));
    if (path) return loadLiquid(path, context);
    const names = namesIn(folders, context);
    throw new SiteError({
      message: paths[0] ? `Liquid cannot include ${paths[0]}.` : `There is no partial named "${name}".`,
      remedy:
        paths[0] || names.length === 0 ? `Write it in ${folders[1]}/${name}.liquid.` : suggest(name, names),
    });
  });
}

class Engine extends Liquid {
  override _parsePartialFile(name: string, _sync?: boolean, label = ''): never {
    return loadPartial(String(name), pathInLabel(label), contextOf(current)).templates as never;
  }

  override _parseLayoutFile(name: string, _sync?: boolean, label = ''): never {
    const context = contextOf(current);
    const layout = loadLiquid(
      outerLayout({ name: String(name), file: pathInLabel(label) }, context),
      context,
    );
    current.outer = layout.outer;
    current.scope.defaults = { ...layout.defaults, ...current.scope.defaults };
    return layout.templates as never;
  }
}

const liquid = new Engine({
  strictFilters: true,
  operators: OPERATORS,
  locale: 'en',
  memoryLimit: MAX_ALLOCATION,
  outputEscape: (value) => Slotted.print(value, current.scope.context),
});
useCompiledTemplates(liquid);
registerFilters(liquid);
registerTags(liquid, {
  reference: (name, token) => ({ name, ...placeOf(token) }),
  hasBlocks(reference, rendering) {
    const path = outerLayout(reference, contextOf(rendering));
    return !isScript(path) && loadLiquid(path, contextOf(rendering)).hasBlocks;
  },
});

export function compileLiquid(
  text: string,
  path: string,
  firstLine: number,
  defaults: FileData = {},
  outer?: Reference,
): LiquidLayout {
  const label = labelOf(path, firstLine);
  const explained = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw explain(error, label, liquid);
    }
  };
  const templates = explained(() => keepFloats(liquid.parse(text, label), text));
  return {
    path,
    defaults,
    templates,
    outer,
    hasBlocks: /\{%-?\s*block\b/.test(text),
    render(scope) {
      const rendering: Rendering = { scope, depth: 0, outer };
      current = rendering;
      const html: string = explained(() =>
        liquid.renderSync(templates, new RenderContext(rendering, liquid)),
      );
      return { html, outer: rendering.outer, isWhole: rendering.isWhole };
    },
  };
}

/** Reads and parses a Liquid file, once for all pages. */
export function loadLiquid(path: string, outer: Context): LiquidLayout {
  return outer.memo(`liquid ${path}`, (context) => {
    const text = path === BUILT_IN ? BUILT_IN_TEXT : (context.readText(path) ?? '');
    if (!isLayoutFile(path)) return compileLiquid(text, path, 1);
    const { data, body, bodyLine, lineOf } = parseFrontMatter(text, path);
    const key = Object.keys(data).find((name) => name.trim().toLowerCase() === 'layout') ?? 'layout';
    return compileLiquid(body, path, bodyLine, data, referenceTo(data[key], path, lineOf('layout')));
  });
}
