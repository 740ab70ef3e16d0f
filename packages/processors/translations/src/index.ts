import {
  defineProcessor,
  moveTo,
  type Processor,
  type ProcessorDefinition,
  pathOf,
  withoutExtension,
} from '@millrace/core';
import { mayBePage, PAGE_FILES } from '@millrace/pages';
import { split } from './names.ts';
import { type Options, options, type TranslationsOptions } from './options.ts';

export type { TranslationsOptions };

const fallbacks: ProcessorDefinition<TranslationsOptions, Options> = {
  name: 'untranslated pages',
  options,
  // It holds up no file.
  only: 'untranslated',
  takes: false,
  wholeSite: 'generate',
  end: async (context) => (await import('./fallbacks.ts')).fallbackPages(context),
};

/** Keeps the pages of one language, and takes that language out of their names. It goes first in a pipeline. */
export const translations: Processor<TranslationsOptions> = defineProcessor<TranslationsOptions, Options>({
  name: 'translations',
  options,
  include: ({ languages }) => [...PAGE_FILES, ...languages.map((code) => `*.${code}.*`)],
  gives: ['data.translationKey'],
  takes: false,
  prelude: fallbacks as ProcessorDefinition,
  file(file, { options }): null | undefined {
    const { plain, code } = split(pathOf(file), options);
    if (code && code !== options.language) return null;
    moveTo(file, plain);
    if (mayBePage(plain)) file.data.translationKey ??= withoutExtension(plain);
    return undefined;
  },
});

export default translations;
