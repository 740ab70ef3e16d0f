import {
  basePathOf,
  type Context,
  decodePath,
  decodeText,
  escapeHtml,
  folderOf,
  joinPath,
  type Link,
  positionAt,
  type SiteFile,
} from '@millrace/core';

/** A link as its author wrote it. */
export interface Mention {
  href: string;
  /** Only where that is not the source of the file that has the link, but one which it imports. */
  file?: string;
  line?: number;
  column?: number;
}

export interface Place extends Mention {
  file: string;
}

const LAYOUT_FILE = /\.(?:html?|liquid|[jt]sx?)$/i;
const DEEPEST_FOLDER = 6;

/** Quietly, since the step that used the file has said what there is to say about its encoding. */
export function readSource(path: string, context: Context): string {
  const bytes = context.readFile(path);
  return bytes ? decodeText(bytes, path, () => undefined) : '';
}

/** Where an address stands in a text by itself, and not as part of a longer one. */
function findIn(text: string, href: string): Mention[] {
  for (const spelling of new Set([href, escapeHtml(href), decodePath(href)])) {
    const found: Mention[] = [];
    for (let at = text.indexOf(spelling); at !== -1; at = text.indexOf(spelling, at + spelling.length)) {
      const around = text.charAt(at - 1) + text.charAt(at + spelling.length);
      if (/^(?:[\s"'`(<>),=]*|;&)$/.test(around)) found.push({ href, ...positionAt(text, at) });
    }
    if (found.length > 0) return found;
  }
  return [];
}

/** Says where a file's own source has each address of its finished HTML. */
export function mentionsOf(file: SiteFile, context: Context): (href: string) => Mention[] {
  const { page, origin } = file;
  const written = new Map<string, Link[]>();
  for (const link of page?.links ?? []) {
    const href = link.url ?? link.href;
    written.set(href, [...(written.get(href) ?? []), link]);
  }
  let text: string | undefined;
  const search = (href: string): Mention[] => {
    text ??= origin.madeBy ? '' : readSource(origin.source, context);
    return findIn(text, href);
  };
  return (href) => {
    // What a step wrote on a list page is other pages' text.
    const links = page?.list && origin.madeBy ? [] : (written.get(href) ?? []);
    const mentions = links.flatMap(({ href, line }) => (line ? [{ href, line }] : search(href)));
    if (links[0] && mentions.length === 0) return [{ href: links[0].href }];
    if (!page) return search(href);
    return [...new Map(mentions.map((mention) => [`${mention.line} ${mention.href}`, mention])).values()];
  };
}

function filesBelow(folder: string, context: Context, depth = 0): string[] {
  return context.listFolder(folder).flatMap((name) => {
    if (name.startsWith('.') || name === 'node_modules/') return [];
    if (!name.endsWith('/')) return LAYOUT_FILE.test(name) ? [joinPath(folder, name)] : [];
    return depth < DEEPEST_FOLDER ? filesBelow(joinPath(folder, name.slice(0, -1)), context, depth + 1) : [];
  });
}

function folderLayouts(source: string, context: Context): string[] {
  const folder = folderOf(source);
  const own = context.filesNamed(joinPath(folder, '_layout'));
  return folder === '' ? own : [...own, ...folderLayouts(folder, context)];
}

/** Looks for a link that is not in a page's body: in layouts, then in the page's front matter. */
export function placeFinder(
  layouts: string,
  context: Context,
): (href: string, source: string) => Place | undefined {
  const base = basePathOf(context.site.url);
  const texts = new Map<string, string>();
  let shared: string[] | undefined;
  return (href, source) => {
    shared ??= filesBelow(layouts.replace(/\/+$/, ''), context);
    // The url helper adds the sub-path to what a layout says.
    const spellings = href.startsWith(base) ? [href, href.slice(base.length - 1)] : [href];
    for (const file of [...folderLayouts(source, context), ...shared, source]) {
      const text = texts.get(file) ?? readSource(file, context);
      if (file !== source) texts.set(file, text);
      const [mention] = spellings.flatMap((spelling) => findIn(text, spelling));
      if (mention) return { file, ...mention };
    }
    return undefined;
  };
}
