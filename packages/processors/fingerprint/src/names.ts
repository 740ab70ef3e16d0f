import { hash } from 'node:crypto';
import { type Context, compilePatterns, type FileView, resolveUrl, splitUrl } from '@millrace/core';
import { FIXED_NAMES, isServiceWorker } from './fixed-names.ts';
import type { Options } from './options.ts';
import { formatOf } from './references.ts';

type Site = Context<Options>;

const MAP = /(?<=\.(?:css|m?js))\.map$/i;

/** `a.css` becomes `a.<hash>.css`, and `a.css.map` follows it. Also for a URL, whose spelling is kept. */
export function withHash(path: string, digits: string): string {
  return path.replace(/(?:\.(?:css|m?js)\.map|\.[^./]+)$/i, `.${digits}$&`);
}

/** Whether this step is given the file. If not, it is not renamed, whatever its kind. */
export function isMember(file: FileView, context: Site): boolean {
  return context.matches(file);
}

/** The file of this site that a link reaches. Links to pages cost no question, and so no dependency. */
export function targetOf(link: string, base: string, context: Site): FileView | undefined {
  const { path } = splitUrl(link);
  if (!/\.(?!html?$)\w+$/i.test(path)) return undefined;
  const [, host, url] = /^(?:(?:https?:)?\/\/([^/]*))?(\/.*)$/is.exec(resolveUrl(path, base)) ?? [];
  if (!url || (host !== undefined && host.toLowerCase() !== context.site.url?.split('/')[2]?.toLowerCase())) {
    return undefined;
  }
  return context.catalog.at(url);
}

function isRenamed(file: FileView, site: Site): boolean {
  return site.memo(`renamed:${file.path}`, (context) => {
    const { isAsset, isFixed, isKept } = context.memo('patterns', ({ options }) => ({
      isAsset: compilePatterns(options.assets),
      isFixed: compilePatterns(FIXED_NAMES),
      isKept: compilePatterns(options.keep),
    }));
    const path = file.path.normalize();
    if (!isAsset(path) || !/[^/]\.\w+$/.test(path) || MAP.test(path) || isFixed(path)) return false;
    if (isKept(path) || isKept(file.source.normalize()) || file.page || !isMember(file, context))
      return false;
    return !(/\.m?js$/i.test(path) && isServiceWorker(file.contents.toString()));
  });
}

/** The renamed files that a file refers to directly, and its source map. */
function referencesOf(file: FileView, site: Site): FileView[] {
  const format = formatOf(file.path);
  if (!format) return [];
  return site.memo(`references:${file.path}`, (context) => {
    const found: FileView[] = [];
    const link = (url: string, base: string): string | undefined => {
      const target = targetOf(url, base, context);
      if (!target || !ownerOf(target, context)) return undefined;
      found.push(target);
      return url;
    };
    format(file.contents.toString(), file.url, { link, home: context.urlOf('') });
    return found;
  });
}

/** The file whose hash goes into this one's name: itself, or for a source map the file that it describes. */
function ownerOf(file: FileView, context: Site): FileView | undefined {
  const isMap = MAP.test(file.path);
  if (isMap && !isMember(file, context)) return undefined;
  const owner = isMap ? context.catalog.at(file.url.replace(MAP, '')) : file;
  return owner && isRenamed(owner, context) ? owner : undefined;
}

/**
 * The hash in a file's new name, if it gets one. It covers all that the file leads to, since those
 * hashes end up in its text. Taking that as a set gives files that refer to each other an answer too.
 */
export function hashOf(file: FileView, site: Site): string | undefined {
  const owner = ownerOf(file, site);
  if (!owner) return undefined;
  return site.memo(`hash:${owner.path}`, (context) => {
    const reached = new Set([owner]);
    for (const each of reached) for (const next of referencesOf(each, context)) reached.add(next);
    const parts = [...reached].map((each) => (each === owner ? each.digest : `${each.path}:${each.digest}`));
    return hash('sha256', parts.join('\n'), 'hex').slice(0, context.options.length);
  });
}
