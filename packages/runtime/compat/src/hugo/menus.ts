import { type Context, isSiteError, joinPath, orUndefined } from '@millrace/core';
import { isMarkdown, readSource } from '@millrace/pages';
import { type Entry, listOf, tableOf, textsOf, wordsOf } from '../book-parts.ts';
import type { Table } from '../script-data/values.ts';
import { tidy } from '../translation.ts';
import { inLowerCase } from './config.ts';

const itemsIn = (menus: unknown, name: string): Table[] => listOf(tableOf(menus)[name]).map(tableOf);

/** Pages put themselves into a menu by their front matter. Those at the top and the indexes of folders are looked at. */
function itemsOfPages(name: string, pages: string[], input: string, context: Context): Table[] {
  return pages
    .filter((path) => isMarkdown(path) && /^[^/]+$|^[^/]+\/_?index\./.test(path))
    .flatMap((path) => {
      const file = joinPath(input, path);
      const data = tableOf(
        inLowerCase(orUndefined(() => readSource(context.readText(file) ?? '', file).data, isSiteError)),
      );
      const menus = data.menus ?? data.menu;
      if (!textsOf(menus).includes(name) && !Object.hasOwn(tableOf(menus), name)) return [];
      return {
        name: data.linktitle ?? data.title,
        weight: data.weight,
        ...tableOf(tableOf(menus)[name]),
        url: path,
      };
    });
}

/** The main menu, or else the first. */
export function menuOf(
  values: Table,
  pages: string[],
  input: string,
  output: string,
  context: Context,
): Entry[] {
  const menus = values.menus ?? values.menu;
  const names = Object.keys(tableOf(menus));
  const name = names.includes('main') ? 'main' : (names[0] ?? 'main');
  const items = [...itemsIn(menus, name), ...itemsOfPages(name, pages, input, context)];
  const weightOf = ({ weight }: Table): number => Number(weight) || Number.MAX_SAFE_INTEGER;
  const entriesBelow = (parent: string | undefined, depth: number): Entry[] =>
    items
      .filter((item) => depth < 5 && wordsOf(item.parent) === parent)
      .sort((a, b) => weightOf(a) - weightOf(b))
      .flatMap((item) => {
        const title = wordsOf(item.name) ?? wordsOf(item.title);
        const page = wordsOf(item.pageref)?.replace(/^\/?/, output ? `/${output}/` : '/');
        const url = page?.replace(/(?:\/_?index)?\.md$/, '/').toLowerCase() ?? wordsOf(item.url);
        const children = entriesBelow(wordsOf(item.identifier) ?? title ?? '', depth + 1);
        return title && (url || children.length > 0)
          ? tidy({ title, url: url === '#' ? undefined : url, children })
          : [];
      });
  return entriesBelow(undefined, 0);
}
