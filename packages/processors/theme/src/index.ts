import { defineProcessor, type PageFile, type Processor, type SiteFile } from '@millrace/core';
import { describePage } from './describe-page.ts';
import { type Options, options, type ThemeOptions } from './options.ts';
import { settleOutsideLinks } from './outside-links.ts';
import { themeFiles } from './theme-files.ts';

export type { Themed } from './describe-page.ts';
export { type Inferred, inferPipelines } from './infer-pipelines.ts';
export type { ThemeOptions };

/** Works out what the theme's layouts show around each page, and adds the stylesheet and a 404 page. */
export const theme: Processor<ThemeOptions> = defineProcessor<ThemeOptions, Options>({
  name: 'theme',
  options,
  only: 'page',
  gives: ['page', 'data.themed'],
  uses: ['page'],
  takes: false,
  wholeSite: 'render',
  preparesFor: { step: 'template', example: 'template: { theme: "@millrace/theme" }' },

  file(file, context): void {
    if (!file.page || file.page.redirect) return;
    settleOutsideLinks(file as PageFile, context);
    file.data.themed = describePage(file as PageFile, context);
  },

  end: (context): SiteFile[] => themeFiles(context),
});

export default theme;
