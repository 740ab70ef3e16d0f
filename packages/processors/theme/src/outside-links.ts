import { posix } from 'node:path';
import {
  type Context,
  decodePath,
  encodePath,
  folderOf,
  isExternalUrl,
  type Link,
  nameOf,
  type PageFile,
  rewriteTags,
  SiteError,
  splitUrl,
} from '@millrace/core';

const BARE_REPOSITORY = /^https:\/\/(?:github|gitlab)\.com\/[^/]+\/[^/]+$/;
const MOST_LEVELS = 8;

/** The file or folder beyond the pipeline's input that a link names, if it exists. */
function outsideTarget(link: Link, source: string, context: Context): string | undefined {
  if (link.target || !link.url || !link.href.includes('../')) return undefined;
  const path = posix.join(folderOf(source), decodePath(splitUrl(link.href).path)).replace(/\/$/, '');
  const isInside = context.input ? `${path}/`.startsWith(`${context.input}/`) : !`${path}/`.startsWith('../');
  if (isInside) return undefined;
  const name = nameOf(path);
  if (name === '.' || name === '..') return path;
  const names = context.listFolder(folderOf(path));
  return names.includes(name) || names.includes(`${name}/`) ? path : undefined;
}

/** The way up from the project to the top of its Git repository. */
function repositoryTop(context: Context): string {
  for (let level = 0; level < MOST_LEVELS; level++) {
    const folder = '../'.repeat(level) || '.';
    if (context.listFolder(folder).some((name) => name === '.git' || name === '.git/')) return folder;
  }
  return '.';
}

export function urlInRepository(path: string, context: Context): string | undefined {
  const { repository } = context.site;
  if (repository === undefined || repository === null) return undefined;
  if (typeof repository !== 'string' || !isExternalUrl(repository)) {
    throw new SiteError({
      message: 'site.repository is not a web address.',
      remedy: 'Write it in full, as in https://github.com/name/project.',
    });
  }
  const home = repository.replace(/(?:\.git)?\/*$/, '');
  const top = context.memo('repository', repositoryTop);
  const below = posix.relative(posix.join(context.root, top), posix.join(context.root, path));
  if (`${below}/`.startsWith('../')) return undefined;
  return `${home}${BARE_REPOSITORY.test(home) ? '/blob/HEAD' : ''}/${encodePath(below)}`;
}

/**
 * A link to a file beyond the site works in an editor, but would be dead once published. It leads to
 * the repository instead, or becomes plain text. One to a file that does not exist is left to be reported.
 */
export function settleOutsideLinks(file: PageFile, context: Context): void {
  const { page } = file;
  const replacements = new Map<string, string | undefined>();
  for (const link of page.links) {
    const path = outsideTarget(link, page.source, context);
    if (path === undefined) continue;
    const url = urlInRepository(path, context);
    replacements.set(link.url as string, url && url + splitUrl(link.href).suffix);
  }
  if (replacements.size === 0) return;
  const rewrite = (html: string): string =>
    rewriteTags(html, (tag) => {
      const href = tag.name === 'a' && tag.get('href');
      if (!href || !replacements.has(href)) return;
      const url = replacements.get(href);
      if (url) tag.set('href', url);
      else tag.remove('href');
    });
  file.contents = Buffer.from(rewrite(file.contents.toString()));
  page.summary = rewrite(page.summary);
}
