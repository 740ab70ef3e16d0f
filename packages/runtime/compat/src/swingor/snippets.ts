import {
  type Context,
  dateParts,
  decodePath,
  defineProcessor,
  escapeHtml,
  moveTo,
  type PageFile,
  type Processor,
  SiteError,
  withoutExtension,
} from '@millrace/core';
import * as v from 'valibot';
import { wrapPage } from '../wrap-page.ts';

const paths = v.optional(v.array(v.string()), []);
const options = v.strictObject({
  prepend: v.pipe(paths, v.description('Snippet files to put before each page.')),
  append: v.pipe(paths, v.description('Snippet files to put after each page.')),
});

export type SwingorSnippetsOptions = v.InferInput<typeof options>;

/** In the address of a Markdown link, the braces have been percent-encoded. */
const VARIABLE = /\{\{([^{}\n]+)\}\}|%7B%7B([^\s"{}]{1,200}?)%7D%7D/g;

function buildDay(context: Context): string {
  const parts = { weekday: 'long', year: 'numeric', month: 'long', day: '2-digit' } as const;
  return context.now('day').toLocaleDateString('en-US', { ...parts, timeZone: context.site.timezone });
}

/** The clock is read only for pages that show it, so that the others stay cached overnight. */
function defaultOf(name: string, outer: Context): string | undefined {
  if (name === 'date') return outer.memo('date', buildDay);
  if (name === 'copyright') return String(dateParts(outer.now('year'), outer.site.timezone).year);
  return ['author', 'title', 'subtitle'].includes(name) ? '' : undefined;
}

function readSnippet(path: string, outer: Context): string {
  const text = outer.memo(`snippet ${path}`, (context) => context.readText(path));
  if (text !== undefined) return text;
  throw new SiteError({
    file: path,
    message: 'This snippet does not exist.',
    remedy: 'Create it, or take it off the list.',
  });
}

/** Puts snippets around each page, fills in `{{key}}` throughout, and makes `a.md` `a.html`. */
export const swingorSnippets: Processor<SwingorSnippetsOptions> = defineProcessor({
  name: 'swingor-snippets',
  gives: ['body'],
  uses: ['variables'],
  options,
  reserves: ({ prepend, append }) => [...prepend, ...append],
  file(file, context): void {
    if (!file.page) return;
    const variables: Record<string, unknown> = file.variables ?? file.data;
    const fill = (html: string): string =>
      html.replace(VARIABLE, (typed, plain: string | undefined, encoded: string) => {
        const name = plain ?? decodePath(encoded);
        const value = Object.hasOwn(variables, name) ? variables[name] : defaultOf(name, context);
        return value === undefined ? typed : escapeHtml(String(value));
      });
    const join = (snippets: string[]): string =>
      fill(snippets.map((path) => readSnippet(path, context)).join(''));
    const path = `${withoutExtension(file.origin.relative)}.html`;
    moveTo(file, path);
    file.page.url = context.urlOf(path);
    wrapPage(
      file as PageFile,
      fill,
      (body) => join(context.options.prepend) + body + join(context.options.append),
    );
  },
});
