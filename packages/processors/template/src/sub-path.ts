import { basePathOf, type Context, withBasePath } from '@millrace/core';
import { rewriteLocalTags, rewriteTagUrls } from '@millrace/text';

interface SubPath {
  base: string;
  /** The site has a folder named like its sub-path, so a link that starts with it may still lack it. */
  isAmbiguous: boolean;
  /** Finds what may be a link that lacks the sub-path. */
  suspect: RegExp;
}

function subPathOf(context: Context): SubPath {
  return context.memo('sub-path', ({ site, catalog }) => {
    const base = basePathOf(site.url);
    const isAmbiguous = base !== '/' && catalog.at(base + base.slice(1)) !== undefined;
    const done = isAmbiguous ? '' : `|${base.slice(1).replace(/\W/g, '\\$&')}`;
    // An address follows `=`, a comma, `url(`, `@import`, or a quote that is written as an entity.
    const suspect = new RegExp(String.raw`(?:[=,(]|(?<!&lt);|@\w+)\s*(?:["']\s*)?/(?!/${done})`);
    return { base, isAmbiguous, suspect };
  });
}

export function withSubPath(link: string, context: Context): string {
  const { base, isAmbiguous } = subPathOf(context);
  return withBasePath(link, base, isAmbiguous ? (url) => context.catalog.at(url) !== undefined : undefined);
}

/** Gives the sub-path to the root-relative links in some HTML that lack it. */
export function addSubPath(html: string, context: Context): string {
  const { base, suspect } = subPathOf(context);
  if (base === '/' || !suspect.test(html)) return html;
  return rewriteLocalTags(html, (tag) => rewriteTagUrls(tag, (link) => withSubPath(link, context)));
}
