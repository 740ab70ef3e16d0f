import type { Context, FileView, SiteSettings } from '@millrace/contract';
import { basePathOf, encodePath, groupBy, isRecord, toLanguageTag } from '@millrace/text';

/** One of a site's languages. */
export interface Language {
  code: string;
  /** As the settings give it. */
  name: string | undefined;
  /** Its folder in the output, and the address of that. */
  path: string;
  url: string;
}

const TAG = /^[a-z]{2,3}(?:[-_][a-z\d]{2,8})*$/i;
const known = new WeakMap<object, Language[]>();

/** `site.languages`, if that is a list of two or more. The first is at the top unless it has a `path`. */
export function languagesOf(site: Readonly<Partial<SiteSettings>>): Language[] {
  const { languages: given } = site;
  if (!Array.isArray(given) || given.length < 2) return [];
  const base = basePathOf(site.url);
  const cached = known.get(given);
  if (cached?.every(({ url, path }) => url === base + encodePath(path && `${path}/`))) return cached;
  const entries = given.map((entry): Record<string, unknown> => (isRecord(entry) ? entry : { code: entry }));
  if (!entries.every(({ code }) => typeof code === 'string' && TAG.test(code))) return [];
  const languages = entries.map(({ code, name, path: typed }, at) => {
    const path = String(typed ?? (at === 0 ? '' : code)).replace(/^\/|\/$/g, '');
    return {
      code: toLanguageTag(String(code)),
      name: name ? String(name) : undefined,
      path,
      url: base + encodePath(path && `${path}/`),
    };
  });
  known.set(given, languages);
  return languages;
}

/** The language in whose folder an address lies. */
export function languageAt(url: string, languages: Language[]): Language | undefined {
  return (
    languages.find((each) => each.path && url.startsWith(each.url)) ?? languages.find(({ path }) => !path)
  );
}

/** Whether a page only shows the first language's text, for want of a translation. */
export const isUntranslated = ({ data }: Pick<FileView, 'data'>): boolean =>
  typeof data.untranslated === 'string';

/** The same page in another language: at the same address below that language's, or with the same `translationKey`. */
export function translationOf(
  page: Pick<FileView, 'url' | 'data'>,
  language: Language,
  context: Context,
): FileView | undefined {
  const languages = languagesOf(context.site);
  const own = languageAt(page.url, languages);
  const beside = own && context.catalog.at(language.url + page.url.slice(own.url.length));
  if (beside?.page && !beside.page.redirect && !(page.data.translationKey && isUntranslated(beside)))
    return beside;
  const { translationKey } = page.data;
  if (!translationKey) return undefined;
  const byKey = context.memo('translations', ({ catalog }) =>
    groupBy(catalog.filesWith('page'), (file) =>
      file.data.translationKey && !file.page?.list?.previous ? [String(file.data.translationKey)] : [],
    ),
  );
  const same =
    byKey.get(String(translationKey))?.filter(({ url }) => languageAt(url, languages) === language) ?? [];
  return same.find((file) => !isUntranslated(file)) ?? same[0];
}

/** The page in each language that has it in its own words. Empty where that is only one. */
export function alternatesOf(
  page: Pick<FileView, 'url' | 'data'>,
  context: Context,
): { code: string; url: string }[] {
  const languages = isUntranslated(page) ? [] : languagesOf(context.site);
  const found = languages.flatMap((language) => {
    const other =
      language === languageAt(page.url, languages) ? page : translationOf(page, language, context);
    return other && !isUntranslated(other)
      ? { code: language.code, url: other.url, isFirst: language === languages[0] }
      : [];
  });
  const usual = found.filter(({ isFirst }) => isFirst).map(({ url }) => ({ code: 'x-default', url }));
  return found.length < 2 ? [] : [...found.map(({ code, url }) => ({ code, url })), ...usual];
}
