import type { Context, PageFile, ProcessorDefinition, SiteFile } from '@millrace/core';
import { lazyImport } from '@millrace/text';
import { type Options, options } from '../options.ts';

const renderer = lazyImport(() => import('./render-components.ts'));

/** Returns whether the page has changed. */
export async function addComponents(file: SiteFile, context: Context<Options>): Promise<boolean> {
  return !!file.page && !file.body && (await renderer()).renderComponents(file as PageFile, context);
}

const shared = { options, only: 'calls', takes: false };

/** Runs before any step that waits for the site, so that all of those see what components write. */
const early: ProcessorDefinition<unknown, Options> = {
  ...shared,
  name: 'components',
  async file(file, context): Promise<void> {
    // One that asks for other pages or photos fails here, and is left to the next step, which reports real faults.
    await addComponents(file, context).catch(() => undefined);
  },
};

const withSite: ProcessorDefinition<unknown, Options> = {
  ...shared,
  name: 'components of the site',
  wholeSite: 'generate',
  file: async (file, context): Promise<void> => void (await addComponents(file, context)),
};

export const componentSteps = [early, withSite] as ProcessorDefinition[];
