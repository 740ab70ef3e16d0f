import * as v from 'valibot';

const paths = v.union([v.string(), v.array(v.string())]);

export const options = v.strictObject({
  layouts: v.pipe(
    v.optional(paths, 'layouts'),
    v.description('The folder of layouts and partials, or several, searched in order.'),
  ),
  theme: v.pipe(
    v.optional(v.string()),
    v.description(
      'An installed package or a folder whose layouts are used where the site has none of that name.',
    ),
  ),
  ignore: v.pipe(
    v.optional(v.array(v.string()), []),
    v.description("Patterns for files among the layouts that are another generator's."),
  ),
  prepend: v.pipe(v.optional(paths, []), v.description('Snippet files to put before each page.')),
  append: v.pipe(v.optional(paths, []), v.description('Snippet files to put after each page.')),
  interpolate: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Fills in known {{ variables }} in pages, outside code.'),
  ),
  urls: v.pipe(
    v.optional(v.picklist(['directory', 'file', 'bare']), 'directory'),
    v.description('Where Liquid, TSX and HTML pages go: a/index.html, a.html or a.'),
  ),
});

export type TemplateOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;

/** Layout folders and snippets, which are never content. */
export function reservedPaths({ layouts, theme, prepend, append }: Options): string[] {
  const themeFolder = theme?.startsWith('.') ? [theme] : [];
  return [layouts, themeFolder, prepend, append].flat().filter((path) => !/^\.?[/\\]?$/.test(path));
}
