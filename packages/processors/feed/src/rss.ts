import { type Channel, type Entry, lastChangeOf } from './entries.ts';
import { DECLARATION, element, textElement } from './xml.ts';

const ROOT = {
  version: '2.0',
  'xmlns:atom': 'http://www.w3.org/2005/Atom',
  'xmlns:content': 'http://purl.org/rss/1.0/modules/content/',
  'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
};

function toItem(entry: Entry, channel: Channel): string {
  return element('item', {}, [
    textElement('title', entry.title),
    textElement('link', entry.url),
    textElement('guid', entry.id, { isPermaLink: String(entry.id === entry.url) }),
    textElement('pubDate', entry.published?.toUTCString()),
    // RSS's own <author> must be an email address.
    textElement('dc:creator', entry.author ?? channel.author),
    textElement('dc:language', entry.language),
    ...entry.tags.map((tag) => textElement('category', tag)),
    textElement('description', entry.summaryHtml || entry.html || undefined),
    textElement('content:encoded', entry.html),
  ]);
}

/** RSS 2.0, with the whole page in `content:encoded`. */
export function toRss(channel: Channel): string {
  return (
    DECLARATION +
    element('rss', ROOT, [
      element('channel', {}, [
        textElement('title', channel.title),
        textElement('link', channel.homeUrl),
        textElement('description', channel.description ?? channel.title),
        textElement('language', channel.language),
        textElement('lastBuildDate', lastChangeOf(channel)?.toUTCString()),
        element('atom:link', { rel: 'self', type: 'application/rss+xml', href: channel.url }),
        ...channel.entries.map((entry) => toItem(entry, channel)),
      ]),
    ])
  );
}
