import * as v from 'valibot';

export const options = v.strictObject({
  loadPaths: v.pipe(
    v.optional(v.array(v.string()), []),
    v.description('Folders in which to look for an import that is not beside the file that asks for it.'),
  ),
  sourceMap: v.pipe(
    v.optional(v.union([v.boolean(), v.literal('inline')]), false),
    v.description('Writes a source map beside each stylesheet, or with "inline" into it.'),
  ),
  deprecations: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Warns of Sass features that a later version of Sass will remove.'),
  ),
});

export type StylesOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
