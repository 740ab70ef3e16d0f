import { defineProcessor, type Processor, SiteError } from '@millrace/core';
import { PAGE_FILES } from '@millrace/pages';
import { lazyImport } from '@millrace/text';
import { type LinksOptions, options } from './options.ts';

export type { BrokenLink } from './check.ts';
export type { LinksOptions };

const checker = lazyImport(() => import('./check.ts'));

/**
 * Checks internal links. Each page is checked by itself and depends only on its targets, so a rebuild
 * checks few. The findings wait on the files until the end, to be reported together and without repeats.
 */
export const links: Processor<LinksOptions> = defineProcessor({
  name: 'links',
  options,
  include: [...PAGE_FILES, '*.css'],
  gives: ['brokenLinks'],
  uses: ['page', 'brokenLinks'],
  takes: false,
  wholeSite: 'render',
  async file(file, context): Promise<void> {
    const broken = (await checker()).findBrokenLinks(file, context);
    if (broken.length > 0) file.brokenLinks = broken;
    else delete file.brokenLinks;
  },
  async end(context): Promise<void> {
    const problems = (await import('./report.ts')).describeBrokenLinks(context);
    if (context.options.severity === 'error' && problems.length > 0) throw new SiteError(problems);
    for (const problem of problems) context.warn(problem);
  },
});

export default links;
