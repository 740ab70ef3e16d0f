import * as v from 'valibot';

export const options = v.strictObject({
  severity: v.pipe(
    v.optional(v.picklist(['warning', 'error']), 'warning'),
    v.description('Whether a broken link is a warning, or an error that fails the build.'),
  ),
  ignore: v.pipe(
    v.optional(v.union([v.string(), v.array(v.string())]), []),
    v.description('Patterns for links that are not checked, such as /api/, *.pdf or #comments.'),
  ),
  anchors: v.pipe(
    v.optional(v.boolean(), true),
    v.description('Whether the #anchor of a link must exist on the page that it leads to.'),
  ),
  layouts: v.pipe(
    v.optional(v.string(), 'layouts'),
    v.description('The folder in which to look for the line of a broken link that a layout wrote.'),
  ),
});

export type LinksOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
