import * as v from 'valibot';

export const options = v.strictObject({
  search: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Shows the search box. The site needs the search step under "finish".'),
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
