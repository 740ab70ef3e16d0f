import * as v from 'valibot';

export const options = v.strictObject({
  folders: v.pipe(
    v.array(
      v.strictObject({
        kind: v.picklist(['docs', 'blog', 'pages']),
        path: v.string(),
        route: v.string(),
        /** Where the pages are that `path` translates. */
        original: v.optional(v.string()),
        paginate: v.optional(v.number()),
      }),
    ),
    v.description('The folders of pages, each with the address below which they are.'),
  ),
  categories: v.pipe(
    v.optional(
      v.array(v.strictObject({ title: v.string(), url: v.string(), sources: v.array(v.string()) })),
      [],
    ),
    v.description('The pages that list a category of the sidebar.'),
  ),
  urls: v.pipe(
    v.optional(v.picklist(['directory', 'file']), 'directory'),
    v.description('Whether /a is a/index.html or a.html.'),
  ),
});

export type DocusaurusPagesOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
