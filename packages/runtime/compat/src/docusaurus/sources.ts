import { posix } from 'node:path';
import {
  type Context,
  decodePath,
  folderOf,
  joinPath,
  nameOf,
  type PageFile,
  type ProcessorDefinition,
  type SiteFile,
  splitUrl,
} from '@millrace/core';
import { isMarkdown } from '@millrace/pages';
import { below, literally } from '../folders.ts';
import { respellRelativeUrls } from '../page-links.ts';
import { type DocusaurusPagesOptions, type Options, options } from './options.ts';

/** Whether there is a file at this path from the input. */
function isFile(path: string, context: Context): boolean {
  const whole = joinPath(context.input, path);
  return context.listFolder(folderOf(whole)).includes(nameOf(whole));
}

export const isBeside = (page: string, link: string, context: Context): boolean =>
  isFile(posix.join(folderOf(page), decodePath(link)), context);

/** Leads a translation to the pictures and other files that lie only beside its original, which is below `top`. */
export function reachOriginals(file: PageFile, original: string, top: string, context: Context): void {
  const { relative } = file.origin;
  respellRelativeUrls(file, (url) => {
    const { path, suffix } = splitUrl(url);
    if (isBeside(relative, path, context) || !isBeside(original, path, context)) return undefined;
    const wanted = posix.join(folderOf(original), path);
    const isInLanguage = isMarkdown(path) && below(top, wanted) !== undefined;
    return isInLanguage ? undefined : posix.relative(`/${folderOf(relative)}`, `/${wanted}`) + suffix;
  });
}

/** The originals say which pages a language has. One with no translation stands in under the name that it would have. */
function inLanguage(file: SiteFile, context: Context<Options>): SiteFile | null {
  const { source, relative } = file.origin;
  for (const { path, original } of context.options.folders) {
    if (original === undefined) continue;
    const translated = below(path, relative);
    if (translated !== undefined) return isFile(joinPath(original, translated), context) ? file : null;
    const name = below(original, relative);
    if (name === undefined) continue;
    const own = joinPath(path, name);
    return isFile(own, context) ? null : context.createFile(own, file.contents, { untranslated: source });
  }
  return file;
}

export const sources: ProcessorDefinition<DocusaurusPagesOptions, Options> = {
  name: 'docusaurus-sources',
  options,
  takes: false,
  include: ({ folders }) =>
    folders.flatMap(({ path, original }) =>
      original === undefined ? [] : [path, original].map((each) => `/${literally(each)}/**/*.{md,mdx}`),
    ),
  file: inLanguage,
};
