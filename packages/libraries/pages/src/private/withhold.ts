import type { Context, FileView, ProcessorDefinition } from '@millrace/contract';
import { decodePath, firstOf, folderOf, joinPath, splitUrl, withoutExtension } from '@millrace/text';
import { isPhoto, isVideo } from '../endings.ts';
import { resolveLink } from '../links/resolve-link.ts';
import { targetsOf, unusedAmong } from '../links/usage.ts';
import { type Belongings, WITHHOLD } from './belongings.ts';
import { privateParentOf } from './private.ts';

/** Browsers and hosts ask for these by name, and an HTML file is a page to its readers: a link does not own them. */
const STANDS_ALONE =
  /\.x?html?$|^(?:(?:favicon|apple-touch-icon)[^/]*|(?:robots|humans|ads)\.txt|CNAME|_headers|_redirects|\.well-known\/.*)$/i;
const MOST_NAMED = 5;

function* namedBy(note: Belongings, context: Context): Generator<FileView | undefined> {
  const from = { origin: note.origin, page: note };
  for (const href of note.hrefs) {
    const fromInput = joinPath(note.input, decodePath(splitUrl(href).path).slice(1));
    yield resolveLink(href, from, context).target ??
      (href.startsWith('/') ? context.catalog.outputsOf(fromInput)[0] : undefined);
  }
}

/** The nearest of some folders that holds a source. */
function holderOf(source: string, folders: ReadonlyMap<string, unknown>): string | undefined {
  const folder = folderOf(source);
  if (folder === '') return undefined;
  return folders.has(folder) ? folder : holderOf(folder, folders);
}

/** The folders of private pages, less those in which a page is published after all. */
function privateFolders(notes: Belongings[], files: FileView[], context: Context): Map<string, Belongings> {
  const folders = new Map(notes.flatMap((note) => (note.page?.folder ? [[note.page.folder, note]] : [])));
  for (const file of files) {
    const folder = holderOf(file.source, folders);
    if (!folder || !file.page || file.madeBy) continue;
    const { origin, page } = folders.get(folder) as Belongings;
    folders.delete(folder);
    if (!page?.isIndex || context.catalog.page(origin.source)) continue;
    context.warn({
      file: origin.source,
      message: `This page is private, but ${file.source} below it is published.`,
      remedy: 'To withhold its folder, write "draft: true" in its own front matter.',
    });
  }
  return folders;
}

function belongingsOf(notes: Belongings[], files: FileView[], context: Context): Set<FileView> {
  const folders = privateFolders(notes, files, context);
  const galleries = new Set(notes.map(({ page }) => page?.gallery));
  const isInside = ({ source }: FileView): boolean =>
    holderOf(source, folders) !== undefined ||
    ((isPhoto(source) || isVideo(source)) && galleries.has(folderOf(source)));
  const found = new Set(files.filter((file) => isInside(file) && !file.page && !file.madeBy));
  const add = (target: FileView | undefined): void => {
    if (!target || target.page || target.madeBy || STANDS_ALONE.test(target.path)) return;
    for (const output of context.catalog.outputsOf(target.source)) found.add(output);
  };
  for (const note of notes) for (const target of namedBy(note, context)) add(target);
  for (const file of found) for (const target of targetsOf(file, context)) add(target);
  return found;
}

const listed = (sources: string[]): string => firstOf([...new Set(sources)].sort(), MOST_NAMED);

/** Takes out of the finished site the files that only private pages and comments use. */
export const withholdFiles: ProcessorDefinition = {
  name: WITHHOLD,
  topic: WITHHOLD,
  takes: false,
  // A stream cannot know what later plugins will use, so it withholds only what lies in private folders.
  holds: (file, context) => !file.page && privateParentOf(file.origin.source, context) !== undefined,
  end(context): void {
    const notes = context.notes<Belongings>(WITHHOLD);
    const { files } = context.catalog;
    // Another pipeline may copy a page's source and sidecar as they are.
    const sources = new Set(
      notes.flatMap(({ origin: { source }, page }) =>
        page ? [source, `${source}.json`, `${withoutExtension(source)}.json`] : [],
      ),
    );
    const copies = files.filter((file) => sources.has(file.source) && !file.page && !file.madeBy);
    const unused = [...copies, ...unusedAmong(belongingsOf(notes, files, context), files, context)];
    for (const file of unused) context.drop(file);

    const indexes = new Map(
      notes.flatMap(({ page }) => (page?.isIndex && page.folder ? [[page.folder, true]] : [])),
    );
    const below = notes.filter(({ origin, page }) => page && holderOf(page.folder ?? origin.source, indexes));
    if (below.length > 0)
      context.advise(
        `Left out with the private page of their folder: ${listed(below.map(({ origin }) => origin.source))}.`,
      );
    if (unused.length > 0)
      context.advise(
        `Left out, since only private pages or comments use them: ${listed(unused.map(({ source }) => source))}.`,
      );
  },
};
