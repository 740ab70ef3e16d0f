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
import { type Options, reservedPaths } from './options.ts';
import { importScript } from './script-layout.ts';

export const TEMPLATE_FILES = ['*.{html,htm,liquid,tsx,json}', '_layout.*'];

/** Kept on a Liquid or TSX page, as `file.template`, until it is rendered. */
export type PendingTemplate = { language: 'liquid'; text: string; line: number } | { language: 'tsx' };

const TEMPLATE = /\.(?:liquid|tsx)$/i;
const HTML = /\.html?$/i;
const OTHER_FORMAT = /\.(?:xml|json|txt|atom|rss|xsl|css|js|svg|csv|ics|webmanifest)$/i;

function isPartOfLayouts(file: SiteFile, context: Context<Options>): boolean {
  const { source, madeBy } = file.origin;
  const name = nameOf(source);
  if (madeBy) return false;
  if (/^_layout\.[^.]+$/i.test(name) || (/^_(?!index\.)/i.test(name) && TEMPLATE.test(name))) return true;
  return reservedPaths(context.options).some((path) =>
    `${source}/`.startsWith(`${projectPath(context.root, path)}/`),
  );
}

function headingsIn(html: string): Heading[] {
  return [...html.matchAll(/<h([1-6])(\s[^<>]*)?>((?:(?!<h[1-6])[\s\S])*?)<\/h\1\s*>/gi)].map(
    ([, depth, attributes = '', inner = '']) => {
      const id = /\sid=["']?([^"'\s]+)/.exec(attributes)?.[1];
      return { depth: Number(depth), text: htmlToText(inner), ...(id && { id }) };
    },
  );
}

/** Besides HTML with front matter, that to which other gulp plugins gave data, or which they made from Markdown. */
function isHtmlPage(file: SiteFile, context: Context): boolean {
  const { source, madeBy } = file.origin;
  if (!madeBy && (Object.keys(file.data).length > 0 || /\.(?:md|markdown)$/i.test(source))) return true;
  // Looked for in the bytes: a file that is only passed along must not draw warnings about its encoding.
  const start = file.contents.toString('latin1', 0, 256).replace(/^[\xEF\xBB\xBF\xFF\xFE]+|\0/g, '');
  return /^\s*(?:---|\+\+\+|\{)/.test(start) && parseFrontMatter(context.textOf(file), source).bodyLine > 1;
}

async function exportedData(file: SiteFile, context: Context): Promise<FileData> {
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
  if (/\.json$/i.test(path))
    return isSidecar(file, context, (name) => TEMPLATE.test(name)) ? null : undefined;
  const isTemplate = TEMPLATE.test(path);
  if (!isTemplate && !(HTML.test(path) && isHtmlPage(file, context))) return;

  const isScript = /\.tsx$/i.test(path);
  if (isScript) file.data = { ...file.data, ...(await exportedData(file, context)) };
  const text = readPage(file, context);
  if (!text) return null;
  const stem = withoutExtension(path);
  const isOtherFormat = isTemplate && OTHER_FORMAT.test(stem) && !file.data.permalink;
  if (isTemplate && HTML.test(stem)) moveTo(file, stem);
  makePage(file, context, {
    html: isTemplate ? '' : text.body,
    headings: isScript
      ? []
      : headingsIn(text.body).filter(({ text }) => !(isTemplate && /\{[{%]/.test(text))),
    text,
    urls: context.options.urls,
    path: isOtherFormat ? stem : undefined,
  });
  file.taken = true;
  if (!isTemplate) return;
  const pending: PendingTemplate = isScript
    ? { language: 'tsx' }
    : { language: 'liquid', text: text.body, line: text.bodyLine };
  file.template = pending;
  // `robots.txt.liquid` is rendered, but has no place in lists, feeds or the sitemap.
  if (OTHER_FORMAT.test(pathOf(file))) delete file.page;
  return;
}
