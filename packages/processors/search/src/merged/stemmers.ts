import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** By language tag, the names in @orama/stemmers. */
const STEMMERS = new Map(
  Object.entries({
    ar: 'arabic',
    bg: 'bulgarian',
    da: 'danish',
    de: 'german',
    el: 'greek',
    en: 'english',
    es: 'spanish',
    fi: 'finnish',
    fr: 'french',
    ga: 'irish',
    hi: 'indian',
    hu: 'hungarian',
    hy: 'armenian',
    id: 'indonesian',
    it: 'italian',
    lt: 'lithuanian',
    nb: 'norwegian',
    ne: 'nepali',
    nl: 'dutch',
    nn: 'norwegian',
    no: 'norwegian',
    pt: 'portuguese',
    ro: 'romanian',
    ru: 'russian',
    sr: 'serbian',
    sv: 'swedish',
    ta: 'tamil',
    tr: 'turkish',
    uk: 'ukrainian',
  }),
);

/** Those of the pages' languages that have a stemmer, the most used first. */
export function stemmedLanguages(languages: string[]): string[] {
  const counts = new Map<string, number>();
  for (const language of languages)
    if (STEMMERS.has(language)) counts.set(language, (counts.get(language) ?? 0) + 1);
  return [...counts.keys()].sort().sort((a, b) => (counts.get(b) as number) - (counts.get(a) as number));
}

/** A module for the browser. The build stems nothing: the index has words as they are written. */
export function stemmerScript(language: string): string {
  const file = createRequire(import.meta.url).resolve(`@orama/stemmers/${STEMMERS.get(language)}`);
  return `/*! @orama/stemmers, Apache-2.0 */\n${readFileSync(file.replace(/\.cjs$/, '.js'), 'utf8')}`;
}
