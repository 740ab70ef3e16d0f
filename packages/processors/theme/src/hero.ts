import { type Context, htmlToText, isExternalUrl, isRecord, type PageFile } from '@millrace/core';
import { resolveLink } from '@millrace/pages';

/** A picture, with another for dark pages if there is one. */
export interface Picture {
  url: string;
  dark?: string;
  alt?: string;
}

export interface Hero {
  name?: string;
  text?: string;
  tagline?: string;
  image?: Picture;
  actions: { text?: string; url?: string; isMain: boolean }[];
}

export interface Feature {
  title?: string;
  details?: string;
  /** An emoji or a picture. */
  symbol?: string;
  image?: Picture;
  url?: string;
  linkText?: string;
}

const PICTURE = /\.(?:svg|png|jpe?g|gif|webp|avif)(?:[?#]|$)/i;

/** Sites that come from elsewhere have HTML in these keys, of which the words are kept. */
const wordsOf = (value: unknown): string | undefined =>
  (typeof value === 'string' || typeof value === 'number') && String(value).trim()
    ? htmlToText(String(value)) || undefined
    : undefined;

const recordsIn = (value: unknown): Record<string, unknown>[] =>
  Array.isArray(value) ? value.filter(isRecord) : [];

/** Reads `a.svg`, `{ src, alt }` and `{ light, dark, alt }`. */
export function pictureOf(
  value: unknown,
  urlOf: (typed: unknown) => string | undefined,
): Picture | undefined {
  const { src, light, dark, alt } = isRecord(value) ? value : ({ src: value } as Record<string, unknown>);
  const url = urlOf(src ?? light ?? dark);
  return url ? { url, dark: urlOf(dark), alt: wordsOf(alt) } : undefined;
}

/** The opening and the cards of a home page, from `hero` and `features` in its front matter. */
export function heroOf(file: PageFile, context: Context): { hero?: Hero; features?: Feature[] } {
  const { hero, features } = file.data;
  if (!hero && !features) return {};
  const urlOf = (typed: unknown): string | undefined => {
    if (typeof typed !== 'string' || typed === '' || /^\s*javascript:/i.test(typed)) return undefined;
    return isExternalUrl(typed) || typed.startsWith('#') ? typed : resolveLink(typed, file, context).url;
  };
  const cards = recordsIn(features).map(({ title, details, icon, link, linkText }): Feature => {
    const isPicture = isRecord(icon) || PICTURE.test(String(icon));
    const shown = isPicture ? { image: pictureOf(icon, urlOf) } : { symbol: wordsOf(icon) };
    return {
      title: wordsOf(title),
      details: wordsOf(details),
      ...shown,
      url: urlOf(link),
      linkText: wordsOf(linkText),
    };
  });
  const found = cards.some(({ title }) => title) ? { features: cards } : {};
  if (!isRecord(hero) || !(hero.name ?? hero.title ?? hero.text ?? hero.tagline)) return found;
  const actions = recordsIn(hero.actions).map(({ text, link, theme }, index) => ({
    text: wordsOf(text),
    url: urlOf(link),
    isMain: theme ? theme === 'brand' : index === 0,
  }));
  const [name, text, tagline] = [hero.name ?? hero.title, hero.text, hero.tagline].map(wordsOf);
  return { ...found, hero: { name, text, tagline, image: pictureOf(hero.image, urlOf), actions } };
}
