import { defineProcessor, type HookResult, type Processor } from '@millrace/core';
import { PAGE_FILES, refuseLargePage, settleLinks } from '@millrace/pages';
import { lazyImport } from '@millrace/text';
import { addComponents, componentSteps } from './components/steps.ts';
import { options, reservedPaths, type TemplateOptions } from './options.ts';
import { readTemplatePage, refuseUnrendered, TEMPLATE_FILES } from './template-page.ts';

export { createElement, Fragment, html, raw } from './jsx-runtime.ts';
export type * from './layout-types.ts';
export type { PendingTemplate } from './template-page.ts';
export type { TemplateOptions };

const renderer = lazyImport(() => import('./render-page.ts'));

/**
 * Makes pages of Liquid and TSX files, and of HTML files with front matter, without rendering them.
 * It also puts the site's components into Markdown pages.
 * `template` does both too, but too late for lists, feeds and links to know of them.
 */
export const templatePages: Processor<TemplateOptions> = defineProcessor({
  name: 'template pages',
  options,
  include: TEMPLATE_FILES,
  // HTML and JSON that turn out not to be pages are left for `copy`.
  takes: false,
  makesPages: true,
  refuses: refuseLargePage,
  gives: ['template'],
  reserves: reservedPaths,
  followUps: componentSteps,
  file: readTemplatePage,
});

/** Puts each page into its layout. */
export const template: Processor<TemplateOptions> = defineProcessor({
  name: 'template',
  options,
  include: [...PAGE_FILES, ...TEMPLATE_FILES],
  also: 'page',
  gives: ['page', 'body'],
  uses: ['page', 'template'],
  takes: false,
  wholeSite: 'render',
  prelude: templatePages.definition,
  reserves: reservedPaths,
  async file(file, context): Promise<HookResult> {
    refuseUnrendered(file);
    if (!file.page && (await readTemplatePage(file, context)) === null) return null;
    if (file.body || !(file.page || file.template)) return;
    if (file.calls && (await addComponents(file, context))) await settleLinks.file?.(file, context);
    await (await renderer()).renderPage(file, context);
  },
});

export default template;
