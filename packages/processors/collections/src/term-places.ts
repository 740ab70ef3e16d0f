import { joinPath, type PageView } from '@millrace/core';
import { toTextList, valueAt } from '@millrace/pages';
import { isPlainTerm, slugOf, termFolders } from '@millrace/text';
import { indexPath, type ListContext, type Term } from './list.ts';
import { allMembers } from './members.ts';

const namesOf = (page: PageView, taxonomy: string): string[] => toTextList(valueAt(page, taxonomy));

/** Only a name with punctuation can have to give way, so only its pages depend on the terms of others. */
function placeOfTerm(name: string, taxonomy: string, context: ListContext): string {
  const plainPlaces = context.memo(`places of ${taxonomy}`, () => new Map<string, string>());
  const known = plainPlaces.get(name);
  if (known) return known;
  const folder = isPlainTerm(name) ? undefined : allFolders(taxonomy, context).get(name);
  const place = joinPath(slugOf(taxonomy), folder ?? slugOf(name));
  if (folder === undefined) plainPlaces.set(name, place);
  return place;
}

function allFolders(taxonomy: string, context: ListContext): Map<string, string> {
  return context.memo(`folders of ${taxonomy}`, (shared) =>
    termFolders(allMembers(shared).flatMap((page) => namesOf(page, taxonomy))),
  );
}

/** A page's terms, as it spells them, by the place of their lists. */
export function termsOf(page: PageView, taxonomy: string, context: ListContext): Map<string, string> {
  const terms = new Map<string, string>();
  for (const name of namesOf(page, taxonomy)) {
    const place = placeOfTerm(name, taxonomy, context);
    if (!terms.has(place)) terms.set(place, name);
  }
  return terms;
}

export function termLinksOf(page: PageView, context: ListContext): Record<string, Term[]> {
  const linksIn = (taxonomy: string): Term[] =>
    [...termsOf(page, taxonomy, context)].map(([place, name]) => ({
      name,
      url: context.urlOf(indexPath(place)),
    }));
  return Object.fromEntries(context.options.taxonomies.map((taxonomy) => [taxonomy, linksIn(taxonomy)]));
}
