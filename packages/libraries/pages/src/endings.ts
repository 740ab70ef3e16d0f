import type { Context } from '@millrace/contract';
import { joinPath, nameOf, withoutExtension } from '@millrace/text';

const MARKDOWN_ENDINGS = ['md', 'markdown', 'mdown', 'mkd', 'mkdn'];
const HTML_ENDINGS = ['html', 'htm'];
/** Their text is run, by the template step. */
const TEMPLATE_ENDINGS = ['liquid', 'tsx'];

const testFor = (endings: string[]): ((path: string) => boolean) => {
  const pattern = new RegExp(`\\.(?:${endings.join('|')})$`, 'i');
  return (path) => pattern.test(path);
};

export const isMarkdown = testFor(MARKDOWN_ENDINGS);
export const isHtmlFile = testFor(HTML_ENDINGS);
export const isTemplate = testFor(TEMPLATE_ENDINGS);
/** Its front matter is known only once it has run. */
export const isScript = testFor(['tsx', 'jsx']);

/** Patterns for `include`. */
export const MARKDOWN_FILES = `*.{${MARKDOWN_ENDINGS}}`;
export const TEMPLATE_AND_HTML_FILES = `*.{${[...HTML_ENDINGS, ...TEMPLATE_ENDINGS]}}`;

/** Whether a built-in step may make a page of a file with this name. */
export function mayBePage(path: string): boolean {
  return isMarkdown(path) || isHtmlFile(path) || isTemplate(path) || isScript(path);
}

export const isReadme = (path: string): boolean => /^readme$/i.test(withoutExtension(nameOf(path)));

/** Whether a file has a name with which it can stand for its folder. A README does so only where there is no index. */
export function isIndexName(path: string): boolean {
  return /^_?index$/i.test(withoutExtension(nameOf(path))) || isReadme(path);
}

/** The sources that stand for a folder. */
export function indexesOf(folder: string, context: Context): string[] {
  const named = (name: string): string[] =>
    context.filesNamed(joinPath(folder, name)).filter((path) => mayBePage(path) && isIndexName(path));
  const indexes = [...named('index'), ...named('_index')];
  return indexes.length > 0 ? indexes : named('readme');
}
