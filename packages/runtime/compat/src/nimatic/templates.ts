import {
  type Context,
  defineProcessor,
  escapeHtml,
  type FileData,
  isRecord,
  joinPath,
  moveTo,
  type PageFile,
  type Problem,
  type Processor,
  SiteError,
  suggest,
  withoutExtension,
} from '@millrace/core';
import * as v from 'valibot';
import { wrapPage } from '../wrap-page.ts';
import { metaFileOf, outputPathOf } from './meta.ts';

const options = v.strictObject({
  templates: v.pipe(
    v.optional(v.string(), 'templates'),
    v.description('The folder of base.html and the templates that pages name.'),
  ),
});

export type NimaticTemplatesOptions = v.InferInput<typeof options>;
type Options = v.InferOutput<typeof options>;

function show(value: unknown): string {
  if (Array.isArray(value)) return value.map(show).join(', ');
  return isRecord(value) ? JSON.stringify(value) : String(value ?? '');
}

/** In one pass, so that a `$` in a value stays. `$title` is not found in `$titles`. */
function filler(variables: FileData): (html: string, content?: string) => string {
  const names = ['content', ...Object.keys(variables).filter(Boolean)]
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const pattern = new RegExp(`\\$(${names.join('|')})(?![\\p{sc=Latin}\\d_])`, 'gu');
  return (html, content) =>
    html.replace(pattern, (typed, name: string) =>
      name === 'content' ? (content ?? typed) : escapeHtml(show(variables[name])),
    );
}

function readTemplate(name: unknown, where: Partial<Problem>, outer: Context<Options>): string {
  const folder = outer.options.templates;
  const isName = typeof name === 'string' && name.trim() !== '' && !name.split(/[/\\]/).includes('..');
  const path = isName && joinPath(folder, name.trim());
  const text = path ? outer.memo(path, (context) => context.readText(path)) : undefined;
  if (text !== undefined) return text;
  const names = outer.listFolder(folder).filter((each) => each !== 'base.html');
  throw new SiteError({
    ...where,
    message: name ? `There is no template "${show(name)}" in ${folder}/.` : 'This page names no "template".',
    remedy:
      name && names.length > 0
        ? suggest(show(name), names)
        : `Name a file of ${folder}/, with its extension.`,
  });
}

/** Puts each page in its template and that in `base.html`, and fills in each `$key`. */
export const nimaticTemplates: Processor<NimaticTemplatesOptions> = defineProcessor({
  name: 'nimatic-templates',
  gives: ['body'],
  uses: ['variables'],
  options,
  reserves: ({ templates }) => [templates],
  file(file, context): void {
    if (!file.page) return;
    const { source, relative, madeBy } = file.origin;
    const where = { file: madeBy ? source : metaFileOf(source) };
    const name = withoutExtension(relative);
    const variables: FileData = file.variables ?? { title: name, 'output-name': name, ...file.data };
    if (madeBy) moveTo(file, outputPathOf(name, where));
    const fill = filler(variables);
    const template = readTemplate(variables.template, where, context);
    const base = readTemplate('base.html', {}, context);
    wrapPage(file as PageFile, fill, (body) => fill(base, fill(template, body)));
  },
});
