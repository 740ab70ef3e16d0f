import * as v from 'valibot';

export const options = v.strictObject({
  search: v.pipe(
    v.optional(v.union([v.boolean(), v.pipe(v.string(), v.nonEmpty())]), false),
    v.description(
      'Shows the search box. With true, the site needs the search step under "finish"; or give the address of another script.',
    ),
  ),
  feeds: v.pipe(
    v.optional(v.array(v.string()), []),
    v.description(
      "The feeds that pages announce, such as feed.xml, below the pipeline's output or, after a slash, the site's.",
    ),
  ),
});

export type ThemeOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
