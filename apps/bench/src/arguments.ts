import path from 'node:path';
import { parseArgs } from 'node:util';
import { BenchError, DEFAULTS, type Settings } from './settings.ts';

export const USAGE = `Usage: pnpm bench [scenario…] [options]

Scenarios (all by default)
  posts    One layout, no highlighting: cold, nothing changed, one body edited
  scale    Ten times the posts, against our own time
  blog     Highlighting, tags, pagination, previous and next, feed, sitemap
  photos   Resize and watermark; peak memory as photos grow
  watch    From saving a post to the new page being served
  queue    Photos through Redis and workers, against local threads

Options
  --posts N       Seeded posts (${DEFAULTS.posts})
  --folder DIR    Use the Markdown in DIR for posts, blog and watch
  --photos N      Seeded photos (${DEFAULTS.photos})
  --runs N        Runs of each case; the median counts (${DEFAULTS.runs})
  --no-eleventy   Leave Eleventy out of posts
  --keep          Keep the sites, and say where they are
  --json          Print JSON, with every sample
`;

const OPTIONS = {
  posts: { type: 'string' },
  folder: { type: 'string' },
  photos: { type: 'string' },
  runs: { type: 'string' },
  'no-eleventy': { type: 'boolean' },
  keep: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export interface Arguments {
  names: string[];
  settings: Omit<Settings, 'scratch'>;
  keep?: boolean;
  json?: boolean;
  help?: boolean;
}

export function readArguments(args: string[], scenarios: string[]): Arguments {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const unknown = positionals.find((name) => !scenarios.includes(name));
  if (unknown) throw new BenchError(`There is no scenario "${unknown}".`);
  const count = (name: keyof typeof DEFAULTS): number => {
    const typed = values[name] ?? String(DEFAULTS[name]);
    if (!/^[1-9]\d*$/.test(typed)) throw new BenchError(`--${name} takes a whole number, not "${typed}".`);
    return Number(typed);
  };
  return {
    ...values,
    names: positionals.length > 0 ? [...new Set(positionals)] : scenarios,
    settings: {
      posts: count('posts'),
      photos: count('photos'),
      runs: count('runs'),
      // pnpm runs scripts at the top of the workspace, and says here where it was called.
      folder: values.folder && path.resolve(process.env.INIT_CWD ?? '', values.folder),
      eleventy: !values['no-eleventy'],
    },
  };
}
