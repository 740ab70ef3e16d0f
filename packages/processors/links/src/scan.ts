import { findCssUrls, type ReferenceKind, rewriteUrls } from '@millrace/core';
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
export function toCheck(text: string, isStylesheet: boolean): References {
  const found: References = { hrefs: new Map() };
  const add = (url: string, kind: ReferenceKind): undefined => {
    if (kind === 'base') found.base ??= url;
    else if (kind !== 'form' && kind !== 'possible' && !found.hrefs.has(url)) found.hrefs.set(url, kind);
  };
  if (isStylesheet) for (const { url, kind } of findCssUrls(text)) add(url, kind);
  else rewriteUrls(text, (url, _tag, _attribute, kind) => add(url, kind));
  return found;
}
