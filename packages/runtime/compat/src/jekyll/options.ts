import * as v from 'valibot';

export const options = v.strictObject({
  config: v.pipe(
    v.optional(v.string(), '_config.yml'),
    v.description("The site's configuration, which layouts see as site."),
  ),
  theme: v.pipe(
    v.optional(v.boolean(), false),
    v.description("Whether pages go on to Millrace's theme, and not to the site's layouts."),
  ),
});

export type JekyllOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
