import { fileURLToPath } from 'node:url';
import { type Context, isRecord } from '@millrace/core';

/** The theme's own words. `results` holds those of the search box. */
export interface Labels extends Record<'archive' | 'goHome' | 'notFound' | 'notFoundText', string> {
  results: Record<string, string>;
  [key: string]: unknown;
}

function translated(name: string, context: Context): Labels | undefined {
  const text =
    /^[\w-]+$/.test(name) &&
    context.readText(fileURLToPath(new URL(`../labels/${name}.json`, import.meta.url)));
  return text ? JSON.parse(text).labels : undefined;
}

/** The words in the site's language, or else in English, under those that `site.labels` gives. */
export function labelsOf(outer: Context): Labels {
  return outer.memo('labels', (context) => {
    const { language, labels } = context.site;
    const name = /^zh-(?:Hant|TW|HK|MO)\b/.test(language) ? 'zh-Hant' : (language.split('-')[0] as string);
    const usual = translated(name, context) ?? (translated('en', context) as Labels);
    const own = isRecord(labels) ? labels : {};
    return {
      ...usual,
      ...own,
      results: { ...usual.results, ...(isRecord(own.results) && own.results) },
    } as Labels;
  });
}
