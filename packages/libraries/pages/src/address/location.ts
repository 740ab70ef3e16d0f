import {
  dateParts,
  decodePath,
  folderOf,
  isExternalUrl,
  joinPath,
  nameOf,
  type Problem,
  SiteError,
  slugify,
  suggest,
} from '@millrace/text';

/** `directory`: `a.md` → `a/index.html`; `file`: `a.html`; `bare`: `a`. */
export type UrlStyle = 'directory' | 'file' | 'bare';

/** Endings that make a permalink a file. `/releases/1.80.0` and `/node.js` are pages like any other. */
const FILE_ENDING = /\.(?:x?html?|xml|json|txt|atom|rss|xsl|css|svg|csv|ics|php|webmanifest)$/i;

export function pathInStyle(stem: string, style: UrlStyle): string {
  if (style === 'bare') return stem;
  return style === 'file' ? `${stem}.html` : joinPath(stem, 'index.html');
}

/** The output path for a URL that a user typed. It never leads out of the output. */
export function pathOfPermalink(
  permalink: string,
  style: UrlStyle = 'directory',
  where: Partial<Problem> = {},
): string {
  const typed = decodePath(permalink.trim()).replaceAll('\\', '/');
  const segments = typed.split('/').filter((segment) => segment !== '' && segment !== '.');
  if (
    segments.includes('..') ||
    /\p{Cc}/u.test(typed) ||
    /^[a-z]:/i.test(typed) ||
    (isExternalUrl(typed) && typed.includes('://'))
  ) {
    throw new SiteError({
      ...where,
      message: `The address "${permalink}" is not a path inside the site.`,
      remedy: 'Write a path such as /notes/kiln/, without "..".',
    });
  }
  const path = segments.join('/');
  if (typed.endsWith('/') || path === '') return joinPath(path, 'index.html');
  return FILE_ENDING.test(path) ? path : pathInStyle(path, style);
}

export interface PermalinkValues {
  /** The source's folder, from the pipeline's input. */
  folder: string;
  slug: string;
  title: string;
  date: Date | undefined;
  timezone: string;
}

/** Fills in `:year`, `:slug` and the like. Undefined when the pattern needs a date and there is none. */
export function expandPermalink(
  pattern: string,
  values: PermalinkValues,
  where: Partial<Problem>,
): string | undefined {
  if (!values.date && /:(?:year|month|day)\b/.test(pattern)) return undefined;
  const day = values.date && dateParts(values.date, values.timezone);
  const tokens: Record<string, string> = {
    year: String(day?.year),
    month: String(day?.month).padStart(2, '0'),
    day: String(day?.day).padStart(2, '0'),
    slug: values.slug,
    title: slugify(values.title) || values.slug,
    folder: values.folder,
    section: values.folder.split('/')[0] ?? '',
  };
  return pattern.replace(/(?<![a-z]):([a-z]+)/g, (_all, name: string) => {
    if (Object.hasOwn(tokens, name)) return (tokens[name] as string).replaceAll('%', '%25');
    const remedy = suggest(
      `:${name}`,
      Object.keys(tokens).map((token) => `:${token}`),
    );
    throw new SiteError({
      ...where,
      message: `The permalink "${pattern}" has an unknown part ":${name}".`,
      remedy,
    });
  });
}

/** The same place and style under another last segment. */
export function withSlug(path: string, slug: string, where: Partial<Problem>): string {
  const isDirectory = nameOf(path) === 'index.html';
  const folder = folderOf(isDirectory ? folderOf(path) : path).replaceAll('%', '%25');
  const style = path.endsWith('.html') ? 'file' : 'bare';
  return pathOfPermalink(joinPath(folder, slug), isDirectory ? 'directory' : style, where);
}
