import { compilePatterns, decodePath } from '@millrace/core';

export interface Ignorable {
  href: string;
  path: string;
  anchor: string;
}

/** Tests a link as written, by its path with and without the site's sub-path, and by its anchor. */
export function compileIgnore(patterns: string | string[], basePath: string): (link: Ignorable) => boolean {
  const matches = compilePatterns([patterns].flat().map(decodePath));
  const base = decodePath(basePath);
  return ({ href, path, anchor }) => {
    const decoded = decodePath(path);
    const paths = [decoded.slice(1), ...(decoded.startsWith(base) ? [decoded.slice(base.length)] : [])];
    const withAnchor = anchor ? ['', ...paths].map((each) => `${each}#${anchor}`) : [];
    return [decodePath(href).replace(/^\.?\//, ''), ...paths, ...withAnchor].some(matches);
  };
}
