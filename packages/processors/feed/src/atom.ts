import { toTimestamp } from './dates.ts';
import { type Channel, type Entry, lastChangeOf } from './entries.ts';
import { DECLARATION, element, textElement } from './xml.ts';

/** Atom demands a time even where there is none. This one never makes an entry look new. */
const NEVER = new Date(0);

function author(name: string | undefined): string {
  return name ? element('author', {}, [textElement('name', name)]) : '';
}

function toEntry(entry: Entry): string {
  return element('entry', { 'xml:lang': entry.language }, [
    textElement('id', entry.id),
    textElement('title', entry.title),
    element('link', { rel: 'alternate', type: 'text/html', href: entry.url }),
    textElement('published', entry.published && toTimestamp(entry.published)),
    textElement('updated', toTimestamp(entry.updated ?? entry.published ?? NEVER)),
    author(entry.author),
    ...entry.tags.map((term) => element('category', { term })),
    textElement('summary', entry.summaryHtml || undefined, { type: 'html' }),
    textElement('content', entry.html, { type: 'html', 'xml:base': entry.url }),
  ]);
}

/** Atom, as in RFC 4287. */
export function toAtom(channel: Channel): string {
  // Every entry must have an author, its own or the feed's.
  const needsAuthor = channel.entries.length === 0 || channel.entries.some((entry) => !entry.author);
  return (
    DECLARATION +
    element('feed', { xmlns: 'http://www.w3.org/2005/Atom', 'xml:lang': channel.language }, [
      textElement('id', channel.url),
      textElement('title', channel.title),
      textElement('subtitle', channel.description),
      element('link', { rel: 'self', type: 'application/atom+xml', href: channel.url }),
      element('link', { rel: 'alternate', type: 'text/html', href: channel.homeUrl }),
      textElement('updated', toTimestamp(lastChangeOf(channel) ?? NEVER)),
      author(channel.author ?? (needsAuthor ? channel.title : undefined)),
      ...channel.entries.map(toEntry),
    ])
  );
}
