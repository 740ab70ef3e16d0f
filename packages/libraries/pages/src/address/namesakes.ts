import type { Context, FileData, FileView, SiteFile } from '@millrace/contract';
import {
  compareText,
  DATE_PREFIX,
  decodeText,
  foldedPath,
  folderOf,
  groupBy,
  isSiteError,
  joinPath,
  nameOf,
  orUndefined,
  withoutExtension,
} from '@millrace/text';
import { indexesOf, isHtmlFile, isScript, mayBePage } from '../endings.ts';
import { isPrivateSource } from '../private/private.ts';
import { readSource } from '../source/source.ts';

/** Where the page of this name in the same folder would go, with this front matter. */
export type PathFor = (name: string, isIndex: boolean, data: FileData) => string;

export interface Claim {
  isIndex: boolean;
  /** The page's path without its date. */
  path: string;
  pathFor: PathFor;
  /** Tells apart the ways in which one step places pages. */
  style: string;
}

const isFolder = (entry: string): boolean => entry.endsWith('/');
const stemOf = (entry: string): string =>
  nameOf(isFolder(entry) ? entry.slice(0, -1) : withoutExtension(entry));
const endingOf = (source: string): string => source.slice(withoutExtension(source).length).toLowerCase();

/** Oldest first, after those with no date, which have no other address to go to. */
function byAge(entries: string[]): string[] {
  const dayOf = (entry: string): string =>
    DATE_PREFIX.exec(stemOf(entry))?.[1]?.replace(/\b\d\b/g, '0$&') ?? '';
  return entries
    .map((entry) => ({ entry, day: dayOf(entry) }))
    .sort((a, b) => compareText(a.day, b.day) || compareText(a.entry, b.entry))
    .map(({ entry }) => entry);
}

/** Sees other pages as a build without drafts does, and leaves it to them to report their faults. */
function asPublished(context: Context): Context {
  const readText = (path: string): string | undefined => {
    const bytes = context.readFile(path);
    return bytes && decodeText(bytes, path, () => {});
  };
  return new Proxy(context, {
    get(target, key) {
      if (key === 'drafts') return false;
      const value: unknown = key === 'readText' ? readText : Reflect.get(target, key);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
}

/** The front matter of a source, if it becomes a published page. */
function dataOfPublished(source: string, ownSource: string, context: Context): FileData | undefined {
  const path = joinPath(context.output, context.input ? source.slice(context.input.length + 1) : source);
  const isPage =
    endingOf(source) === endingOf(ownSource)
      ? context.matches({ source, path } as FileView)
      : mayBePage(source);
  if (!isPage || isScript(source) || isPrivateSource(source, context)) return undefined;
  const { data, bodyLine } = readSource(context.readText(source) ?? '', source, context);
  return bodyLine === 1 && isHtmlFile(source) ? undefined : data;
}

/**
 * Whether a post must keep its date in its address, because a page of the same name has the address without
 * it. The post depends on its namesakes alone, and reads only those up to the first that has the address.
 */
export function isAddressTaken(file: SiteFile, claim: Claim, context: Context): boolean {
  const { source } = file.origin;
  const own = claim.isIndex ? `${folderOf(source)}/` : source;
  const folder = folderOf(claim.isIndex ? folderOf(source) : source);
  const stem = joinPath(folder, stemOf(own).replace(DATE_PREFIX, ''));
  const namesakes = context.namesakesOf(joinPath(folder, stemOf(own)));
  if (namesakes.length < 2) return false;
  const byPath = context.memo(`namesakes ${stem}\0${claim.style}`, () =>
    groupBy(byAge(namesakes), (entry) => [foldedPath(claim.pathFor(stemOf(entry), isFolder(entry), {}))]),
  );
  const published = asPublished(context);
  const hasAddress = (entry: string): boolean => {
    const [page] = isFolder(entry) ? indexesOf(entry.slice(0, -1), published) : [entry];
    const data = page && dataOfPublished(page, source, published);
    return (
      !!data && foldedPath(claim.pathFor(stemOf(entry), isFolder(entry), data)) === foldedPath(claim.path)
    );
  };
  const rivals = byPath.get(foldedPath(claim.path)) ?? [];
  // A draft in a preview gives way to every namesake, so that published pages stay where they are.
  if (context.drafts && isPrivateSource(source, published)) {
    const isOtherPage = (entry: string): boolean => entry !== own && (isFolder(entry) || mayBePage(entry));
    return rivals.some(isOtherPage);
  }
  for (const entry of rivals) {
    if (entry === own) return false;
    if (orUndefined(() => hasAddress(entry), isSiteError)) return true;
  }
  return false;
}
