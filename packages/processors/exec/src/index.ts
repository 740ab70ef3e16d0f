import { defineProcessor, type Processor } from '@millrace/core';
import { isHtmlFile, mayBePage, PAGE_FILES } from '@millrace/pages';
import { runMetapage } from './metapage.ts';
import { type ExecOptions, options } from './options.ts';
import { runPostprocessor } from './postprocessor.ts';
import { isPath } from './program-files.ts';

export type { ExecOptions };

const NO_FILES = ['!**'];

/** Runs a program in any language, with no shell: a metapage adds pages, and a postprocessor filters each. */
export const exec: Processor<ExecOptions> = defineProcessor({
  name: 'exec',
  options,
  include: ({ metapage }) => (metapage ? NO_FILES : PAGE_FILES),
  reserves: ({ metapage, postprocessor }) => (metapage ?? postprocessor ?? []).slice(0, 1).filter(isPath),
  wholeSite: ({ metapage }) => metapage !== undefined && 'generate',
  gives: ({ metapage }) => (metapage ? ['awaits'] : []),
  alwaysRuns: true,
  async file(file, context): Promise<void> {
    const { postprocessor } = context.options;
    const isUnrendered = !file.page && mayBePage(file.path) && !isHtmlFile(file.path);
    if (postprocessor && !isUnrendered) await runPostprocessor(postprocessor, file, context);
    else file.taken = false;
  },
  end: (context) => context.options.metapage && runMetapage(context.options.metapage, context),
});

export default exec;
