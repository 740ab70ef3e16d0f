import { posix } from 'node:path';
import { type Context, decodePath, folderOf, type PageFile, splitUrl } from '@millrace/core';
import { isMarkdown } from '@millrace/pages';
import * as v from 'valibot';
import { existsIn } from '../folders.ts';
import { respellRelativeUrls } from '../page-links.ts';

export const language = v.strictObject({
  code: v.string(),
  /** The default comes first. */
  all: v.array(v.string()),
  structure: v.optional(v.picklist(['suffix', 'folder']), 'suffix'),
  fallback: v.optional(v.boolean(), true),
});

/** One language of a site that keeps translations as `a.fr.md` or `fr/a.md`. */
export type Language = v.InferOutput<typeof language>;

/** A source's language, and its path without the mark of that. */
export function splitLanguage(
  source: string,
  language: Language | undefined,
): { path: string; code?: string } {
  if (!language) return { path: source };
  const mark = language.structure === 'folder' ? /^([^/]+)\// : /\.([^./]+)(?=\.[^./]+$)/;
  const code = mark.exec(source)?.[1] ?? '';
  return language.all.includes(code)
    ? { path: source.replace(mark, ''), code }
    : { path: source, code: language.all[0] };
}

export function withLanguage(path: string, code: string, { structure }: Language): string {
  return structure === 'folder' ? `${code}/${path}` : path.replace(/(?=\.[^./]+$)/, `.${code}`);
}

/**
 * The source that stands for a path in this language. An untranslated page is built again under the name that
 * its translation would have, while other files are shared.
 */
export function sourceIn(
  path: string,
  language: Language,
  exists: (source: string) => boolean,
): string | undefined {
  const [first = language.code] = language.all;
  const own = withLanguage(path, language.code, language);
  if (exists(own)) return own;
  const original = [withLanguage(path, first, language), path].find(exists);
  if (!original || language.code === first || !isMarkdown(path)) return original;
  return language.fallback ? own : undefined;
}

/** Links are written without a language, and mean the page or picture of the reader's. */
export function keepLinksInLanguage(file: PageFile, language: Language, context: Context): void {
  const { origin } = file;
  const folder = folderOf(splitLanguage(origin.relative, language).path);
  respellRelativeUrls(file, (href) => {
    const { path, suffix } = splitUrl(href);
    const wanted = posix.join(folder, decodePath(path));
    const source = !wanted.startsWith('../') && sourceIn(wanted, language, existsIn(context));
    return source ? posix.relative(`/${folderOf(origin.relative)}`, `/${source}`) + suffix : undefined;
  });
}
