import fs from 'node:fs';
import { decodeHTML } from 'entities';
import { BenchError } from './bench-error.ts';
import { listFiles } from './files.ts';
import type { Tool } from './generators/generator.ts';
import { pageOf } from './inputs/posts.ts';
import type { PostSite } from './post-site.ts';
import { progress } from './settings.ts';
import type { Site } from './site.ts';

const SAMPLE = 100;
/** Dialects of Markdown differ a little, as in the heading over footnotes. These are shares of the words. */
const SLACK = { page: 0.1, sample: 0.01 };
/** Words by which any page may differ, since in a short one a few are a large share. */
const FEW_WORDS = 10;
/** Hugo adds a redirect for each list's first page, and splits the list of tags. */
const HUGO_EXTRAS = /(?:^|\/)page\/1\/|^tags\/page\/\d+\//;
/** Scripts that are written without spaces count by the character. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}])+/gu;

const pagesOf = (site: Site<Tool>, ignored: RegExp): string[] =>
  listFiles(site.outputPath()).filter((name) => name.endsWith('.html') && !ignored.test(name));

/** The words of a page, within the first of these elements that it has. */
function wordsOf(site: Site<Tool>, page: string, elements = ['main']): string[] {
  const html = fs.readFileSync(site.outputPath(page), 'utf8').replace(/<(script|style)\b.*?<\/\1>/gs, '');
  const main = elements
    .map((name) => new RegExp(`<${name}\\b.*</${name}>`, 's').exec(html)?.[0])
    .find(Boolean);
  // Highlighters cut words into spans at different places.
  return (
    decodeHTML((main ?? html).replace(/<\/?span\b[^>]*>/g, '').replace(/<[/!a-z][^>]*>/gi, ' ')).match(
      WORD,
    ) ?? []
  );
}

/** The words that one list has more often than the other, once for each time more. */
function unmatched(ours: string[], theirs: string[]): string[] {
  const surplus = new Map<string, number>();
  for (const word of ours) surplus.set(word, (surplus.get(word) ?? 0) + 1);
  for (const word of theirs) surplus.set(word, (surplus.get(word) ?? 0) - 1);
  return [...surplus].flatMap(([word, times]) => Array<string>(Math.abs(times)).fill(word));
}

const namesOf = (ours: Site<Tool>, theirs: Site<Tool>): string =>
  `${ours.generator.name} and ${theirs.generator.name}`;

/** The pages that both wrote. Throws if only one wrote any other. */
function sharedPages(ours: Site<Tool>, theirs: Site<Tool>, ignored: RegExp): string[] {
  const pages = pagesOf(ours, ignored);
  const lone = unmatched(pages, pagesOf(theirs, ignored));
  if (lone.length === 0) return pages;
  const examples = lone
    .slice(0, 5)
    .map((page) => `only ${(pages.includes(page) ? ours : theirs).generator.name} wrote ${page}`);
  throw new BenchError(
    `${namesOf(ours, theirs)} differ in ${lone.length} of their pages: ${examples.join(', ')}.`,
  );
}

/** Throws unless a moved site has its own generator's pages and words. Each theme adds words and a 404 page. */
export function expectSameSite(ours: Site<Tool>, theirs: Site<Tool>): void {
  const pages = sharedPages(ours, theirs, /^404\.html$/).map((page) => {
    const kept = new Set(wordsOf(ours, page, []));
    const words = wordsOf(theirs, page, ['article', 'main']);
    return { page, words: words.length, lost: words.filter((word) => !kept.has(word)).length };
  });
  const total = (key: 'words' | 'lost'): number => pages.reduce((sum, page) => sum + page[key], 0);
  const outcome = `${namesOf(ours, theirs)} wrote the same ${pages.length} pages, and ours lack ${total('lost')} of ${total('words')} words`;
  if (total('lost') > Math.max(FEW_WORDS, total('words') * SLACK.sample)) {
    const [worst] = pages.sort((a, b) => b.lost - a.lost);
    throw new BenchError(`${outcome}, which is too many; most of all ${worst?.page}. Look with --keep.`);
  }
  progress(`  ${outcome}`);
}

/** Throws unless two sites have the same set of pages, and the same words on a sample of the posts. */
export function expectSamePages(ours: PostSite, theirs: PostSite): void {
  const both = namesOf(ours, theirs);
  sharedPages(ours, theirs, HUGO_EXTRAS);
  let words = 0;
  let differing = 0;
  const { count } = ours.posts;
  for (let index = 0; index < count; index += Math.ceil(count / SAMPLE)) {
    const page = pageOf(index);
    const ourWords = wordsOf(ours, page);
    const odd = unmatched(ourWords, wordsOf(theirs, page));
    if (odd.length > Math.max(FEW_WORDS, ourWords.length * SLACK.page)) {
      const examples = [...new Set(odd)].slice(0, 10).join(' ');
      throw new BenchError(
        `${both} differ in ${odd.length} words of ${page}, such as "${examples}". Look with --keep.`,
      );
    }
    words += ourWords.length;
    differing += odd.length;
  }
  const outcome = `${both} wrote the same pages, and differ in ${differing} of ${words} sampled words`;
  if (differing > Math.max(FEW_WORDS, words * SLACK.sample))
    throw new BenchError(`${outcome}, which is too many. Look with --keep.`);
  progress(`  ${outcome}`);
}
