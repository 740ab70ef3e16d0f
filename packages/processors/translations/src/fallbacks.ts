import {
  type Context,
  compilePatterns,
  folderOf,
  joinPath,
  type SiteFile,
  withoutExtension,
} from '@millrace/core';
import { indexesOf, isMarkdown, isPrivateSource } from '@millrace/pages';
import { FOREIGN_FOLDERS } from '@millrace/pages/survey';
import { split, withCode } from './names.ts';
import type { Options } from './options.ts';

/** The Markdown files below a folder, as paths from it, but for those in the folders of languages. */
function pagesBelow(top: string, context: Context<Options>): string[] {
  const skipped = new Set(top === '' ? ['public', 'public-ssg', 'layouts'] : []);
  for (const name of [...context.options.languages, ...FOREIGN_FOLDERS]) skipped.add(name);
  const visit = (folder: string, depth: number): string[] =>
    (depth > 20 ? [] : context.listFolder(joinPath(top, folder))).flatMap((name) => {
      const path = joinPath(folder, name.replace(/\/$/, ''));
      if (name.startsWith('.') || name === 'node_modules/' || skipped.has(path)) return [];
      return name.endsWith('/') ? visit(path, depth + 1) : isMarkdown(name) ? path : [];
    });
  return visit('', 0);
}

/** A page for each of the first language's that this one lacks. */
export function fallbackPages(context: Context<Options>): SiteFile[] {
  const { input, options } = context;
  const { language, languages, fallback, only = [], without = [] } = options;
  if (fallback === undefined) return [];
  const top = fallback === '.' ? '' : fallback;
  const sharesInput = top === input;
  const isIn = (patterns: string[], usual: boolean) =>
    patterns.length > 0 ? compilePatterns(patterns) : () => usual;
  const [isIncluded, isExcluded] = [isIn(only, true), isIn(without, false)];
  const isInPrivateFolder = (folder: string): boolean => {
    const indexes = folder === '' ? [] : indexesOf(joinPath(top, folder), context);
    const isPrivate = indexes.length > 0 && indexes.every((index) => isPrivateSource(index, context));
    return isPrivate || (folder !== '' && isInPrivateFolder(folderOf(folder)));
  };
  const isPublic = (path: string): boolean =>
    !isPrivateSource(joinPath(top, path), context) && !isInPrivateFolder(folderOf(path));
  const keyOf = (path: string): string => withoutExtension(split(path, options).plain);
  const all = pagesBelow(top, context);
  const marked = all.filter((path) => split(path, options).code === language);
  const own = sharesInput ? marked : pagesBelow(input, context);
  const taken = new Set(own.filter((path) => !isPrivateSource(joinPath(input, path), context)).map(keyOf));
  const originals = all.filter((path) => [undefined, languages[0]].includes(split(path, options).code));
  // A language with a folder may have some pages beside their originals too.
  return [...(sharesInput ? [] : marked), ...originals].flatMap((path) => {
    const source = joinPath(top, path);
    if (taken.has(keyOf(path)) || !isIncluded(path) || isExcluded(path) || !isPublic(path)) return [];
    taken.add(keyOf(path));
    const { plain, code } = split(path, options);
    const data = code === language ? {} : { untranslated: source };
    const file = context.createFile(
      sharesInput ? withCode(plain, language) : plain,
      context.readFile(source) ?? '',
      data,
    );
    return Object.assign(file, { awaits: 'markdown' });
  });
}
