import { posix } from 'node:path';
import {
  type Context,
  decodePath,
  folderOf,
  joinPath,
  type PageFile,
  type ProcessorDefinition,
  type SiteFile,
  splitUrl,
} from '@millrace/core';
import { isMarkdown } from '@millrace/pages';
import { below, existsIn, literally } from '../folders.ts';
import { respellRelativeUrls } from '../page-links.ts';
import { type DocusaurusPagesOptions, type Options, options } from './options.ts';

export const isBeside = (page: string, link: string, context: Context): boolean =>
  existsIn(context)(posix.join(folderOf(page), decodePath(link)));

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
  const exists = existsIn(context);
  for (const { path, original } of context.options.folders) {
    if (original === undefined) continue;
    const translated = below(path, relative);
    if (translated !== undefined) return exists(joinPath(original, translated)) ? file : null;
    const name = below(original, relative);
    if (name === undefined) continue;
    const own = joinPath(path, name);
    return exists(own) ? null : context.createFile(own, file.contents, { untranslated: source });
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
