import {
  type Context,
  encodePath,
  type FileData,
  isHtml,
  isRecord,
  makePage,
  type PageView,
  pathOf,
  SiteError,
  type SiteFile,
  suggest,
  type UrlStyle,
  withoutExtension,
} from '@millrace/core';
import { isHtmlFile, isMarkdown } from '@millrace/pages';
import { findHeadings } from './headings.ts';
import { isLeftOut, type PageData, toPageData } from './page-data.ts';

/** A file of any type, published as it is. */
export interface FileOutput {
  /** Below the pipeline's output. */
  path: string;
  contents: string | Uint8Array;
}

interface PageOutput {
  /** Named as a source would be: `shop/mug` is at `/shop/mug/`. One that ends in `/` or `.html` is kept. */
  path: string;
  /** Its front matter. */
  data?: PageData;
}

export interface HtmlPageOutput extends PageOutput {
  /** The content, which gets a layout like any page's. */
  html: string | PageView['content'];
}

export interface MarkdownPageOutput extends PageOutput {
  /** The content, for a later `markdown` step to render. */
  markdown: string;
}

export type Output = FileOutput | HtmlPageOutput | MarkdownPageOutput;

const KINDS = ['contents', 'html', 'markdown'];
const KEYS = ['path', 'data', ...KINDS];
const EXAMPLE = 'Give { path, contents }, { path, data, html } or { path, data, markdown }.';

function check(output: unknown, step: string): asserts output is Output {
  if (!isRecord(output) || typeof output.path !== 'string') {
    throw new SiteError({ message: `"${step}" returned something that has no path.`, remedy: EXAMPLE });
  }
  const refuse = (fault: string, remedy: string): never => {
    throw new SiteError({ message: `"${output.path}", from "${step}", ${fault}.`, remedy });
  };
  const unknown = Object.keys(output).find((key) => !KEYS.includes(key));
  if (unknown)
    refuse(`has the unknown key "${unknown}"`, `Front matter goes in "data". ${suggest(unknown, KEYS)}`);
  const [kind = '', ...others] = KINDS.filter((name) => output[name] !== undefined);
  if (!kind || others.length > 0) refuse('needs exactly one of contents, html and markdown', EXAMPLE);
  const value = output[kind];
  if (typeof value !== 'string' && !isHtml(value) && !(kind === 'contents' && value instanceof Uint8Array)) {
    refuse(`has ${kind} that is not text`, 'Await a promise, join a list, or JSON.stringify an object.');
  }
  if (output.data !== undefined && !isRecord(output.data))
    refuse('has data that is not keys with values', EXAMPLE);
}

/** The name of the source that a page would have, and its data with the address if `path` fixes one. */
function asSource(output: PageOutput, ending: string): { path: string; data: FileData } {
  const data = toPageData(output.data ?? {});
  const typed = output.path.replaceAll('\\', '/');
  const stem = isHtmlFile(typed) || isMarkdown(typed) ? withoutExtension(typed) : typed;
  const path = stem.replace(/(?<=^|\/)$/, 'index') + ending;
  if (!isHtmlFile(typed) || Object.keys(data).some((key) => /^(?:permalink|slug)$/i.test(key))) {
    return { path, data };
  }
  // A colon would be read as the start of a part such as `:year`.
  const permalink = encodePath(typed.replace(/^\/*/, '/')).replaceAll(':', '%3A');
  return { path, data: { ...data, permalink } };
}

function toFile(output: Output, urls: UrlStyle | undefined, context: Context): SiteFile | undefined {
  const { contents, html, markdown } = output as Partial<FileOutput & HtmlPageOutput & MarkdownPageOutput>;
  if (contents !== undefined) {
    const bytes = contents instanceof Uint8Array ? Buffer.from(contents) : String(contents);
    return context.createFile(output.path, bytes, toPageData((output as PageOutput).data ?? {}));
  }
  const { path, data } = asSource(output, markdown === undefined ? '.html' : '.md');
  if (isLeftOut(data, path, context)) return undefined;
  if (markdown === undefined) {
    return makePage(context.createFile(path, '', data), context, {
      ...findHeadings(String(html), true),
      urls,
    });
  }
  // The text may come from anywhere, and must not be able to bring front matter of its own.
  const guard = /^\s*[-+]{3}/.test(markdown) ? '---\n---\n' : '';
  return Object.assign(context.createFile(path, guard + markdown, data), { awaits: 'markdown' });
}

/** Checks what a generator returned, and makes files and pages of it. Drafts are left out. */
export function toFiles(
  outputs: unknown[],
  step: string,
  urls: UrlStyle | undefined,
  context: Context,
): SiteFile[] {
  const files = new Map<string, SiteFile>();
  for (const output of outputs) {
    check(output, step);
    const file = toFile(output, urls, context);
    if (!file) continue;
    if (files.has(pathOf(file))) {
      throw new SiteError({
        message: `"${step}" returned two files for "${output.path}".`,
        remedy: 'Give each a path of its own.',
      });
    }
    files.set(pathOf(file), file);
  }
  return [...files.values()];
}
