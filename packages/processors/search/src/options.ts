import { toLanguageTag } from '@millrace/text';
import * as v from 'valibot';
import { isUsableSelector } from './selectors.ts';

const selector = v.pipe(
  v.string(),
  v.check(
    isUsableSelector,
    ({ input }) =>
      `"${input}" is not a selector that search can use. Name elements inside <html> by tag, .class, #id or [attribute], joined by spaces or ">"`,
  ),
);

export const options = v.strictObject({
  index: v.pipe(
    v.optional(v.picklist(['pagefind', 'millrace']), 'pagefind'),
    v.description(
      'Whose index to make. "millrace" is cached for each page, so a rebuild indexes only what changed.',
    ),
  ),
  excludeSelectors: v.pipe(
    v.optional(v.array(selector), []),
    v.description('CSS selectors of elements to leave out of the index.'),
  ),
  language: v.pipe(
    v.optional(v.pipe(v.string(), v.transform(toLanguageTag))),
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
