import type { PageFilter } from '@millrace/pages';
import * as v from 'valibot';

const format = v.picklist(['atom', 'rss', 'json']);
const text = v.pipe(v.string(), v.nonEmpty('It must not be empty'));
const scalar = v.union([v.string(), v.number(), v.boolean()]);
const test = v.pipe(
  v.function(),
  v.transform((given) => given as PageFilter),
);

export const options = v.strictObject({
  formats: v.pipe(
    v.optional(v.pipe(v.array(format), v.nonEmpty('Name at least one format')), ['atom']),
    v.description('The feeds to write: Atom (feed.xml), RSS 2.0 (rss.xml) and JSON Feed (feed.json).'),
  ),
  limit: v.pipe(
    v.optional(
      v.union([
        v.pipe(
          v.number(),
          v.integer('Give a whole number'),
          v.minValue(1, 'Give 1 or more, or false for every page'),
        ),
        v.literal(false),
      ]),
      20,
    ),
    v.description('How many of the newest pages a feed holds; false for all.'),
  ),
  undated: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Whether pages without a date are included, after those with one.'),
  ),
  filter: v.pipe(
    v.optional(v.union([test, v.record(v.string(), v.union([scalar, v.array(scalar)]))])),
    v.description('The values that a page must have to be an entry, or a function that tests a page.'),
  ),
  content: v.pipe(
    v.optional(v.picklist(['full', 'summary']), 'full'),
    v.description('Whether an entry carries the whole page or only its summary.'),
  ),
  title: v.pipe(v.optional(text), v.description("The feed's title, in place of the site's.")),
  description: v.pipe(v.optional(text), v.description("The feed's description, in place of the site's.")),
  path: v.pipe(
    v.optional(
      v.union([
        text,
        v.strictObject({ atom: v.optional(text), rss: v.optional(text), json: v.optional(text) }),
      ]),
    ),
    v.description(
      "The first format's file, a folder for all that ends in a slash, or a file for each format.",
    ),
  ),
  taxonomies: v.pipe(
    v.optional(v.union([text, v.array(text)]), []),
    v.description('Front matter keys, such as tags, whose values each get a feed of their own.'),
  ),
  lists: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Whether each list page, such as that of a folder, tag or year, gets a feed beside it.'),
  ),
});

export type FeedOptions = Omit<v.InferInput<typeof options>, 'filter'> & { filter?: PageFilter };
export type Options = v.InferOutput<typeof options>;
export type Format = v.InferOutput<typeof format>;
