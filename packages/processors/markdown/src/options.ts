import * as v from 'valibot';
import { DIALECT_NAMES, SWITCHES, type Switch } from './dialects.ts';
import { ID_STYLES } from './heading-ids.ts';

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

const toggle = (description: string) => v.pipe(v.optional(v.boolean()), v.description(description));
const switches = Object.fromEntries(Object.entries(SWITCHES).map(([name, does]) => [name, toggle(does)]));

export const options = v.strictObject({
  dialect: v.pipe(
    v.optional(v.picklist(DIALECT_NAMES)),
    v.description('Reads Markdown as this generator does: its heading ids, its syntax and its habits.'),
  ),
  ...(switches as Record<Switch, ReturnType<typeof toggle>>),
  includePaths: v.pipe(
    v.optional(v.array(v.string()), []),
    v.description('Folders of the project in which --8<-- and <<< @/ look for files first.'),
  ),
  append: v.pipe(
    v.optional(v.array(v.string()), []),
    v.description('Files of the project to add to each page, such as abbreviations and link definitions.'),
  ),
  gfm: flag(true, "GitHub's tables, task lists, footnotes, strikethrough, bare links and alerts."),
  headingIds: v.pipe(
    v.optional(v.union([v.boolean(), v.picklist(ID_STYLES)]), true),
    v.description("Gives each heading an id: the dialect's, else GitHub's, or in the style that is named."),
  ),
  idPrefix: v.pipe(
    v.optional(v.string(), ''),
    v.description('Goes before each id that is made for a heading.'),
  ),
  highlight: flag(true, 'Marks up fenced code with "token" classes for a stylesheet to colour.'),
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
