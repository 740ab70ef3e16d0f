import { rewriteTags, rewriteTagUrls, type Tag } from '@millrace/core';

export type Kind = 'link' | 'image' | 'file';

export interface References {
  /** Each address once, as the HTML has it. */
  hrefs: Map<string, Kind>;
  /** What `<base href>` says. */
  base?: string;
}

const HTML_FILE = /\.html?$/i;
const OTHER_FORMAT = /\.(?:xml|json|txt|css|js|svg|ics|csv|webmanifest)$/i;

/** Pages are HTML whatever their address, unless it names another format, as a template's `feed.xml` does. */
export function holdsHtml(path: string, isPage: boolean): boolean {
  return HTML_FILE.test(path) || (isPage && !OTHER_FORMAT.test(path));
}

function kindOf(tag: Tag, attribute: string): Kind {
  if (tag.name === 'a' || tag.name === 'area') return 'link';
  return tag.name === 'img' || attribute === 'poster' || attribute.endsWith('srcset') ? 'image' : 'file';
}

function readMeta(tag: Tag, hrefs: References['hrefs']): void {
  const content = tag.get('content')?.trim();
  if (!content) return;
  if (/^(?:og|twitter):image$/.test(tag.get('property') ?? tag.get('name') ?? '')) {
    hrefs.set(content, 'image');
  } else if (tag.get('http-equiv')?.toLowerCase() === 'refresh') {
    const target = /\burl\s*=\s*(['"]?)(.+)\1$/i.exec(content)?.[2];
    if (target) hrefs.set(target, 'link');
  }
}

/** Everything that a document links to or embeds. A form's action is a program, not a file. */
export function referencesIn(html: string): References {
  const found: References = { hrefs: new Map() };
  rewriteTags(html, (tag) => {
    if (tag.name === 'base') {
      found.base ??= tag.get('href');
    } else if (tag.name === 'meta') {
      readMeta(tag, found.hrefs);
    } else {
      rewriteTagUrls(tag, (href, _tag, attribute) => {
        if (attribute !== 'action' && !found.hrefs.has(href)) found.hrefs.set(href, kindOf(tag, attribute));
        return undefined;
      });
    }
  });
  return found;
}

/** The names that a `#fragment` can reach. */
export function anchorsIn(html: string): Set<string> {
  const anchors = new Set<string>();
  rewriteTags(html, (tag) => {
    const [id, name] = [tag.get('id'), tag.name === 'a' && tag.get('name')];
    if (id) anchors.add(id);
    if (name) anchors.add(name);
  });
  // Slices of a string keep all of it alive, which here would be every page that is linked to.
  return structuredClone(anchors);
}
