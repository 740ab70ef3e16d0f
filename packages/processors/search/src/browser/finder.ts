/** Searches the merged index in a browser. Its functions have the shape of Pagefind's, so one search box serves both. */
import { Marker } from './excerpt.ts';
import { IndexFiles } from './index-files.ts';
import { parseQuery } from './query.ts';
import { rank } from './rank.ts';
import { tokenPattern } from './words.ts';

export interface ResultData {
  /** With the section's fragment. */
  url: string;
  meta: Record<string, string>;
  /** The section's heading. */
  section: string | undefined;
  /** The excerpt: plain and matching text by turns, starting with plain. */
  pieces: string[];
  /** The same as HTML, with the matches in `<mark>`. */
  excerpt: string;
}

export interface Result {
  score: number;
  data(): Promise<ResultData>;
}

declare const document: { documentElement: { lang: string }; location: URL } | undefined;

const FOLDER = new URL('.', import.meta.url);
let baseUrl = new URL('../..', FOLDER).pathname;
let opening: Promise<IndexFiles> | undefined;

function open(): Promise<IndexFiles> {
  const language = typeof document === 'undefined' ? '' : document.documentElement.lang;
  opening ??= IndexFiles.open(FOLDER, language.toLowerCase().split(/[-_]/)[0] as string);
  return opening;
}

/** After a failure the index is opened again, since a newer build may have replaced its files. */
function forget(error: unknown): never {
  opening = undefined;
  throw error;
}

const asHtml = (text: string): string => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Whether a page is in the language of the one from which the reader searches, or in none. */
function languageTest({ contents: { languages } }: IndexFiles): (page: number) => boolean {
  if (!languages || typeof document === 'undefined') return () => true;
  const { paths, pages } = languages;
  const below = paths.findLastIndex(
    (path) => path && document.location.pathname.startsWith(`${baseUrl}${path}/`),
  );
  const own = below === -1 ? paths.indexOf('') : below;
  return (page) => own === -1 || [own, -1].includes(pages.charCodeAt(page) - 65);
}

async function find(query: string): Promise<{ results: Result[] }> {
  const index = await open();
  const pattern = tokenPattern(index.contents.includeCharacters);
  const { pages, rarities } = await rank(parseQuery(query, pattern, index.stemmers), index);
  const marker = new Marker(rarities, pattern);
  const dataOf = async (page: number, part: number): Promise<ResultData> => {
    const text = await index.textOf(page, part).catch(forget);
    const { section, pieces } = marker.excerptOf(text);
    return {
      url: baseUrl + text.url.slice(1) + (section?.id ? `#${encodeURIComponent(section.id)}` : ''),
      meta: text.meta,
      section: section?.heading,
      pieces,
      excerpt: pieces
        .map((piece, place) => (place % 2 ? `<mark>${asHtml(piece)}</mark>` : asHtml(piece)))
        .join(''),
    };
  };
  const isWanted = languageTest(index);
  return {
    results: pages
      .filter(({ page }) => isWanted(page))
      .map(({ page, part, score }) => ({ score, data: () => dataOf(page, part) })),
  };
}

/** `baseUrl` is the path of the site's top, with its last slash. */
export function options(given: { baseUrl?: string }): void {
  baseUrl = given.baseUrl ?? baseUrl;
}

export async function init(): Promise<void> {
  await open().catch(forget);
}

export function search(query: string): Promise<{ results: Result[] }> {
  return find(query)
    .catch(forget)
    .catch(() => find(query))
    .catch(forget);
}
