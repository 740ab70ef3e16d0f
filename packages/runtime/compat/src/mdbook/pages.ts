import {
  type Context,
  defineProcessor,
  escapeHtml,
  joinPath,
  makePage,
  moveTo,
  type PageFile,
  type Processor,
  type SiteFile,
  withoutExtension,
} from '@millrace/core';
import * as v from 'valibot';
import { entriesBySource } from '../book-parts.ts';
import { withFormerIds } from './former-ids.ts';
import { movingPage, movingScript } from './redirects.ts';

const table = (description: string) =>
  v.pipe(v.optional(v.record(v.string(), v.string()), {}), v.description(description));

const options = v.strictObject({
  readme: v.pipe(v.optional(v.boolean(), true), v.description('Whether README.md becomes index.html.')),
  unwritten: table('The title of each chapter that has no file yet.'),
  files: table('Files from outside the input: for each path in the site, one in the project.'),
  cname: v.pipe(v.optional(v.string()), v.description('The domain to write to CNAME.')),
  moves: v.pipe(
    v.optional(v.record(v.string(), v.record(v.string(), v.string())), {}),
    v.description('By page, where each former #fragment leads. The key "" is for all others.'),
  ),
});

export type MdBookPagesOptions = v.InferInput<typeof options>;
type Options = v.InferOutput<typeof options>;

export function pathOfChapter(source: string, readme: boolean): string {
  const stem = withoutExtension(source);
  return `${readme ? stem.replace(/(?<=^|\/)readme$/i, 'index') : stem}.html`;
}

function settle(file: PageFile, context: Context<Options>): void {
  const { page, origin, data } = file;
  const path = pathOfChapter(origin.relative, context.options.readme);
  moveTo(file, path);
  // To mdBook a date in a name is no date, and a chapter has no other addresses or layout.
  if (data.date === undefined) delete page.date;
  delete page.layout;
  page.aliases = [];
  const title = entriesBySource(context).get(origin.source)?.title;
  if (title && !data.title) page.title = title;
  if (page.headings[0]?.depth === 1) page.titleIsHeading = true;
  const html = file.contents.toString();
  const moves = context.options.moves[path];
  const changed = withFormerIds(html) + (moves ? movingScript(moves) : '');
  if (changed !== html) file.contents = Buffer.from(changed);
}

function* otherFiles(context: Context<Options>): Generator<SiteFile> {
  const { unwritten, files, cname, moves, readme } = context.options;
  const paths = new Set(context.files.map(({ path }) => path));
  for (const [source, title] of Object.entries(unwritten)) {
    if (context.readFile(joinPath(context.input, source))) continue;
    const parts = { html: `<h1>${escapeHtml(title)}</h1>\n`, path: pathOfChapter(source, readme) };
    paths.add(parts.path);
    yield makePage(context.createFile(source, '', { title }), context, parts);
  }
  for (const [path, source] of Object.entries(files)) {
    const contents = context.readFile(source);
    if (contents && !paths.has(path)) yield context.createFile(path, contents);
  }
  for (const [path, targets] of Object.entries(moves))
    if (!paths.has(path)) yield context.createFile(path, movingPage(targets));
  if (cname && !paths.has('CNAME')) yield context.createFile('CNAME', `${cname}\n`);
  // Without it, GitHub Pages leaves out files whose names start with an underscore.
  if (!paths.has('.nojekyll')) yield context.createFile('.nojekyll', '');
}

/** Gives chapters mdBook's addresses, titles and former ids, and adds the files that book.toml asks for. */
export const mdBookPages: Processor<MdBookPagesOptions> = defineProcessor<MdBookPagesOptions, Options>({
  name: 'mdbook-pages',
  options,
  takes: false,
  uses: ['page'],
  exclude: ['*.{jpg,jpeg,png,gif,webp,avif,mp4,webm,pdf,zip}'],
  file(file, context): void {
    if (file.page) settle(file as PageFile, context);
  },
  end: (context) => [...otherFiles(context)],
});
