import {
  defineProcessor,
  isRecord,
  type Processor,
  type ProcessorDefinition,
  type SiteFile,
} from '@millrace/core';
import { lazyImport } from '@millrace/text';
import { type MathOptions, type Options, options } from './options.ts';

export type { MathOptions };

declare module '@millrace/core' {
  interface SiteFile {
    /** On a page with typeset maths: the URL of the stylesheet that it links. */
    mathStyles?: string;
  }
}

const typesetter = lazyImport(() => import('./typeset-page.ts'));

/** Were this the step's own `end`, links would be settled before the steps that follow it. */
const styles: ProcessorDefinition<MathOptions, Options> = {
  name: 'math styles',
  options,
  only: 'mathStyles',
  takes: false,
  async end(context): Promise<SiteFile[]> {
    return context.files.length === 0 ? [] : (await import('./style-files.ts')).styleFiles(context);
  },
};

const step = defineProcessor<MathOptions, Options>({
  name: 'math',
  options,
  include: ['*.{html,htm}'],
  also: 'math',
  only: ({ everyPage }) => !everyPage && 'math',
  uses: ['page'],
  takes: false,
  followUps: [styles as ProcessorDefinition],

  async file(file, context): Promise<void> {
    if (['math', 'arithmatex'].some((mark) => file.contents.includes(mark)))
      (await typesetter()).typesetPage(file, context);
  },
});

/** Turns TeX in pages into MathML. As a stream it looks into every page, since other plugins mark none. */
export const math: Processor<MathOptions> = Object.assign(
  (given: Parameters<typeof step>[0] = {}) => step(isRecord(given) ? { everyPage: true, ...given } : given),
  { definition: step.definition },
);

export default math;
