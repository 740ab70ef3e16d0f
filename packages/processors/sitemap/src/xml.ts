import { escapeHtml } from '@millrace/core';
import type { Location } from './locations.ts';

/** The protocol's limits for one file. It allows 52,428,800 bytes; a round 50 MB satisfies either reading. */
const MOST_URLS = 50_000;
const MOST_BYTES = 50_000_000;

const NAMESPACES = {
  xhtml: 'http://www.w3.org/1999/xhtml',
  image: 'http://www.google.com/schemas/sitemap-image/1.1',
};

export interface Part {
  xml: string;
  /** The latest date in it. */
  changed?: Date;
}

function toDocument(root: string, lines: string[]): string {
  const used = Object.entries(NAMESPACES).filter(([name]) =>
    lines.some((line) => line.includes(`<${name}:`)),
  );
  const links = used.map(([name, uri]) => ` xmlns:${name}="${uri}"`).join('');
  const start = `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"${links}>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${start}\n${lines.join('')}</${root}>\n`;
}

function toLine(name: string, { url, changed, alternates = [], pictures = [] }: Location): string {
  const lastmod = changed ? `<lastmod>${changed.toISOString().replace(/\.\d+Z$/, 'Z')}</lastmod>` : '';
  const links = alternates.map(
    (other) => `<xhtml:link rel="alternate" hreflang="${other.code}" href="${escapeHtml(other.url)}"/>`,
  );
  for (const picture of pictures)
    links.push(`<image:image><image:loc>${escapeHtml(picture)}</image:loc></image:image>`);
  return `<${name}><loc>${escapeHtml(url)}</loc>${lastmod}${links.join('')}</${name}>\n`;
}

/** As few sitemaps as hold the locations. */
export function splitIntoParts(locations: Location[]): [Part, ...Part[]] {
  const room = MOST_BYTES - toDocument('urlset', []).length;
  const parts: Part[] = [];
  let part: { lines: string[]; bytes: number; changed?: Date } = { lines: [], bytes: 0 };
  const close = (): void => {
    parts.push({ xml: toDocument('urlset', part.lines), changed: part.changed });
    part = { lines: [], bytes: 0 };
  };
  for (const location of locations) {
    const line = toLine('url', location);
    const bytes = Buffer.byteLength(line);
    if (part.lines.length === MOST_URLS || part.bytes + bytes > room) close();
    part.lines.push(line);
    part.bytes += bytes;
    if (location.changed && !(part.changed && location.changed < part.changed))
      part.changed = location.changed;
  }
  close();
  return parts as [Part, ...Part[]];
}

export function toIndex(sitemaps: Location[]): string {
  return toDocument(
    'sitemapindex',
    sitemaps.map((sitemap) => toLine('sitemap', sitemap)),
  );
}
