import {
  type Context,
  compilePatterns,
  defineProcessor,
  type FileData,
  type Heading,
  type HookResult,
  isHtml,
  isRecord,
  isSidecar,
  makePage,
  nameOf,
  type Processor,
  readPage,
  SiteError,
  type UrlStyle,
} from '@millrace/core';
import { findHeadings } from './headings.ts';
import { isLeftOut, type PageData, toPageData } from './page-data.ts';
import { callUsers, expectFunction, expectPatterns } from './user-errors.ts';

export interface MarkupSource<Options = Record<string, unknown>> {
  /** The file's path in the project. */
  source: string;
  /** Its front matter. */
  data: Readonly<FileData>;
  /** The line of the file on which the text starts. */
  line: number;
  context: Context<Options>;
}

export interface Markup {
  html: string;
  /** What the format's own header says. Front matter wins over it. */
  data?: PageData;
  /** The default is those in the HTML. */
  headings?: Heading[];
}

export interface MarkupSettings<Options = Record<string, unknown>> {
  /** What messages call the step. */
  name?: string;
  /** The files in this format, such as `'*.adoc'`. */
  include: string | string[];
  exclude?: string | string[];
  /** Turns the text after the front matter into HTML. */
  read(text: string, file: MarkupSource<Options>): string | Markup | Promise<string | Markup>;
  /** `directory` (the default), `file` or `bare`. */
  urls?: UrlStyle;
  /** A pattern such as `/:year/:slug/`. */
  permalink?: string;
  /** Whether headings without an id get one. The default is true. */
  headingIds?: boolean;
}

const USAGE = "readMarkup({ include: '*.adoc', read: (text) => html })";

function toMarkup(result: unknown): Markup {
  if (typeof result === 'string' || isHtml(result)) return { html: String(result) };
  if (isRecord(result) && typeof result.html === 'string') return result as unknown as Markup;
  throw new SiteError({ message: '"read" returned no HTML.', remedy: 'Return text, or { html, data }.' });
}

/** A step that reads another markup format into pages, as `markdown` does for Markdown. */
export function readMarkup<Options = Record<string, unknown>>(
  settings: MarkupSettings<Options>,
): Processor<Options> {
  expectFunction(settings?.read, USAGE);
  const include = expectPatterns(settings.include, USAGE);
  const { name = 'readMarkup', exclude = [], urls, permalink, headingIds = true } = settings;
  const isJsonMarkup = compilePatterns(include.filter((pattern) => /^[^!].*json/i.test(pattern)));
  const isPageName = compilePatterns(include.filter((pattern) => /^[^!].*\./.test(pattern)).map(nameOf));
  return defineProcessor<Options>({
    name,
    // JSON files are looked at only to keep sidecars from being published.
    include: [...include, '*.json'],
    exclude: [exclude].flat(),
    makesPages: true,
    async file(file, context): Promise<HookResult> {
      const { source, relative } = file.origin;
      if (file.page) return;
      if (/\.json$/i.test(source) && !isJsonMarkup(relative) && !isJsonMarkup(source)) {
        file.taken = false;
        return isSidecar(file, context, isPageName) ? null : undefined;
      }
      const text = readPage(file, context);
      if (!text) return null;
      const given = { source, data: file.data, line: text.bodyLine, context };
      const markup = toMarkup(await callUsers(() => settings.read(text.body, given), source, context));
      file.data = toPageData({ ...markup.data, ...file.data });
      if (isLeftOut(file.data, relative, context)) return null;
      const { html, headings } = markup.headings ? markup : findHeadings(markup.html, headingIds);
      makePage(file, context, { html, headings, text, urls, permalink });
    },
  });
}
