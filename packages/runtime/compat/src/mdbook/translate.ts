import { posix } from 'node:path';
import { isExternalUrl, joinPath, withoutExtension } from '@millrace/core';
import { isMarkdown } from '@millrace/pages';
import { tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { below, filesBelow, literally } from '../folders.ts';
import { themedSite } from '../themed-site.ts';
import { type Reader, step } from '../translation.ts';
import { Book } from './book.ts';
import { lookOf } from './look.ts';
import { readRedirects } from './redirects.ts';
import { readSummary } from './summary.ts';

/** Those whose work is done here too, or that change nothing a reader sees. */
const COVERED = /^(?:links|index|mermaid|katex|alerts|toc|pagetoc|linkcheck2?|html|open-on-gh|frontmatter)$/;

function nameWhatIsNotRun(book: Book): void {
  for (const name of Object.keys(book.preprocessors).filter((each) => !COVERED.test(each))) {
    const message = `The preprocessor "${name}" is not run, so what it would replace stays as typed.`;
    book.warn(`preprocessor.${name}`, message, 'Rewrite those places, or do its work in a step of your own.');
  }
  for (const name of Object.keys(tableOf(book.values.output)).filter((each) => !COVERED.test(each)))
    book.warn(`output.${name}`, `The output "${name}" is not made.`, 'Keep mdBook for it.');
  if (book.html['google-analytics'])
    book.warn('google-analytics', 'Visits are not counted.', "Add the counter's script to site.scripts.");
}

function settingsOf(book: Book): Record<string, unknown> {
  const { about, html } = book;
  const [cname, path] = [wordsOf(html.cname), wordsOf(html['site-url'])];
  const folder = posix.join('/', path ?? '');
  const atHost = cname && URL.canParse(`https://${cname}`) ? `https://${cname}${folder}` : path && folder;
  const repository = wordsOf(html['git-repository-url']);
  const source = posix.join(wordsOf(about.src) ?? 'src', ':path');
  return {
    title: wordsOf(about.title),
    description: wordsOf(about.description),
    author: textsOf(about.authors).join(', '),
    url: path && /^https?:/.test(path) && URL.canParse(path) ? path : atHost,
    language: wordsOf(about.language),
    direction: about['text-direction'] === 'rtl' ? 'rtl' : undefined,
    repository: repository && isExternalUrl(repository) ? repository : undefined,
    editUrl: wordsOf(html['edit-url-template'])?.replaceAll('{path}', source),
  };
}

function markdownOf({ html }: Book): Record<string, unknown> {
  const isPlain = (html['smart-punctuation'] ?? html['curly-quotes']) === false;
  return { dialect: 'mdbook', urls: 'file', smartPunctuation: isPlain ? false : undefined };
}

export const read: Reader = ({ folder }, context, known) => {
  const book = new Book(folder, context);
  const { html, input, problems } = book;
  const file = joinPath(input, 'SUMMARY.md');
  const summary = context.readText(file);
  if (summary === undefined) return undefined;
  const fold = tableOf(html.fold);
  const { sidebar, chapters } = readSummary(
    summary,
    {
      hasNumbers: html['no-section-label'] !== true,
      openLevels: fold.enable === true ? Number(fold.level ?? 0) : Number.POSITIVE_INFINITY,
    },
    (problem) => problems.push({ file, ...problem }),
  );
  nameWhatIsNotRun(book);

  const outputs = [wordsOf(tableOf(book.values.build)['build-dir']) ?? 'book', 'target', 'public'];
  const skipped = outputs.map((name) => book.pathOf(name));
  const sources = new Set(filesBelow(input, skipped, context));
  const notFound = html['input-404'] === '' ? '' : (wordsOf(html['input-404']) ?? '404.md');
  const listed = new Set([notFound, ...chapters.map(({ path }) => path)]);
  const unlisted = [...sources].filter((path) => isMarkdown(path) && !listed.has(path));
  const inside = skipped.flatMap((path) => below(input, path) || []);
  const unwritten = chapters.filter(
    ({ path }) => !sources.has(path) && !context.readFile(joinPath(input, path)),
  );

  const look = lookOf(book);
  const { plain, moves } = readRedirects(tableOf(html.redirect));
  const print = tableOf(html.print);
  const hasPrint = print.enable !== false;
  const first = chapters[0]?.path;
  // mdBook's contents for browsers without scripts. Here every page has them.
  const hasContents = [...sources].some((path) => withoutExtension(path) === 'toc');
  const part = themedSite(
    {
      tool: 'mdBook',
      site: {
        ...settingsOf(book),
        ...look.site,
        links: hasPrint ? [{ title: 'Print this book', url: '/print.html' }] : [],
        sidebar,
      },
      input,
      exclude: [...unlisted, ...inside].map((path) => `/${literally(path)}`),
      markdown: markdownOf(book),
      pageSteps: [
        step('mdbook-pages', {
          readme: book.runs('index') ? undefined : false,
          unwritten: Object.fromEntries(unwritten.map(({ path, title }) => [path, title])),
          files: look.files,
          cname: wordsOf(html.cname),
          moves,
        }),
      ],
      collections: { redirects: { ...(first && !hasContents && { '/toc.html': first }), ...plain } },
      listSteps: hasPrint
        ? [step('mdbook-print', { pageBreak: print['page-break'] !== false ? undefined : false })]
        : [],
      lateSteps: ['mdbook-home'],
    },
    known,
  );
  return { tool: 'mdBook', parts: [part], problems };
};
