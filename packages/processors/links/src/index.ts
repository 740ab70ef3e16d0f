import { defineProcessor, type Processor, SiteError } from '@millrace/core';
import { PAGE_FILES } from '@millrace/pages';
import { findBrokenLinks } from './check.ts';
import { type LinksOptions, options } from './options.ts';
import { describeBrokenLinks } from './report.ts';

export type { BrokenLink } from './check.ts';
export type { LinksOptions };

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
  file(file, context): void {
    const broken = findBrokenLinks(file, context);
    if (broken.length > 0) file.brokenLinks = broken;
    else delete file.brokenLinks;
  },
  end(context): void {
    const problems = describeBrokenLinks(context);
    if (context.options.severity === 'error' && problems.length > 0) throw new SiteError(problems);
    for (const problem of problems) context.warn(problem);
  },
});

export default links;
