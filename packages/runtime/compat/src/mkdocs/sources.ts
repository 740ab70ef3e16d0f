import {
  type Context,
  type FileData,
  folderOf,
  isRecord,
  moveTo,
  nameOf,
  type ProcessorDefinition,
  parseDate,
  type SiteFile,
} from '@millrace/core';
import { isMarkdown, isOff, isOn, MARKDOWN_FILES } from '@millrace/pages';
import { tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { existsIn } from '../folders.ts';
import { sourceIn, splitLanguage, withLanguage } from './languages.ts';
import { matcherOf } from './left-out.ts';
import { createdOf, readMeta, type Source, typedTitleOf } from './meta.ts';
import { type MkDocsPagesOptions, type Options, options } from './page-options.ts';
import { withVariables } from './variables.ts';

/** Keys that mean something here, and nothing or something else to MkDocs. */
const CLASHING =
  /^(?:slug|permalink|layout|aliases|id|date|updated|hero|features|sidebar|toc|navigation|weight|search|authors|terms)$/i;

function nameWhatDiffers({ meta }: Source, isPost: boolean, context: Context): void {
  if (meta.password) {
    const message = 'Pages cannot be encrypted, so those with a password are not published.';
    context.warn({ line: 1, message, remedy: 'Remove the password to publish the page openly.' });
  } else if (
    !isPost &&
    !context.drafts &&
    (isDraft(meta.draft) || isOff(meta.publish) || isOff(meta.published))
  ) {
    const message =
      'A page marked as a draft is not published, nor is the folder of such an index. MkDocs ignores the mark.';
    context.warn({
      line: 1,
      message,
      remedy: 'Remove "draft" or "publish" from its front matter to publish it.',
    });
  }
  const template = wordsOf(meta.template);
  if (template && !/^(?:main|blog|blog-post)\.html$/.test(template)) {
    const message = `The template "${template}" is not run, so its pages show only their own text.`;
    context.warn({ line: 1, message, remedy: 'Move its text into the page.' });
  }
}

const isDraft = (value: unknown): boolean => Boolean(value) && !isOff(value);

/** Front matter in Millrace's words. The keys that had to go are kept under `mkdocs`. */
function dataOf(source: Source, path: string, isPost: boolean): FileData {
  const { meta } = source;
  const hidden = textsOf(meta.hide);
  const entries = Object.entries(meta);
  const date = createdOf(meta);
  const updated = isRecord(meta.date) ? wordsOf(meta.date.updated) : undefined;
  return {
    ...Object.fromEntries(entries.filter(([key]) => !CLASHING.test(key))),
    mkdocs: {
      ...Object.fromEntries(entries.filter(([key]) => CLASHING.test(key))),
      ...(isPost && { title: typedTitleOf(source, path) }),
    },
    ...(date && parseDate(date, 'UTC').date && { date }),
    ...(updated && { updated }),
    ...((isDraft(meta.draft) || Boolean(meta.password)) && { draft: true }),
    ...(hidden.includes('navigation') && { sidebar: false }),
    ...(hidden.includes('toc') && { toc: false }),
    ...(isOn(tableOf(meta.search).exclude) && { search: false }),
  };
}

function prepare(given: SiteFile, context: Context<Options>): SiteFile | null {
  const { excludeDocs, excludePatterns, draftDocs, metaFile, posts, language, variables } = context.options;
  const { source, relative } = given.origin;
  const { path, code } = splitLanguage(relative, language);
  if (context.memo('excluded', () => matcherOf(excludeDocs, excludePatterns))(relative)) return null;
  const isInDrafts = context.memo('drafts', () => matcherOf(draftDocs))(relative);
  if (!isMarkdown(path)) {
    if (code !== language?.code || (isInDrafts && !context.drafts)) return null;
    moveTo(given, path);
    return given;
  }
  const index = nameOf(source).replace(/^README(?=\.)/, 'index');
  if (index !== nameOf(source) && context.listFolder(folderOf(source)).includes(index)) return null;

  let file = given;
  if (language && code !== language.code) {
    const own = withLanguage(path, language.code, language);
    const exists = existsIn(context);
    if (code !== language.all[0] || exists(own) || sourceIn(path, language, exists) !== own) return null;
    file = context.createFile(own, given.contents, { untranslated: source });
  }
  const read = readMeta(context.textOf(given), { file: source, top: context.input, metaFile }, context);
  const isPost = posts.some((folder) => path.startsWith(`${folder}/`));
  if (file === given && !isInDrafts) {
    for (const warning of read.warnings) context.warn(warning);
    nameWhatDiffers(read, isPost, context);
  }
  if (isInDrafts && !context.drafts) return null;
  file.data = { ...file.data, ...dataOf(read, path, isPost) };
  const { meta, bodyLine } = read;
  const isFilled = variables && !isOff(meta.render_macros) && !isOn(meta.ignore_macros);
  const body = isFilled
    ? withVariables(read.body, { ...variables, ...meta, page: { ...meta, meta } }, context.options.jinja)
    : read.body;
  // Blank front matter keeps the lines of the text where they are.
  const head = bodyLine > 2 ? `---${'\n'.repeat(bodyLine - 2)}---\n` : '\n'.repeat(bodyLine - 1);
  if (head || body !== read.body) file.contents = Buffer.from(head + body);
  return file;
}

/** Chooses the files that MkDocs would publish, and reads their front matter as it would. */
export const sources: ProcessorDefinition<MkDocsPagesOptions, Options> = {
  name: 'mkdocs-sources',
  options,
  takes: false,
  include: ({ excludeDocs, excludePatterns, draftDocs, language }) =>
    language || excludeDocs.length + excludePatterns.length + draftDocs.length > 0
      ? ['**']
      : [MARKDOWN_FILES],
  file: prepare,
};
