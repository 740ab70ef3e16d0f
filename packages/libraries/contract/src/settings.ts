import { isTimeZone, type Problem, SiteError, toLanguageTag } from '@millrace/text';

/** The `site` section of the pipeline file. */
export interface SiteSettings {
  title?: string;
  description?: string;
  /** Where the site is served. Always ends in a slash. */
  url?: string;
  author?: string;
  /** A language tag such as `en-US`, however it was typed. */
  language: string;
  /** For dates written without an offset, and for showing dates. */
  timezone: string;
  /** Whether pages dated after the build's time are published. */
  future?: boolean;
  /** The generator that the site was written for. What it put up with is then a warning, not an error. */
  movedFrom?: string | false;
  [key: string]: unknown;
}

const TEXT_KEYS = ['title', 'description', 'url', 'author', 'language', 'timezone'];

function normaliseUrl(typed: string): string | undefined {
  const isPathOnly = /^\/(?!\/)/.test(typed);
  if (!isPathOnly && !(/^https?:\/\//i.test(typed) && URL.canParse(typed))) return undefined;
  const { origin, pathname } = new URL(typed, 'http://localhost');
  return `${isPathOnly ? '' : origin}${pathname.replace(/\/*$/, '/')}`;
}

function toBoolean(value: unknown): boolean | undefined {
  if (typeof value !== 'string') return typeof value === 'boolean' ? value : undefined;
  if (/^\s*(?:true|yes)\s*$/i.test(value)) return true;
  return /^\s*(?:false|no)\s*$/i.test(value) ? false : undefined;
}

/** Checks the known keys and fills in defaults. `locate` says where a key was written. */
export function toSiteSettings(
  input: Record<string, unknown>,
  locate: (key: string) => Partial<Problem> = () => ({}),
): SiteSettings {
  const settings: SiteSettings = { language: 'en', timezone: 'UTC' };
  const problems: Problem[] = [];
  const refuse = (key: string, fault: string, remedy: string): void => {
    problems.push({ ...locate(key), message: `site.${key} ${fault}.`, remedy });
  };
  for (const [key, value] of Object.entries(input)) {
    if (key !== 'future' && !TEXT_KEYS.includes(key)) settings[key] = value;
    else if (value === null || value === undefined || value === '') continue;
    else if (key === 'future') {
      settings.future = toBoolean(value);
      if (settings.future === undefined)
        refuse(key, 'is neither true nor false', 'Write future: false to hold pages back until their date.');
    } else if (typeof value === 'object')
      refuse(key, 'must be text', 'Put further details under a key of your own.');
    else settings[key] = String(value).trim();
  }
  settings.language = toLanguageTag(settings.language);
  const { url, timezone } = settings;
  if (url) settings.url = normaliseUrl(url);
  if (url && !settings.url)
    refuse('url', `"${url}" is not a web address`, 'Write it in full, as in https://example.org/.');
  if (!isTimeZone(timezone))
    refuse('timezone', `"${timezone}" is not a time zone`, 'Use a name such as Europe/Paris, or UTC.');
  if (problems.length > 0) throw new SiteError(problems);
  return settings;
}

/** The one clock. `SOURCE_DATE_EPOCH` stops it, for reproducible builds. */
export function readClock(env: NodeJS.ProcessEnv = process.env): Date {
  const epoch = env.SOURCE_DATE_EPOCH?.trim();
  if (!epoch) return new Date();
  if (/^\d{1,12}$/.test(epoch)) return new Date(Number(epoch) * 1000);
  throw new SiteError({
    message: `SOURCE_DATE_EPOCH is "${epoch}".`,
    remedy: 'Set it to whole seconds since 1970, or unset it.',
  });
}
