import {
  type Context,
  defineProcessor,
  folderOf,
  joinPath,
  nameOf,
  type PageFile,
  type PageView,
  type Processor,
  pathOf,
} from '@millrace/core';
import { FOLDER_ORDER, partOfList, sortBy, titleOfName, type WholeList } from '@millrace/pages';
import { groupBy } from '@millrace/text';
import { listPages } from '../list-pages.ts';
import { type Kind, outputOf, urlize } from './addresses.ts';
import { type HugoOptions, type Options, options } from './options.ts';
import type { Filing } from './pages.ts';

type Filed = Filing & { page: PageView };

/** One of Hugo's lists, by the place that a page of its own would have in the content. */
interface List extends Omit<WholeList, 'pathOf'> {
  /** Where it is if it has no such page. */
  path: string;
  isWritten: boolean;
}

const termPlace = (taxonomy: string, name: string): string =>
  `${taxonomy}/${name.toLowerCase().replaceAll(' ', '-')}`;

function listsOf(context: Context<Options>): Map<string, List> {
  const { taxonomies, mainSections, disabled, paginate } = context.options;
  const all = context.files.flatMap((file): Filed | [] => {
    const filing = file.property<Filing>('hugo');
    return filing && file.page ? { ...filing, page: file.page } : [];
  });
  const written = new Map(
    all.filter(({ kind }) => kind !== 'page').map((each) => [each.place.toLowerCase(), each.page]),
  );
  const pages = all.filter(({ kind, isListed }) => kind === 'page' && isListed);
  const lists = new Map<string, List>();
  const add = (
    kind: Kind,
    place: string,
    title: string,
    members: Filed[],
    details: Record<string, unknown> = {},
  ): List => {
    const isContents = kind === 'section' && !members.some(({ page }) => page.date);
    const sorted = sortBy(
      members.map(({ page }) => page),
      FOLDER_ORDER,
      Reflect.get,
    );
    const list = {
      kind: { section: 'folder', taxonomy: 'terms' }[kind as string] ?? kind,
      title,
      sources: sorted.map(({ source }) => source),
      size: !isContents && paginate,
      details: { ...details, ...(isContents && { isContents }) },
      path: outputOf(
        {
          kind,
          place,
          sections: place.split('/').slice(0, kind === 'term' ? 1 : undefined),
          data: { title },
        },
        context,
      ),
      isWritten: written.has(place.toLowerCase()),
    };
    if (!disabled.includes(kind) || place === '') lists.set(place.toLowerCase(), list);
    return list;
  };
  const urlOf = (place: string, list: List): string =>
    written.get(place.toLowerCase())?.url ?? context.urlOf(list.path);

  const sections = all.filter(({ kind, place }) => kind === 'section' && place !== '');
  const members = groupBy([...pages, ...sections], ({ kind, section }) => [
    kind === 'page' ? section : folderOf(section),
  ]);
  const tops = groupBy(
    pages.filter(({ section }) => section),
    ({ section }) => [section.split('/')[0] as string],
  );
  for (const place of new Set([...sections.map((each) => each.place), ...tops.keys()]))
    add('section', place, titleOfName(nameOf(place)), members.get(place) ?? []);
  const largest = [...tops].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? '';
  const posts = (mainSections.length > 0 ? mainSections : [largest])
    .flatMap((name) => tops.get(name) ?? [])
    .filter(({ page }) => page.date);
  add('section', '', context.site.title ?? 'Home', posts.length > 0 ? posts : (members.get('') ?? []));
  lists.set('\0all', {
    ...(lists.get('') as List),
    size: false,
    isWritten: true,
    details: {},
    sources: sortBy(
      pages.map(({ page }) => page).filter(({ date }) => date),
      ['-date'],
      Reflect.get,
    ).map(({ source }) => source),
  });

  for (const taxonomy of taxonomies) {
    const index = add('taxonomy', taxonomy, titleOfName(taxonomy), [], { taxonomy });
    const named = all
      .filter(({ isListed }) => isListed)
      .flatMap((each) => (each.terms[taxonomy] ?? []).map((name) => ({ name, each })));
    const groups = groupBy(
      named.filter(({ name }) => urlize(name, context.options)),
      ({ name }) => [termPlace(taxonomy, name)],
    );
    const terms = [...groups].map(([place, group]) => {
      const { name = '' } = group[0] ?? {};
      const details = {
        taxonomy,
        term: name,
        ...(!disabled.includes('taxonomy') && { termsUrl: urlOf(taxonomy, index) }),
      };
      const list = add(
        'term',
        `${taxonomy}/${name}`,
        name,
        [...new Set(group.map(({ each }) => each))],
        details,
      );
      if (lists.delete(`${taxonomy}/${name}`.toLowerCase()))
        lists.set(place, Object.assign(list, { isWritten: written.has(place) }));
      return { name, url: urlOf(place, list), count: list.sources.length };
    });
    Object.assign(index.details ?? {}, {
      terms: sortBy(terms, ['name'], Reflect.get, context.site.language),
    });
  }
  return lists;
}

const allLists = (context: Context<Options>): Map<string, List> => context.memo('lists', listsOf);

function whole(list: List, first: string, title: string, { options }: Context<Options>): WholeList {
  const folder = first.replace(/\/?index\.html$|\.html$/, '');
  return {
    ...list,
    title,
    pathOf: (number) =>
      number === 1 ? first : joinPath(folder, `${options.paginatePath}/${number}/index.html`),
  };
}

/** Hugo sends readers of `page/1/` to the list itself. */
function addFirstPageAlias(file: PageFile | undefined, list: WholeList): void {
  if (list.size)
    file?.page.aliases.push(`/${list.pathOf(2).replace(/2\/index\.html$/, '1/')}`.replaceAll('%', '%25'));
}

/** Makes the lists of sections and taxonomies, and links pages to their terms. */
export const hugoLists: Processor<HugoOptions> = defineProcessor<HugoOptions, Options>({
  name: 'hugo-lists',
  options,
  only: 'hugo',
  uses: ['page', 'hugo'],
  gives: ['data.terms'],
  takes: false,
  wholeSite: 'generate',
  file(given, context): PageFile[] {
    const file = given as PageFile;
    const { kind, place, terms } = file.hugo as Filing;
    const linksIn = ([taxonomy, names]: [string, string[]]) => {
      const links = names.flatMap((name) => {
        const path = outputOf(
          { kind: 'term', place: `${taxonomy}/${name}`, sections: [taxonomy], data: { title: name } },
          context,
        );
        return urlize(name, context.options) ? { name, url: context.urlOf(path) } : [];
      });
      return [taxonomy, links];
    };
    if (!context.options.disabled.includes('term'))
      file.data.terms = Object.fromEntries(Object.entries(terms).map(linksIn));
    const key = file.data.listsAllPosts ? '\0all' : kind === 'page' ? undefined : place.toLowerCase();
    const found = key === undefined ? undefined : allLists(context).get(key);
    if (!found) return [file];
    const list = whole(found, pathOf(file), file.page.title, context);
    file.page.list = partOfList(list, 1, context);
    if (kind === 'page') file.data.feed = false;
    else if (kind !== 'section') file.page.unlisted = true;
    addFirstPageAlias(file, list);
    return [file, ...listPages(list, 2, context)];
  },
  end: (context) =>
    [...allLists(context).values()].flatMap((found) => {
      if (found.isWritten || context.catalog.at(context.urlOf(found.path))) return [];
      const list = whole(found, found.path, found.title, context);
      const pages = listPages(list, 1, context);
      addFirstPageAlias(pages[0], list);
      return pages;
    }),
});
