import type { PageView } from '@millrace/core';
import * as v from 'valibot';

const text = v.pipe(v.string(), v.nonEmpty());
const texts = v.pipe(
  v.union([text, v.array(text)]),
  v.transform((value) => [...new Set([value].flat())]),
);
const scalar = v.union([v.string(), v.number(), v.boolean()]);

export const options = v.strictObject({
  list: v.pipe(
    v.optional(v.union([v.boolean(), text]), true),
    v.description("Lists all pages at the pipeline's top, or at the path given."),
  ),
  folders: v.pipe(
    v.optional(v.union([v.boolean(), v.literal('indexed')]), 'indexed'),
    v.description(
      'Lists the pages of every folder (true), of those with an index page (indexed), or of none.',
    ),
  ),
  taxonomies: v.pipe(
    v.optional(texts, ['tags']),
    v.description('Front matter keys that get a page for each value, and an index of those pages.'),
  ),
  years: v.pipe(
    v.optional(v.boolean(), true),
    v.description('Makes an archive for each year that has pages.'),
  ),
  paginate: v.pipe(
    v.optional(v.union([v.pipe(v.number(), v.integer(), v.minValue(1)), v.literal(false)]), 20),
    v.description('How many pages a list shows at a time; false for all of them.'),
  ),
  sort: v.pipe(
    v.optional(texts, []),
    v.description('Keys to order by, with "-" before a key for descending order. By default, newest first.'),
  ),
  filter: v.pipe(
    v.optional(
      v.union([
        v.pipe(
          v.function(),
          v.transform((test) => test as (page: PageView) => unknown),
        ),
        v.record(v.string(), v.union([scalar, v.array(scalar)])),
      ]),
    ),
    v.description('The values that a page must have to be listed, or a function that tests a page.'),
  ),
  layout: v.pipe(
    v.optional(
      v.union([
        text,
        v.strictObject({
          folder: v.optional(text),
          terms: v.optional(text),
          term: v.optional(text),
          year: v.optional(text),
        }),
      ]),
    ),
    v.description('The layout of list pages, or one for each kind: folder, terms, term and year.'),
  ),
  redirects: v.pipe(
    v.optional(v.union([v.boolean(), v.record(text, text)]), true),
    v.description(
      "Makes a redirect page at each of a page's aliases. A table adds others, each from an old address to a source or an address.",
    ),
  ),
  auto: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Where most pages have no date, shows contents in place of a missing or blank index page.'),
  ),
});

export type Options = v.InferOutput<typeof options>;

export type CollectionsOptions = Omit<v.InferInput<typeof options>, 'filter'> & {
  filter?: Options['filter'];
};
