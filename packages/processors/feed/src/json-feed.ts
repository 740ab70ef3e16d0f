import { toTimestamp } from './dates.ts';
import type { Channel, Entry } from './entries.ts';

const authors = (name: string | undefined): object[] | undefined => (name ? [{ name }] : undefined);

function toItem(entry: Entry): object {
  return {
    id: entry.id,
    url: entry.url,
    title: entry.title,
    summary: entry.summaryText || undefined,
    content_html: entry.html ?? entry.summaryHtml,
    date_published: entry.published && toTimestamp(entry.published),
    date_modified: entry.updated && toTimestamp(entry.updated),
    authors: authors(entry.author),
    language: entry.language,
    tags: entry.tags.length > 0 ? entry.tags : undefined,
  };
}

/** JSON Feed 1.1. */
export function toJsonFeed(channel: Channel): string {
  const feed = {
    version: 'https://jsonfeed.org/version/1.1',
    title: channel.title,
    description: channel.description,
    home_page_url: channel.homeUrl,
    feed_url: channel.url,
    language: channel.language,
    authors: authors(channel.author),
    items: channel.entries.map(toItem),
  };
  return `${JSON.stringify(feed, null, 2)}\n`;
}
