import * as v from 'valibot';

export const options = v.strictObject({
  excludeSelectors: v.pipe(
    v.optional(v.array(v.string()), []),
    v.description('CSS selectors of elements to leave out of the index.'),
  ),
  language: v.pipe(
    v.optional(v.string()),
    v.description("Indexes all pages together in this language, whatever each page's own is."),
  ),
  includeCharacters: v.pipe(
    v.optional(v.string()),
    v.description('Punctuation that counts as part of a word, such as "+#" for C++ and C#.'),
  ),
  pagefindUi: v.pipe(
    v.optional(v.boolean(), false),
    v.description("Also publishes the scripts and styles of Pagefind's own search interfaces."),
  ),
});

export type SearchOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
