import { type Context, folderOf, joinPath, nameOf, parseDate } from '@millrace/core';
import { formatDate } from '@millrace/pages';
import { wordsOf } from '../book-parts.ts';
import { pathOfAddress } from '../list-pages.ts';
import type { Table } from '../script-data/values.ts';
import type { Options } from './options.ts';

export type Kind = keyof Options['permalinks'];

/** What decides an address. */
export interface Placing {
  kind: Kind;
  /** The page's path in the content, without its ending; for a bundle or a list, its folder. */
  place: string;
  /** The sections above it. */
  sections: string[];
  /** Front matter, with keys in lower case. */
  data: Table;
}

const DATE_TOKENS: Record<string, string> = {
  year: '%Y',
  month: '%m',
  monthname: '%B',
  day: '%d',
  weekday: '%w',
  weekdayname: '%A',
  yearday: '%-j',
  2006: '%Y',
  '06': '%y',
  '01': '%m',
  1: '%-m',
  '02': '%d',
  2: '%-d',
  Jan: '%b',
  January: '%B',
};
const NAME_WITH_DATE = /^(\d{4}-\d\d-\d\d)[ _-]*(.*)$/;

/** Hugo's `urlize`. */
export function urlize(text: string, { keepCase, removeAccents }: Options): string {
  const plain = removeAccents
    ? text
        .normalize('NFD')
        .replace(/\p{Mn}/gu, '')
        .normalize()
    : text;
  const path = plain
    .replace(/[^\p{L}\p{Nd}\p{M}\s./\\_#+~@%-]|%(?![\da-f]{2})/giu, '')
    .trim()
    .replace(/\s+-|-\s+|\s+/g, (run) => run.trim() || '-');
  return keepCase ? path : path.toLowerCase();
}

/** The date as it was typed, and the slug that a name with a date gives. */
export function datingOf(
  { place, data }: Pick<Placing, 'place' | 'data'>,
  { dates }: Options,
): { typed?: unknown; slug?: string | undefined } {
  const [, day, slug] = NAME_WITH_DATE.exec(nameOf(place)) ?? [];
  const key = dates.find((each) =>
    each === ':filename' ? day : data[each] && parseDate(data[each], 'UTC').date,
  );
  return key === ':filename' ? { typed: day, slug } : { typed: key && data[key] };
}

function expand(pattern: string, placing: Placing, context: Context<Options>): string {
  const { place, sections, data, kind } = placing;
  const dating = datingOf(placing, context.options);
  const [slug, name] = [wordsOf(data.slug) ?? dating.slug, nameOf(place)];
  const title = wordsOf(data.title) ?? (kind === 'page' ? '' : name);
  const tokens: Record<string, string | undefined> = {
    section: sections[0] ?? '',
    sectionslug: sections[0] ?? '',
    sections: sections.join('/'),
    sectionslugs: sections.join('/'),
    title,
    slug: slug ?? title,
    filename: name,
    contentbasename: name,
    slugorfilename: slug ?? name,
    slugorcontentbasename: slug ?? name,
  };
  // An address has the day as it was typed, whatever the zone.
  const day = /^\d{4}-\d\d-\d\d/.exec(String(dating.typed))?.[0] ?? dating.typed ?? '0001-01-01';
  return pattern.replace(
    /:(\w+)(?:\[(\w*)(:?)(\w*)\])?/g,
    (all, token: string, from?: string, isRange?: string, to?: string) => {
      const at = (typed = '', usual = 0): number =>
        typed === 'last' ? sections.length - 1 : typed ? Number(typed) : usual;
      if (from !== undefined)
        return sections.slice(at(from), isRange ? at(to, sections.length) : at(from) + 1).join('/');
      if (Object.hasOwn(DATE_TOKENS, token))
        return formatDate(day, DATE_TOKENS[token], context, undefined, 'en');
      return Object.hasOwn(tokens, token) ? urlize(tokens[token] ?? '', context.options) : all;
    },
  );
}

/** The file that Hugo writes for a page, below the folder of its language. */
export function outputOf(placing: Placing, context: Context<Options>): string {
  const { kind, place, sections, data } = placing;
  const { options, output } = context;
  const url = wordsOf(data.url);
  if (url && !url.includes('://')) {
    const own = (url.includes(':') ? expand(url, placing, context) : url).replace(
      output ? `/${output}/` : /^/,
      '/',
    );
    return pathOfAddress(/\.[a-z]\w*$/i.test(own) ? own : `${own}/`);
  }
  const pattern = place === '' ? undefined : options.permalinks[kind][(sections[0] ?? '/').toLowerCase()];
  const slug = kind === 'page' ? (wordsOf(data.slug) ?? datingOf(placing, options).slug) : undefined;
  const address = urlize(
    pattern ? expand(pattern, placing, context) : joinPath(folderOf(place), slug || nameOf(place)),
    options,
  );
  if (pattern && /\.html?$/.test(pattern)) return pathOfAddress(address);
  const isUgly = Array.isArray(options.ugly) ? options.ugly.includes(sections[0] ?? '') : options.ugly;
  return pathOfAddress(
    isUgly && (kind === 'page' || kind === 'term') ? `${address.replace(/\/$/, '')}.html` : `${address}/`,
  );
}
