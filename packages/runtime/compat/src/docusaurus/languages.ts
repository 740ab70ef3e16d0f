import { joinPath } from '@millrace/core';
import { isMarkdown } from '@millrace/pages';
import { type Entry, tableOf, wordsOf } from '../book-parts.ts';
import { filesBelow, folderFrom } from '../folders.ts';
import type { ScriptConfig } from '../script-data/script-config.ts';
import type { Table } from '../script-data/values.ts';

export interface Locale {
  code: string | undefined;
  name: string | undefined;
  /** Its folder in the output, and that of its translations. The default language has neither. */
  path: string;
  folder?: string;
}

/** The default language, and each other that has a translated page. */
export function localesOf(values: Table, folder: string, file: string, config: ScriptConfig): Locale[] {
  const i18n = config.table(values.i18n, 'i18n');
  const first = config.text(i18n.defaultLocale, 'i18n');
  const ownOf = (key: string | undefined): Table =>
    config.table(config.table(i18n.localeConfigs, 'i18n')[key ?? ''], 'i18n');
  const named = (key: string | undefined) => ({
    code: config.text(ownOf(key).htmlLang, 'i18n') ?? key,
    name: config.text(ownOf(key).label, 'i18n'),
  });
  const top = config.text(i18n.path, 'i18n') ?? 'i18n';
  const others = config
    .texts(i18n.locales, 'i18n')
    .filter((key) => key !== first && /^[\w-]+$/.test(key))
    .flatMap((key): Locale | [] => {
      const own = folderFrom(folder, `${top}/${config.text(ownOf(key).path, 'i18n') ?? key}`, file);
      if (filesBelow(own, [], config.context).some(isMarkdown))
        return { ...named(key), path: key, folder: own };
      config.warn({
        file,
        message: 'A language with no translated page is not built.',
        remedy: `Put its pages in ${top}/. A translation service may have to download them first.`,
      });
      return [];
    });
  return [{ ...named(first), path: '' }, ...others];
}

export type Words = (label: string) => string;

/** The labels that one of a language's JSON files translates. `start` is what their keys have before the label. */
export function wordsIn({ folder }: Locale, name: string, start: RegExp, config: ScriptConfig): Words {
  const file = folder && config.modules.find(joinPath(folder, name));
  const messages = new Map(
    Object.entries(config.table(file && config.read(file), name)).flatMap(([key, value]) =>
      start.test(key) ? [[key.replace(start, ''), wordsOf(tableOf(value).message)] as const] : [],
    ),
  );
  return (label) => messages.get(label) ?? label;
}

export const inWords = (entries: Entry[], words: Words): Entry[] =>
  entries.map((entry) => ({
    ...entry,
    ...(entry.title && { title: words(entry.title) }),
    ...(entry.children && { children: inWords(entry.children as Entry[], words) }),
  }));
