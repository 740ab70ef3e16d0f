import {
  type Context,
  defineProcessor,
  isSidecar,
  makePage,
  type Processor,
  pathOf,
  readPage,
  type SiteFile,
} from '@millrace/core';
import { isMarkdown, MARKDOWN_FILES, refuseLargePage } from '@millrace/pages';
import { lazyImport } from '@millrace/text';
import { checkForComments, visibleText } from './comments.ts';
import { reportCalls } from './components/report-calls.ts';
import { type MarkdownOptions, type Options, options } from './options.ts';

export type { MarkdownOptions } from './options.ts';

const renderer = lazyImport(() => import('./render.ts'));
const components = lazyImport(() => import('./components/render-calls.ts'));

/** What lies beside pages, and is never Markdown even where `include` names the whole folder. */
const ASSET =
  /\.(?:json|ya?ml|toml|csv|xml|html?|liquid|[cm]?[jt]sx?|s?css|sass|less|svg|jpe?g|png|gif|webp|avif|hei[cf]|xmp|tiff?|ico|pdf|zip|gz|mp[34]|mov|webm|ogg|wav|woff2?|[ot]tf)$/i;

function passOn(file: SiteFile, context: Context): null | undefined {
  const isJson = /\.json$/i.test(file.origin.source) && !file.origin.madeBy;
  if (isJson && isSidecar(file, context, isMarkdown)) return null;
  file.taken ??= false;
  return undefined;
}

/** Turns Markdown files into pages: HTML without a layout, with `file.data` and `file.page`. */
export const markdown: Processor<MarkdownOptions> = defineProcessor({
  name: 'markdown',
  options,
  include: [MARKDOWN_FILES, '*.json'],
  makesPages: true,
  gives: ['math', 'diagrams', 'calls', 'data.galleryFolders'],
  refuses: refuseLargePage,
  followUps: [reportCalls],
  async file(file: SiteFile, context: Context<Options>): Promise<null | undefined> {
    // A page that an earlier step made still matches, by its source's name.
    if (file.page) return undefined;
    if (ASSET.test(pathOf(file))) return passOn(file, context);
    const text = readPage(file, context);
    if (!text) return null;
    const visible = visibleText(text, file, context);
    const { html, headings } = await (await renderer()).render(visible, file, context);
    checkForComments(html, visible, context);
    const { urls, permalink } = context.options;
    const made = makePage(file, context, { html, headings, text, urls, permalink });
    if (file.components?.length) await (await components()).renderCalls(made, context);
    return undefined;
  },
});

export default markdown;
