import type { Command } from '../processes.ts';

export type Files = Record<string, string>;

/** A tool under test. `own` is the one that a moved site was written for. */
export interface Tool {
  name: string;
  side: 'ours' | 'hugo' | 'baseline' | 'own';
  build: Command;
  /** What it keeps between builds, besides its output. */
  caches: string[];
}

/** A tool for the sites that are made here. It reads posts from `content/posts` and writes to `public`. */
export interface Generator extends Tool {
  serve(port: number): Command;
  /** Settings and layouts for one layout and no highlighting. */
  plain: Files;
  /** Settings and layouts with highlighting, tags, pagination, neighbours, a feed and a sitemap. */
  blog: Files;
  feed: string;
  /** Settings and layouts to resize and mark the photos with these names, which lie in `photoFolder`. */
  gallery(names: string[]): Files;
  photoFolder: string;
}

export const SITE_URL = 'https://example.org/';
export const PER_PAGE = 20;
export const PHOTO = { width: 1600, quality: 82, mark: '© Field Notes' };

/** The same page around every tool's content. */
export function frame(title: string, main: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} | Field Notes</title>
</head>
<body>
<header><a href="/">Field Notes</a></header>
<main>
<h1>${title}</h1>
${main}
</main>
</body>
</html>
`;
}
