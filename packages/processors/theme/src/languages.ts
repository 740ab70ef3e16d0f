import type { Context, PageFile } from '@millrace/core';
import {
  alternatesOf,
  isUntranslated,
  type Language,
  languageAt,
  languagesOf,
  translationOf,
} from '@millrace/pages';
import { orUndefined } from '@millrace/text';

/** What a page shows of the site's other languages. */
export interface Translations {
  /** The same page in each language, or else that language's home page. */
  languages?: { code: string; name: string; url: string; isCurrent: boolean }[];
  alternates?: { code: string; url: string }[];
  /** On a page that has no translation: the language of its text, and the page that has it from. */
  writtenIn?: string;
  original?: string;
}

/** In the language itself, since that is the name which its readers look for. */
function nameOf({ code, name }: Language): string {
  const own =
    name ?? orUndefined(() => new Intl.DisplayNames([code, 'en'], { type: 'language' }).of(code)) ?? code;
  return own.charAt(0).toUpperCase() + own.slice(1);
}

export function translationsOf({ page, data }: PageFile, context: Context): Translations {
  const all = languagesOf(context.site);
  const [first] = all;
  if (!first) return {};
  const here = { url: page.url, data };
  const names = context.memo('language names', () => all.map(nameOf));
  const languages = all.flatMap((language, at) => {
    const isCurrent = language === languageAt(page.url, all);
    const url = isCurrent
      ? page.url
      : (translationOf(here, language, context) ?? context.catalog.at(language.url))?.url;
    return url ? { code: language.code, name: names[at] as string, url, isCurrent } : [];
  });
  if (languages.length < 2) return {};
  if (!isUntranslated(here)) return { languages, alternates: alternatesOf(here, context) };
  return { languages, writtenIn: first.code, ...(languages[0] && { original: languages[0].url }) };
}
