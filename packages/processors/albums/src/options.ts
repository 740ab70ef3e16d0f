import * as v from 'valibot';

export const options = v.strictObject({
  lowestRating: v.pipe(
    v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(5)), 0),
    v.description('Pictures with fewer stars stay out. Rejected ones always do.'),
  ),
  keywords: v.pipe(v.optional(v.boolean(), true), v.description('Whether each keyword gets a page.')),
  layout: v.pipe(v.optional(v.string(), 'album'), v.description('The layout of albums and keywords.')),
});

export type AlbumsOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
