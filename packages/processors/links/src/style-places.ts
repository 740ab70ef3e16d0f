import { posix } from 'node:path';
import {
  basePathOf,
  type Context,
  findCssUrls,
  folderOf,
  isExternalUrl,
  nameOf,
  positionAt,
  type SiteFile,
  withBasePath,
} from '@millrace/core';
import { type Mention, readSource } from './places.ts';

const STYLESHEET = /\.(?:css|s[ac]ss|less)$/i;
/** Sass's own imports, which name files but are not CSS. */
const SASS_IMPORT = /@(?:use|forward)\s+["']([^"'\n]+)/g;

/** The stylesheets that an import may mean, by the rules of CSS, Sass or Less. Load paths are not known here. */
function filesFor(name: string, from: string, context: Context): string[] {
  if (isExternalUrl(name) || name.startsWith('/')) return [];
  const stem = posix.join(folderOf(from), name.replace(STYLESHEET, ''));
  return [stem, posix.join(folderOf(stem), `_${nameOf(stem)}`), `${stem}/_index`, `${stem}/index`]
    .flatMap((path) => context.filesNamed(path))
    .filter((path) => STYLESHEET.test(path));
}

/** Says where each address of a finished stylesheet is written: in its source, or in one that it imports. */
export function mentionsInStyles(file: SiteFile, context: Context): (href: string) => Mention[] {
  const { source, madeBy } = file.origin;
  const base = basePathOf(context.site.url);
  const written = new Map<string, (() => Mention)[]>();
  const sheets = new Set(madeBy ? [] : [source]);
  for (const sheet of sheets) {
    const text = readSource(sheet, context);
    const way = posix.relative(`/${folderOf(source)}`, `/${folderOf(sheet)}`);
    const imports = [...text.matchAll(SASS_IMPORT)].map((match) => match[1] as string);
    for (const { url, kind, start } of findCssUrls(text)) {
      if (kind === 'stylesheet') imports.push(url);
      // Bundling adds the sub-path, and moves the addresses of imported CSS but not those of Sass.
      const moved = url.startsWith('/') ? withBasePath(url, base) : posix.join(way, url);
      for (const href of new Set([url, moved])) {
        if (!written.has(href)) written.set(href, []);
        written.get(href)?.push(() => ({ href: url, file: sheet, ...positionAt(text, start) }));
      }
    }
    for (const name of imports) for (const path of filesFor(name, sheet, context)) sheets.add(path);
  }
  return (href) => written.get(href)?.map((mention) => mention()) ?? [{ href }];
}
