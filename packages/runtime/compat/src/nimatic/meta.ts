import {
  type Context,
  defineProcessor,
  encodePath,
  type FileData,
  folderOf,
  isRecord,
  joinPath,
  moveTo,
  nameOf,
  type Problem,
  type Processor,
  parseJson,
  pathOfPermalink,
  SiteError,
} from '@millrace/core';
import * as v from 'valibot';

const EXAMPLE = 'Write { "template": "page.html" }.';

/** Where a page's meta is written. A metapage's has no file. */
export function metaFileOf(source: string): string {
  return joinPath(folderOf(source), 'meta.json');
}

export function outputPathOf(name: unknown, where: Partial<Problem>): string {
  if (typeof name === 'string' || typeof name === 'number') {
    return pathOfPermalink(`/${encodePath(String(name).trim())}.html`, 'file', where);
  }
  throw new SiteError({
    ...where,
    message: '"output-name" must be text.',
    remedy: 'Write it between double quotes.',
  });
}

function readMeta(file: string, context: Context): FileData {
  const text = context.readText(file);
  if (text === undefined) throw new SiteError({ message: `This page has no ${file}.`, remedy: EXAMPLE });
  const meta = parseJson(text, file);
  if (!isRecord(meta))
    throw new SiteError({ file, message: 'This must be keys with values.', remedy: EXAMPLE });
  // Nimatic's own keys are understood however they are spelt: a draft must not be published for a capital.
  const known = Object.entries(meta)
    .map(([key, value]) => [key.trim().toLowerCase(), value] as const)
    .filter(([key]) => ['template', 'title', 'output-name', 'draft'].includes(key));
  return { ...Object.fromEntries(known), ...meta };
}

/** Gives each rendered page the `meta.json` beside it, and the address that follows from that. */
export const nimaticMeta: Processor<object> = defineProcessor({
  name: 'nimatic-meta',
  gives: ['variables'],
  options: v.strictObject({}),
  include: ['page.md'],
  file(file, context): undefined {
    if (!file.page) return undefined;
    const metaFile = metaFileOf(file.origin.source);
    const meta = readMeta(metaFile, context);
    const folder = nameOf(folderOf(file.origin.source));
    const variables = { ...meta, title: meta.title ?? folder, 'output-name': meta['output-name'] || folder };
    file.variables = variables;
    file.data = { ...file.data, ...variables };
    // To Nimatic this is a variable, while Millrace would take the page for a draft.
    if (/^(?:false|no)$/i.test(String(meta.published))) delete file.data.published;
    moveTo(file, outputPathOf(variables['output-name'], { file: metaFile }));
    // Metapages are told of every page, a 404 page too.
    delete file.page.unlisted;
    return undefined;
  },
});
