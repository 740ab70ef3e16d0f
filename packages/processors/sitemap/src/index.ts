import { defineProcessor, type Processor } from '@millrace/core';
import { options, type SitemapOptions } from './options.ts';

export type { SitemapOptions };

/** Adds a sitemap of all pages. It takes nothing: every file passes through as it is. */
export const sitemap: Processor<SitemapOptions> = defineProcessor({
  name: 'sitemap',
  options,
  takes: false,
  uses: ['page'],
  end: async (context) => (await import('./write-sitemap.ts')).writeSitemap(context),
});

export default sitemap;
