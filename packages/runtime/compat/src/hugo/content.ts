import {
  type Context,
  compilePatterns,
  folderOf,
  isSiteError,
  joinPath,
  nameOf,
  orUndefined,
  withoutExtension,
} from '@millrace/core';
import { isHtmlFile, isMarkdown, readSource } from '@millrace/pages';
import { listOf, tableOf, wordsOf } from '../book-parts.ts';
import type { Table } from '../script-data/values.ts';
import type { Placing } from './addresses.ts';
import { inLowerCase } from './config.ts';
import type { Options } from './options.ts';

export const isContent = (path: string): boolean => isMarkdown(path) || isHtmlFile(path);

/** A name without its ending and its language. */
export function stemOf(path: string, { languages }: Options): string {
  const stem = withoutExtension(path);
  return languages.includes(stem.replace(/.*\./, '').toLowerCase()) && nameOf(stem).includes('.')
    ? withoutExtension(stem)
    : stem;
}

/** The `index` or `_index` of a folder of the content: that of this pipeline's language, or else any. */
export function indexIn(
  folder: string,
  name: 'index' | '_index',
  outer: Context<Options>,
): string | undefined {
  return outer.memo(`${name} ${folder}`, (context) => {
    const found = context
      .listFolder(joinPath(context.input, folder))
      .filter((each) => isContent(each) && stemOf(each, context.options) === name);
    const own =
      found.find((each) => each.toLowerCase().includes(`.${context.output}.`)) ??
      found.sort((a, b) => a.length - b.length)[0];
    return own && joinPath(folder, own);
  });
}

/** The folders above a path, from the top. */
export const foldersAbove = (path: string): string[] =>
  path === '' ? [] : [...foldersAbove(folderOf(path)), folderOf(path)];

/** The index of the page bundle that holds a path. */
export function bundleOf(path: string, context: Context<Options>): string | undefined {
  return foldersAbove(path)
    .slice(1)
    .map((folder) => indexIn(folder, 'index', context))
    .find(Boolean);
}

export function frontMatterOf(path: string, outer: Context<Options>): Table {
  return outer.memo(`front matter ${path}`, (context) => {
    const source = joinPath(context.input, path);
    return tableOf(
      inLowerCase(
        orUndefined(() => readSource(context.readText(source) ?? '', source, context).data, isSiteError),
      ),
    );
  });
}

/** What `cascade` hands down to a page, from the configuration and each section above. */
export function inheritedBy(place: string, kind: string, context: Context<Options>): Table {
  const indexes = [...foldersAbove(place), ...(kind === 'page' ? [] : [place])].flatMap(
    (folder) => indexIn(folder, '_index', context) ?? [],
  );
  const rules = [
    ...context.options.cascade,
    ...indexes.flatMap((index) => listOf(frontMatterOf(index, context).cascade).reverse()),
  ];
  const fitting = rules.map(tableOf).flatMap(({ _target, target, ...values }) => {
    const wanted = tableOf(_target ?? target);
    const [path, kinds] = [wordsOf(wanted.path), wordsOf(wanted.kind)];
    const fits =
      (!path || compilePatterns([path.toLowerCase()])(place.toLowerCase())) &&
      (!kinds || kinds.includes(kind)) &&
      !wanted.environment;
    return fits ? Object.entries(values) : [];
  });
  return Object.fromEntries(fitting);
}

/** Where the page with this source stands. `own` is its front matter. */
export function placingOf(path: string, own: Table, context: Context<Options>): Placing {
  const { taxonomies } = context.options;
  const stem = stemOf(path, context.options);
  const isBranch = nameOf(stem) === '_index' || stem === 'index';
  const place = isBranch || nameOf(stem) === 'index' ? folderOf(stem) : stem;
  const [top = '', ...lower] = place.split('/');
  const kind = !isBranch
    ? 'page'
    : !taxonomies.includes(top)
      ? 'section'
      : lower.length > 0
        ? 'term'
        : 'taxonomy';
  const folders = [...foldersAbove(place), ...(isBranch ? [place] : [])].slice(1);
  const deepest = folders.findLast((folder, at) => at === 0 || indexIn(folder, '_index', context));
  const data = { ...inheritedBy(place, kind, context), ...tableOf(own.params), ...own };
  return { kind, place, sections: deepest?.split('/') ?? [], data };
}
