import { type Context, fullSiteUrl, joinPath, nameOf, resolveUrl, type SiteFile } from '@millrace/core';
import { toAtom } from './atom.ts';
import { type Channel, entryReader } from './entries.ts';
import { toJsonFeed } from './json-feed.ts';
import type { Format, Options } from './options.ts';
import { feedPaths } from './paths.ts';
import { toRss } from './rss.ts';
import { type Selection, selectPages } from './selection.ts';

const WRITERS: Record<Format, (channel: Channel) => string> = { atom: toAtom, rss: toRss, json: toJsonFeed };

export function writeFeeds(context: Context<Options>): SiteFile[] {
  const { site, options } = context;
  const siteUrl = fullSiteUrl(context.site.url, 'A feed');
  const title = options.title ?? site.title ?? new URL(siteUrl).host;
  const paths = feedPaths(options);
  const entriesOf = entryReader(siteUrl, context);

  const taken = new Set<string>();
  const write = ({ term, pages }: Selection): SiteFile[] => {
    const list = term && (term.url ?? context.urlOf(`${term.folder}/`));
    const channel = {
      title: term ? `${title}: ${term.name}` : title,
      description: options.description ?? site.description,
      author: site.author,
      language: site.language,
      homeUrl: resolveUrl(list && context.catalog.at(list) ? list : context.urlOf(''), siteUrl),
      entries: entriesOf(pages),
    };
    return paths.flatMap(({ format, path: ownPath }) => {
      const path = term ? joinPath(term.folder, nameOf(ownPath)) : ownPath;
      // A list may stand where the main feed is, or that of a term.
      if (taken.has(path)) return [];
      taken.add(path);
      const url = resolveUrl(context.urlOf(path), siteUrl);
      return context.createFile(path, WRITERS[format]({ ...channel, url }));
    });
  };
  return selectPages(context).flatMap(write);
}
