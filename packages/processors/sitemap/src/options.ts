import * as v from 'valibot';

export const options = v.strictObject({
  path: v.pipe(
    v.optional(v.pipe(v.string(), v.regex(/[^/]$/, 'Give the name of a file')), 'sitemap.xml'),
    v.description('The file to write. Parts of a large sitemap go beside it.'),
  ),
  robots: v.pipe(
    v.optional(v.boolean(), false),
    v.description("Whether to name the sitemap in robots.txt: the site's own, or else a new one."),
  ),
  files: v.pipe(
    v.optional(v.array(v.string()), ['*.html', '*.htm']),
    v.description('Patterns for the files that are listed although they are not pages.'),
  ),
});

export type SitemapOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
