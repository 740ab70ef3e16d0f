import * as v from 'valibot';

export const options = v.strictObject({
  everyPage: v.pipe(
    v.optional(v.boolean(), false),
    v.description(
      'Looks into all HTML, and not only the pages that an earlier step marked as having diagrams.',
    ),
  ),
});

export type DiagramsOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
