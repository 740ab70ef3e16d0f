import * as v from 'valibot';

/** A plugin, or the name of a package or a local module that exports one. */
// biome-ignore lint/suspicious/noExplicitAny: each plugin has options of its own
export type PluginName = string | ((...options: any[]) => unknown) | { plugins?: unknown[] };
export type PluginEntry = PluginName | [PluginName, ...unknown[]] | Record<string, unknown>;

function isEntry(value: unknown): boolean {
  if (Array.isArray(value)) return ['string', 'function'].includes(typeof value[0]);
  if (typeof value !== 'object' || value === null) return ['string', 'function'].includes(typeof value);
  return 'plugins' in value || Object.keys(value).length === 1;
}

const flag = (fallback: boolean, description: string) =>
  v.pipe(v.optional(v.boolean(), fallback), v.description(description));

const plugins = (description: string) =>
  v.pipe(
    v.optional(v.array(v.custom<PluginEntry>(isEntry, 'Give a plugin, its name, or [plugin, options].')), []),
    v.description(description),
  );

export const options = v.strictObject({
  gfm: flag(true, "GitHub's tables, task lists, footnotes, strikethrough, bare links and alerts."),
  headingIds: flag(true, 'Gives each heading an id, as GitHub does.'),
  highlight: flag(true, 'Marks up fenced code with "token" classes for a stylesheet to colour.'),
  wikiLinks: flag(
    false,
    'Reads [[Name]] as a link to the page of that name, and ![[photo.jpg]] as an image.',
  ),
  comments: v.pipe(
    v.optional(v.boolean()),
    v.description('Leaves out %%comments%%. By default it does so in an Obsidian vault, and with wikiLinks.'),
  ),
  remarkPlugins: plugins('remark plugins: functions, package names or local modules, alone or with options.'),
  rehypePlugins: plugins('rehype plugins, in the same forms.'),
  engine: v.pipe(
    v.optional(v.picklist(['auto', 'satteri', 'unified']), 'auto'),
    v.description('The parser. "auto" is the native satteri, or unified when there are plugins.'),
  ),
  permalink: v.pipe(
    v.optional(v.string()),
    v.description('A pattern for addresses, of :year, :month, :day, :slug, :title, :folder and :section.'),
  ),
  urls: v.pipe(
    v.optional(v.picklist(['directory', 'file', 'bare']), 'directory'),
    v.description('Whether a.md becomes a/index.html (directory), a.html (file) or a (bare).'),
  ),
});

export type MarkdownOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
