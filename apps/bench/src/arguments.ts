import path from 'node:path';
import { parseArgs } from 'node:util';
import { BenchError } from './bench-error.ts';
import { DEFAULTS, type Settings } from './settings.ts';

export const USAGE = `Usage: pnpm bench [scenario…] [options]

Scenarios (all by default)
  posts           10,000 posts in one layout: cold, nothing changed, one edit
  medium          1,000 such posts, cold
  small           100 such posts, cold, against the baseline
  bare            1,000 posts of each folder with theme and search, against the baseline
  cache           The cache of 10,000 posts against their sources
  scale           100,000 posts against 10,000
  endurance       The memory of ssg watch over 1,000 edits to a blog of 1,000 posts
  endurance-bare  The same in a bare folder
  blog            Highlighting, tags, pagination, previous and next, feed, sitemap
  photos          Resize and watermark; peak memory as photos grow
  portfolio       A bare folder of photos in three sizes, beside thumbsup
  watch           From saving a post to the new page being served
  queue           Photos through Redis and workers, against local threads
  moved           Each --site as it stands, cold, beside its own generator

Options
  --posts DIR       A folder of Markdown; repeatable (generated posts)
  --hugo PATH       A Hugo; repeatable, and the fastest counts (hugo)
  --site DIR        A MkDocs or Jekyll site; repeatable. Without one, moved is left out
  --mkdocs PATH     MkDocs, with the site's theme and plugins (mkdocs)
  --jekyll PATH     Jekyll, likewise (jekyll)
  --thumbsup PATH   thumbsup. Without it, portfolio is left out
  --baseline DIR    A built checkout of an earlier Millrace
  --size N          Posts in place of 10,000; the other numbers of posts follow (${DEFAULTS.size})
  --edits N         Edits in the endurance scenarios (${DEFAULTS.edits})
  --photos N        Seeded photos (${DEFAULTS.photos})
  --runs N          Runs of each case; the median counts (${DEFAULTS.runs})
  --peer-seconds N  Stop repeating a case for a peer that has spent this long on it (${DEFAULTS['peer-seconds']})
  --keep            Keep the sites, and say where they are
  --json            Print JSON, with every sample
`;

const OPTIONS = {
  posts: { type: 'string', multiple: true },
  hugo: { type: 'string', multiple: true },
  site: { type: 'string', multiple: true },
  mkdocs: { type: 'string', default: 'mkdocs' },
  jekyll: { type: 'string', default: 'jekyll' },
  thumbsup: { type: 'string' },
  baseline: { type: 'string' },
  size: { type: 'string' },
  edits: { type: 'string' },
  photos: { type: 'string' },
  runs: { type: 'string' },
  'peer-seconds': { type: 'string' },
  keep: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export interface Arguments extends Pick<Settings, 'sites' | 'programs'> {
  names: string[];
  counts: Pick<Settings, 'size' | 'photos' | 'edits' | 'runs' | 'peerSeconds'>;
  folders: string[];
  hugos: string[];
  baseline?: string;
  keep?: boolean;
  json?: boolean;
  help?: boolean;
}

/** pnpm runs scripts at the top of the workspace, and says here where it was called. */
const fromCaller = (typed: string): string => path.resolve(process.env.INIT_CWD ?? '', typed);

/** A bare name is for the system to find on PATH. */
const programAt = (typed: string): string => (typed.includes(path.sep) ? fromCaller(typed) : typed);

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
    names:
      positionals.length > 0
        ? [...new Set(positionals)]
        : scenarios.filter(
            (name) => (name !== 'moved' || values.site) && (name !== 'portfolio' || values.thumbsup),
          ),
    counts: {
      size: count('size'),
      photos: count('photos'),
      edits: count('edits'),
      runs: count('runs'),
      peerSeconds: count('peer-seconds'),
    },
    folders: (values.posts ?? []).map(fromCaller),
    hugos: (values.hugo ?? ['hugo']).map(programAt),
    sites: (values.site ?? []).map(fromCaller),
    programs: {
      mkdocs: programAt(values.mkdocs),
      jekyll: programAt(values.jekyll),
      thumbsup: programAt(values.thumbsup ?? 'thumbsup'),
    },
    baseline: values.baseline && fromCaller(values.baseline),
  };
}
