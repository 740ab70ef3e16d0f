import { defineProcessor, isRecord, type Processor } from '@millrace/core';
import { lazyImport } from '@millrace/text';
import { type DiagramsOptions, type Options, options } from './options.ts';

export type { DiagramsOptions };

const drawer = lazyImport(() => import('./draw-page.ts'));

const step = defineProcessor<DiagramsOptions, Options>({
  name: 'diagrams',
  options,
  include: ['*.{html,htm}'],
  also: 'diagrams',
  only: ({ everyPage }) => !everyPage && 'diagrams',
  uses: ['page'],
  takes: false,

  async file(file, context): Promise<void> {
    if (file.contents.includes('mermaid')) await (await drawer()).drawPage(file, context);
  },
});

/** Draws Mermaid diagrams as SVG. As a stream it looks into every page, since other plugins mark none. */
export const diagrams: Processor<DiagramsOptions> = Object.assign(
  (given: Parameters<typeof step>[0] = {}) => step(isRecord(given) ? { everyPage: true, ...given } : given),
  { definition: step.definition },
);

export default diagrams;
