import { defineProcessor, type PageFile, type Processor, type SiteFile } from '@millrace/core';
import { lazyImport } from '@millrace/text';
import { type Options, options, type ThemeOptions } from './options.ts';

export type { Themed } from './describe-page.ts';
export { type Inferred, inferPipelines } from './infer-pipelines.ts';
export type { ThemeOptions };

const describer = lazyImport(() => import('./describe-page.ts'));
const outsideLinks = lazyImport(() => import('./outside-links.ts'));

/** Works out what the theme's layouts show around each page, and adds the stylesheet and a 404 page. */
export const theme: Processor<ThemeOptions> = defineProcessor<ThemeOptions, Options>({
  name: 'theme',
  options,
  only: 'page',
  gives: ['page', 'data.themed', 'data.sidebar', 'hasGallery'],
  uses: ['page'],
  takes: false,
  wholeSite: 'render',
  preparesFor: { step: 'template', example: 'template: { theme: "@millrace/theme" }' },

  async file(file, context): Promise<void> {
    if (!file.page || file.page.redirect) return;
    (await outsideLinks()).settleOutsideLinks(file as PageFile, context);
    file.data.themed = (await describer()).describePage(file as PageFile, context);
  },

  end: async (context): Promise<SiteFile[]> => (await import('./theme-files.ts')).themeFiles(context),
});

export default theme;
