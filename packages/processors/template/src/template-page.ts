import {
  type Context,
  type FileData,
  type Heading,
  htmlToText,
  isRecord,
  isSidecar,
  makePage,
  moveTo,
  nameOf,
  parseFrontMatter,
  pathOf,
  projectPath,
  readPage,
  SiteError,
  type SiteFile,
  withoutExtension,
} from '@millrace/core';
import {
  isHtmlFile,
  isIndexName,
  isMarkdown,
  isOtherFormat,
  isScript,
  isTemplate,
  TEMPLATE_AND_HTML_FILES,
} from '@millrace/pages';
import { headingsIn } from '@millrace/text';
import { literalLinks } from './literal-links.ts';
import { type Options, reservedPaths } from './options.ts';

export const TEMPLATE_FILES = [TEMPLATE_AND_HTML_FILES, '*.json', '_layout.*'];

/** Kept on a Liquid or TSX page, as `file.template`, until it is rendered. */
export type PendingTemplate = { language: 'liquid'; text: string; line: number } | { language: 'tsx' };

declare module '@millrace/core' {
  interface SiteFile {
    template?: PendingTemplate;
  }
}

function isPartOfLayouts(file: SiteFile, context: Context<Options>): boolean {
  const { source, madeBy } = file.origin;
  const name = nameOf(source);
  if (madeBy) return false;
  if (/^_layout\.[^.]+$/i.test(name) || (name.startsWith('_') && !isIndexName(name) && isTemplate(name)))
    return true;
  return reservedPaths(context.options).some((path) =>
    `${source}/`.startsWith(`${projectPath(context.root, path)}/`),
  );
}

/** Those of a template are left out where they are known only once it has run. */
function headingsOf(html: string, isRun: boolean): Heading[] {
  const isKnown = (text: string): boolean => !(isRun && /\{[{%]/.test(text));
  return [...headingsIn(html)]
    .map(({ depth, inner, id }) => ({ depth, text: htmlToText(inner), ...(id && isKnown(id) && { id }) }))
    .filter(({ text }) => isKnown(text));
}

/** Besides HTML with front matter, that to which other gulp plugins gave data, or which they made from Markdown. */
function isHtmlPage(file: SiteFile, context: Context): boolean {
  const { source, madeBy } = file.origin;
  if (!madeBy && (Object.keys(file.data).length > 0 || isMarkdown(source))) return true;
  // Looked for in the bytes: a file that is only passed along must not draw warnings about its encoding.
  const start = file.contents.toString('latin1', 0, 256).replace(/^[\xEF\xBB\xBF\xFF\xFE]+|\0/g, '');
  return /^\s*(?:---|\+\+\+|\{)/.test(start) && parseFrontMatter(context.textOf(file), source).bodyLine > 1;
}

async function exportedData(file: SiteFile, context: Context): Promise<FileData> {
  const { importScript } = await import('./script-layout.ts');
  const { exports } = await importScript(file.origin.source, context);
  const { data, ...named } = exports;
  const values = Object.entries({ ...(isRecord(data) && data), ...named });
  return Object.fromEntries(values.filter(([, value]) => typeof value !== 'function'));
}

/** Markdown that a step generated would otherwise be published as it is. */
export function refuseUnrendered(file: SiteFile): void {
  if (file.page || file.awaits !== 'markdown') return;
  throw new SiteError({
    message: `"${file.origin.madeBy}" made this Markdown page, but no later step renders it.`,
    remedy: 'Add a markdown step after it.',
  });
}

/** Makes a page of a file that is one. Returns null for a file that is not to be published. */
export async function readTemplatePage(file: SiteFile, context: Context<Options>): Promise<null | undefined> {
  if (file.page || file.template) return;
  if (isPartOfLayouts(file, context)) return null;
  const path = pathOf(file);
  if (/\.json$/i.test(path)) return isSidecar(file, context, isTemplate) ? null : undefined;
  const isRun = isTemplate(path);
  if (!isRun && !(isHtmlFile(path) && isHtmlPage(file, context))) return;

  const isTsx = isScript(path);
  if (isTsx) file.data = { ...file.data, ...(await exportedData(file, context)) };
  const text = readPage(file, context);
  if (!text) return null;
  const stem = withoutExtension(path);
  if (isRun && isHtmlFile(stem)) moveTo(file, stem);
  const { page } = makePage(file, context, {
    html: isRun ? '' : text.body,
    headings: isTsx ? [] : headingsOf(text.body, isRun),
    text,
    urls: context.options.urls,
    path: isRun && isOtherFormat(stem) && !file.data.permalink ? stem : undefined,
  });
  file.taken = true;
  if (!isRun) return;
  file.template = isTsx ? { language: 'tsx' } : { language: 'liquid', text: text.body, line: text.bodyLine };
  // `robots.txt.liquid` is rendered, but has no place in lists, feeds or the sitemap.
  if (isOtherFormat(pathOf(file))) delete file.page;
  else page.links = literalLinks(text.body);
  return;
}
