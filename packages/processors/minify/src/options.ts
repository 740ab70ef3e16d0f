import * as v from 'valibot';

const sourceMap = v.pipe(
  v.optional(v.union([v.boolean(), v.literal('inline')])),
  v.description('Writes a source map beside the file, or with "inline" into it. By default, if it had one.'),
);

export const options = v.strictObject({
  css: v.pipe(v.optional(v.boolean(), true), v.description('Minifies stylesheets, also those in pages.')),
  js: v.pipe(v.optional(v.boolean(), true), v.description('Minifies scripts, also those in pages.')),
  html: v.pipe(
    v.optional(v.union([v.boolean(), v.literal('tidy')]), true),
    v.description('Minifies pages, or with "tidy" indents them.'),
  ),
  keepGaps: v.pipe(
    v.optional(v.boolean()),
    v.description(
      'Neither adds nor removes a gap between elements. By default, when minifying a page that has CSS.',
    ),
  ),
  banner: v.pipe(
    v.optional(v.string()),
    v.description('Text for a comment at the top of each stylesheet, script and page.'),
  ),
  sourceMap,
});

export const mergeOptions = v.strictObject({
  into: v.pipe(
    v.string(),
    v.regex(/\.(?:css|js)$/i, 'Give a name that ends in .css or .js.'),
    v.description("The merged file's path below the pipeline's output."),
  ),
  files: v.pipe(
    v.optional(v.pipe(v.array(v.string()), v.minLength(1)), ['*']),
    v.description('Names or patterns, in the order of merging. By default all files of the kind, by name.'),
  ),
  originals: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Also passes on the files that were merged.'),
  ),
  sourceMap,
});

export type MinifyOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
export type MergeOptions = v.InferInput<typeof mergeOptions>;
export type CheckedMergeOptions = v.InferOutput<typeof mergeOptions>;
