import * as v from 'valibot';

export const options = v.strictObject({
  language: v.pipe(
    v.string(),
    v.description('The code that marks the files of this language, as in a.fr.md.'),
  ),
  languages: v.pipe(v.array(v.string()), v.description('The codes of all languages, the first one first.')),
  fallback: v.pipe(
    v.optional(v.string()),
    v.description("The folder of the first language's pages, which stand in for missing translations."),
  ),
  only: v.pipe(v.optional(v.array(v.string())), v.description('Patterns for the pages that may stand in.')),
  without: v.pipe(v.optional(v.array(v.string())), v.description('Patterns for those that may not.')),
});

export type TranslationsOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
