import { decodePath, isExternalUrl } from '@millrace/core';
import { blocksOf, linksIn, type Node, textIn } from '../markdown-tree.ts';

/** A Markdown list of links, in the shape of `nav`: the one after `<!--nav-->`, else the last. */
export function navInList(text: string): unknown[] | undefined {
  const lines = text.split('\n');
  const itemsOf = (list: Node): unknown[] =>
    (list.children ?? []).flatMap(({ children: blocks = [] }): unknown[] => {
      const label = blocks.find(({ type }) => type !== 'list');
      const below = blocks.filter(({ type }) => type === 'list').flatMap(itemsOf);
      if (!label) return below;
      const [link] = linksIn(label);
      const url = link?.url && (isExternalUrl(link.url) ? link.url : decodePath(link.url));
      const title = textIn(link ?? label).trim();
      if (below.length > 0) return [{ [title]: [...(url ? [url] : []), ...below] }];
      // A wildcard is taken as typed, since its stars would be read as emphasis.
      const typed = lines[(label.position?.start.line ?? 0) - 1]?.replace(
        /^\s*(?:[-+*]|\d+\.)\s+|[\\`]/g,
        '',
      );
      return [url ? { [title]: url } : (typed ?? title).trim()];
    });
  const blocks = blocksOf(text);
  const marker = blocks.findIndex(
    ({ type, value }) => type === 'html' && /^<!--\s*nav\s*-->/.test(value ?? ''),
  );
  const lists = blocks.slice(marker + 1).filter(({ type }) => type === 'list');
  const list = lists.at(marker === -1 ? -1 : 0);
  return list && itemsOf(list);
}
