import * as v from 'valibot';

const ENDINGS = 'css js mjs png jpg jpeg gif webp avif svg ico woff woff2 ttf otf eot';

export const options = v.strictObject({
  assets: v.pipe(
    v.optional(
      v.array(v.string()),
      ENDINGS.split(' ').map((ending) => `*.${ending}`),
    ),
    v.description('The files to rename. By default stylesheets, scripts, pictures and fonts.'),
  ),
  keep: v.pipe(
    v.optional(v.array(v.string()), []),
    v.description('Files that keep their names, besides those that browsers and hosts ask for by name.'),
  ),
  length: v.pipe(
    v.optional(v.pipe(v.number(), v.integer(), v.minValue(6), v.maxValue(32)), 10),
    v.description('How many hexadecimal digits a hash has.'),
  ),
  originals: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Also publishes each asset under its old name, for links from other sites.'),
  ),
});

export type FingerprintOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
