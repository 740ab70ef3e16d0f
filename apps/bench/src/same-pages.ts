import fs from 'node:fs';
import { decodeHTML } from 'entities';
import { BenchError } from './bench-error.ts';
import { listFiles } from './files.ts';
import { pageOf } from './inputs/posts.ts';
import type { PostSite } from './post-site.ts';
import { progress } from './settings.ts';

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

const pagesOf = (site: PostSite): Set<string> =>
  new Set(listFiles(site.outputPath()).filter((name) => name.endsWith('.html') && !HUGO_EXTRAS.test(name)));

function wordsOf(site: PostSite, page: string): string[] {
  const html = fs.readFileSync(site.outputPath(page), 'utf8');
  const main = /<main\b[\s\S]*<\/main>/.exec(html)?.[0] ?? html;
  // Highlighters cut words into spans at different places.
  return decodeHTML(main.replace(/<\/?span\b[^>]*>/g, '').replace(/<[/!a-z][^>]*>/gi, ' ')).match(WORD) ?? [];
}

/** The words that one list has more often than the other, once for each time more. */
function unmatched(ours: string[], theirs: string[]): string[] {
  const surplus = new Map<string, number>();
  for (const word of ours) surplus.set(word, (surplus.get(word) ?? 0) + 1);
  for (const word of theirs) surplus.set(word, (surplus.get(word) ?? 0) - 1);
  return [...surplus].flatMap(([word, times]) => Array<string>(Math.abs(times)).fill(word));
}

/** Throws unless two sites have the same set of pages, and the same words on a sample of the posts. */
export function expectSamePages(ours: PostSite, theirs: PostSite): void {
  const both = `${ours.generator.name} and ${theirs.generator.name}`;
  const ourPages = pagesOf(ours);
  const lone = unmatched([...ourPages], [...pagesOf(theirs)]);
  if (lone.length > 0) {
    const examples = lone
      .slice(0, 5)
      .map((page) => `only ${(ourPages.has(page) ? ours : theirs).generator.name} wrote ${page}`);
    throw new BenchError(`${both} differ in ${lone.length} of their pages: ${examples.join(', ')}.`);
  }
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
