import { toLanguageTag } from '@millrace/text';
/** The language that a page's front matter names, if it does. */
export function ownLanguageOf({ lang }: Readonly<Record<string, unknown>>): string | undefined {
  return typeof lang === 'string' ? toLanguageTag(lang.trim()) || undefined : undefined;
}
