import { type Context, decodeText, type SiteFile } from '@millrace/core';

const PATH = 'robots.txt';
const ALLOW_ALL = 'User-agent: *\nDisallow:';

/** A robots.txt that names the sitemap. The site's own keeps its rules and gains the line. */
export function writeRobots(sitemapUrl: string, context: Context): SiteFile[] {
  const line = `Sitemap: ${sitemapUrl}`;
  const own = context.catalog.at(context.urlOf(PATH));
  if (!own) return [context.createFile(PATH, `${ALLOW_ALL}\n\n${line}\n`)];

  const rules = decodeText(own.contents, own.source, context.warn);
  const named = [...rules.matchAll(/^\s*sitemap\s*:\s*(\S+)/gim)].map((match) => match[1]);
  if (named.includes(sitemapUrl)) return [];
  if (!context.files.includes(own)) {
    context.warn({
      file: own.source,
      message: 'This file does not name the sitemap, and is not among the files of the sitemap step.',
      remedy: `Add the line "${line}".`,
    });
    return [];
  }
  context.drop(own);
  return [context.createFile(PATH, `${rules.trimEnd()}\n\n${line}\n`.trimStart())];
}
