import { SiteError } from './diagnostics.ts';
import { orUndefined } from './or-undefined.ts';
import { usablePath } from './paths.ts';

/** Percent-encodes a file path once, for use as a URL path. */
export function encodePath(path: string): string {
  if (/^[\w./~-]*$/.test(path)) return path;
  return encodeURI(Buffer.from(path).toString()).replace(/[#?]/g, encodeURIComponent);
}

/** Decodes once. A stray `%` stays as it is. */
export function decodePath(url: string): string {
  return url.replace(
    /(?:%[\da-f]{2})+/gi,
    (escapes) => orUndefined(() => decodeURIComponent(escapes)) ?? escapes,
  );
}

/** True for `https://…`, `mailto:…`, `//host/…` and the like. */
export function isExternalUrl(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** Splits off `?query` and `#fragment`. */
export function splitUrl(url: string): { path: string; suffix: string } {
  const at = url.search(/[?#]/);
  return at === -1 ? { path: url, suffix: '' } : { path: url.slice(0, at), suffix: url.slice(at) };
}

/** `/notes/` for `https://example.org/notes/`; `/` when the site has no URL. */
export function basePathOf(siteUrl: string | undefined): string {
  return siteUrl?.replace(/^[a-z]+:\/\/[^/]*/i, '') || '/';
}

/** The root-relative URL of a path below the site's output. */
export function urlOfPath(path: string, siteUrl: string | undefined): string {
  const isIndex = path === 'index.html' || path.endsWith('/index.html');
  return basePathOf(siteUrl) + encodePath(usablePath(isIndex ? path.slice(0, -'index.html'.length) : path));
}

/** Resolves a link as a browser would on the page at `from`, which is absolute or root-relative. */
export function resolveUrl(link: string, from: string): string {
  if (isExternalUrl(link) && !link.startsWith('//')) return link;
  if (isExternalUrl(from)) return orUndefined(() => new URL(link, from).href) ?? link;
  const url = link.startsWith('//') ? undefined : orUndefined(() => new URL(link, `http://localhost${from}`));
  return url ? url.pathname + url.search + url.hash : link;
}

/**
 * Puts the site's sub-path before a root-relative link, once. A link that starts with the sub-path
 * is taken to have it, unless `exists` shows that it names a folder of the same name inside the site.
 */
export function withBasePath(link: string, basePath: string, exists?: (url: string) => boolean): string {
  if (basePath === '/' || !link.startsWith('/') || link.startsWith('//')) return link;
  const prefixed = basePath + link.slice(1);
  if (!decodePath(`${splitUrl(link).path}/`).startsWith(decodePath(basePath))) return prefixed;
  return exists && !exists(link) && exists(prefixed) ? prefixed : link;
}

/** The site's address, for something that cannot do without a full one. */
export function fullSiteUrl(url: string | undefined, needer: string): string {
  if (url && isExternalUrl(url)) return url;
  throw new SiteError({
    message: `${needer} needs the site's full address, but site.url is ${url ? `only "${url}"` : 'not set'}.`,
    remedy:
      "Write url: https://example.org/ under site in ssg.yaml, or pass { site: { url: 'https://example.org/' } } in a gulpfile.",
  });
}
