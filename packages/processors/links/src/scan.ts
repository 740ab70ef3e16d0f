import { type Reference, type ReferenceKind, rewriteTags } from '@millrace/core';
import { isHtmlFile, isOtherFormat } from '@millrace/pages';

export type Kind = Exclude<ReferenceKind, 'form' | 'base' | 'possible'>;

export interface References {
  /** Each address once, as the HTML has it. */
  hrefs: Map<string, Kind>;
  /** What `<base href>` says. */
  base?: string;
}

/** Pages are HTML whatever their address, unless it names another format, as a template's `feed.xml` does. */
export function holdsHtml(path: string, isPage: boolean): boolean {
  return isHtmlFile(path) || (isPage && !isOtherFormat(path));
}

/** Everything that a document links to or embeds. A form's action is a program, not a file. */
export function toCheck(references: Reference[]): References {
  const found: References = { hrefs: new Map() };
  for (const { url, kind } of references) {
    if (kind === 'base') found.base ??= url;
    else if (kind !== 'form' && kind !== 'possible' && !found.hrefs.has(url)) found.hrefs.set(url, kind);
  }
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
