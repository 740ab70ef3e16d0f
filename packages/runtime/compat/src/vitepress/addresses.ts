import { isExternalUrl, splitUrl } from '@millrace/core';
import { compile, match } from 'path-to-regexp';

/** Endings with which a link means a file. `/guide/v1.2` and `/api/app.use` are pages. */
const FILE =
  /\.(?:html?|pdf|zip|gz|tgz|tar|rar|7z|exe|dmg|apk|png|jpe?g|gif|svg|webp|avif|ico|bmp|tiff?|mp[34]|m4a|mov|webm|ogg|wav|txt|csv|xml|rss|atom|json|ya?ml|m?js|ts|css|wasm|woff2?|ttf|otf|docx?|xlsx?|pptx?|epub|ics|php)$/i;

/** Where `rewrites` put a source: by the first rule that matches, whose pattern may have `:parts`. */
export function rewriterOf(rewrites: Record<string, string>): (path: string) => string {
  const isPattern = (from: string): boolean => /^\^|[:(]/.test(from);
  const rules = Object.entries(rewrites)
    .filter(([from]) => isPattern(from))
    .map(([from, to]) => ({
      test: match(from.startsWith('^') ? new RegExp(from) : from),
      fill: compile(`/${to}`, { validate: false }),
    }));
  return (path) => {
    if (Object.hasOwn(rewrites, path)) return rewrites[path] as string;
    for (const { test, fill } of rules) {
      const found = test(path);
      if (found) return fill(found.params).slice(1);
    }
    return path;
  };
}

/** `a`, `a.md` and `a.html` all lead to `a.html`. */
export function withEnding(link: string): string {
  const { path, suffix } = splitUrl(link);
  if (isExternalUrl(link) || /(?:^|\/)\.{0,2}$/.test(path) || FILE.test(path)) return link;
  return `${path.replace(/\.md$/, '')}.html${suffix}`;
}
