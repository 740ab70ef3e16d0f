import { compareText, dateParts } from '@millrace/core';
import { sortBy, titleOfName } from '@millrace/pages';
import { slugOf } from '@millrace/text';
import { indexPath, type List, type ListContext, type Term } from './list.ts';
import { allEntries, allMembers } from './members.ts';
import { termsOf } from './term-places.ts';

interface Group {
  sources: string[];
  spellings: Map<string, number>;
}

function commonestSpelling({ spellings }: Group): string {
  return [...spellings].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))[0]?.[0] as string;
}

function groupByTerm(taxonomy: string, context: ListContext): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const page of allMembers(context)) {
    for (const [place, name] of termsOf(page, taxonomy, context)) {
      const group: Group = groups.get(place) ?? { sources: [], spellings: new Map() };
      groups.set(place, group);
      group.sources.push(page.source);
      group.spellings.set(name, (group.spellings.get(name) ?? 0) + 1);
    }
  }
  return groups;
}

/** A taxonomy's index and the list of each of its terms, by place. None while no page has a term. */
export function termLists(taxonomy: string, context: ListContext): Map<string, List> {
  return context.memo(`lists of ${taxonomy}`, (shared) => {
    const top = slugOf(taxonomy);
    const termsUrl = shared.urlOf(indexPath(top));
    const lists = new Map<string, List>();
    const found: Term[] = [];
    for (const [place, group] of groupByTerm(taxonomy, shared)) {
      const [name, { sources }] = [commonestSpelling(group), group];
      const details = { taxonomy, term: name, termsUrl };
      lists.set(place, { kind: 'term', place, title: name, sources, details });
      found.push({ name, url: shared.urlOf(indexPath(place)), count: sources.length });
    }
    if (found.length === 0) return lists;
    const terms = sortBy(
      found,
      ['name'],
      (term, field) => (field === 'name' ? term.name : term.url),
      shared.site.language,
    );
    const title = titleOfName(taxonomy.slice(taxonomy.lastIndexOf('.') + 1));
    return lists.set(top, { kind: 'terms', place: top, title, sources: [], details: { taxonomy, terms } });
  });
}

/** The archives by place, newest first. A page's year is that of the site's time zone. */
export function yearLists(context: ListContext): Map<string, List> {
  if (!context.options.years) return new Map();
  return context.memo('years', (shared) => {
    const { timezone } = shared.site;
    const byYear = new Map<number, string[]>();
    for (const { date, source } of allEntries(shared)) {
      if (!date) continue;
      const { year } = dateParts(date, timezone);
      if (!byYear.get(year)?.push(source)) byYear.set(year, [source]);
    }
    const groups = [...byYear].sort(([a], [b]) => b - a);
    const folderOfYear = (year: number): string => String(year).padStart(4, '0');
    const years = groups.map(([year]) => ({
      name: String(year),
      url: shared.urlOf(indexPath(folderOfYear(year))),
    }));
    const lists = groups.map(
      ([year, sources]): List => ({
        kind: 'year',
        place: folderOfYear(year),
        title: String(year),
        sources,
        details: { year, years },
      }),
    );
    return new Map(lists.map((list) => [list.place, list]));
  });
}
