import { orUndefined } from './or-undefined.ts';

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
  return basePathOf(siteUrl) + encodePath(isIndex ? path.slice(0, -'index.html'.length) : path);
}

/** Resolves a link as a browser would on the page at `from`, which is absolute or root-relative. */
export function resolveUrl(link: string, from: string): string {
  if (isExternalUrl(link) && !link.startsWith('//')) return link;
  try {
    if (isExternalUrl(from)) return new URL(link, from).href;
    if (link.startsWith('//')) return link;
    const { pathname, search, hash } = new URL(link, `http://localhost${from}`);
    return pathname + search + hash;
  } catch {
    return link;
  }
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
