import {
  type Context,
  defineProcessor,
  escapeHtml,
  folderOf,
  isSiteError,
  joinPath,
  type PageFile,
  type PageView,
  type Processor,
  type ProcessorDefinition,
  parseYaml,
} from '@millrace/core';
import { isOn } from '@millrace/pages';
import * as v from 'valibot';
import { listOf, tableOf, textsOf } from '../book-parts.ts';
import { byCode, slugOf } from './names.ts';

/** The options of Material's tags plugin, under their own names. */
export const options = v.strictObject({
  tags_file: v.optional(v.string()),
  tags_name_property: v.optional(v.string(), 'tags'),
  tags_slugify_format: v.optional(v.string(), 'tag:{slug}'),
  tags_slugify_separator: v.optional(v.string(), '-'),
  listings_directive: v.optional(v.string(), 'material/tags'),
  listings_map: v.optional(v.record(v.string(), v.unknown()), {}),
  export: v.optional(v.boolean(), true),
  export_file: v.optional(v.string(), 'tags.json'),
});

export type MkDocsTagsOptions = v.InferInput<typeof options>;
type Options = v.InferOutput<typeof options>;

/** A place in a page at which tags are listed. */
interface Listing {
  marker: string;
  /** Only pages whose sources start so are listed. */
  scope: string;
  include: string[];
  exclude: string[];
}

declare module '@millrace/core' {
  interface SiteFile {
    tagListings?: Listing[];
  }
}

const LEGACY_MARKER = '<p>[TAGS]</p>';

function argumentsOf(typed: string, context: Context<Options>): Record<string, unknown> {
  try {
    const value = parseYaml(typed, '');
    return tableOf(typeof value === 'string' ? context.options.listings_map[value] : value);
  } catch (error) {
    if (!isSiteError(error)) throw error;
    context.warn({
      message: `The tag listing's options "${typed}" are not YAML.`,
      remedy: 'Write { include: [a, b] }.',
    });
    return {};
  }
}

function findListings(file: PageFile, context: Context<Options>): void {
  const { listings_directive: directive, tags_file: tagsFile } = context.options;
  const isTagsFile = file.origin.relative === tagsFile;
  if (!isTagsFile && !file.contents.includes(directive)) return;
  let html = file.contents.toString();
  if (isTagsFile && !html.includes(directive)) {
    html = `${html.includes(LEGACY_MARKER) ? html : html + LEGACY_MARKER}`.replace(
      LEGACY_MARKER,
      `<!-- ${directive} -->`,
    );
    file.contents = Buffer.from(html);
  }
  const listings = [...html.matchAll(/<!--\s*(\S+?)(?:\s([\s\S]*?))?-->/g)].flatMap(
    ([marker, name, typed = '']) => {
      if (name !== directive) return [];
      const given = argumentsOf(typed.trim(), context);
      const scope = joinPath(isOn(given.scope) ? folderOf(file.origin.source) : context.input, '-').slice(
        0,
        -1,
      );
      return { marker, scope, include: textsOf(given.include), exclude: textsOf(given.exclude) };
    },
  );
  if (listings.length > 0) file.tagListings = listings;
}

const tagsIn = (data: Readonly<Record<string, unknown>>, { options }: Context<Options>): string[] =>
  [...new Set(textsOf(data[options.tags_name_property]))].sort(byCode);

const idOf = (tag: string, { options }: Context<Options>): string =>
  options.tags_slugify_format.replace('{slug}', slugOf(tag, options.tags_slugify_separator));

function listedIn({ scope, include, exclude }: Listing, source: string, tags: string[]): string[] {
  if (!source.startsWith(scope) || tags.some((tag) => exclude.includes(tag))) return [];
  return include.length > 0 ? tags.filter((tag) => include.includes(tag)) : tags;
}

const taggedPages = (context: Context<Options>): PageView[] =>
  context.files.flatMap(({ page }) => (page && tagsIn(page.data, context).length > 0 ? [page] : []));

function fillListings(file: PageFile, context: Context<Options>): void {
  const { headings } = file.page;
  let html = file.contents.toString();
  const pages = taggedPages(context).sort((a, b) => byCode(a.title, b.title));
  for (const listing of file.tagListings ?? []) {
    const byTag = new Map<string, PageView[]>();
    for (const page of pages.filter(({ source }) => source !== file.page.source))
      for (const tag of listedIn(listing, page.source, tagsIn(page.data, context)))
        if (!byTag.get(tag)?.push(page)) byTag.set(tag, [page]);
    const above = [...html.slice(0, html.indexOf(listing.marker)).matchAll(/<h([1-6])[\s>]/g)];
    const depth = Math.min(6, Number(above.at(-1)?.[1] ?? 1) + 1);
    const tags = [...byTag.keys()].sort(byCode);
    headings.splice(above.length, 0, ...tags.map((text) => ({ depth, text, id: idOf(text, context) })));
    const sections = tags.map((tag) => {
      const items = byTag
        .get(tag)
        ?.map(({ url, title }) => `<li><a href="${escapeHtml(url)}">${escapeHtml(title)}</a></li>`);
      // Before Material 9.6, the id was the bare slug.
      const former = context.options.tags_file ? `<span id="${escapeHtml(slugOf(tag))}"></span>` : '';
      return `<h${depth} id="${escapeHtml(idOf(tag, context))}">${former}${escapeHtml(tag)}</h${depth}>\n<ul>${items?.join('')}</ul>\n`;
    });
    html = html.replace(listing.marker, () => sections.join(''));
  }
  file.contents = Buffer.from(html);
}

/** Each of a page's tags leads to the nearest listing that shows it. */
function linkTags(file: PageFile, context: Context<Options>): void {
  const tags = tagsIn(file.data, context);
  if (tags.length === 0 || textsOf(file.data.hide).includes('tags')) return;
  const { source } = file.page;
  const listings = context.catalog
    .filesWith('tagListings')
    .filter(({ url }) => url.startsWith(context.urlOf('')))
    .flatMap((view) =>
      (view.property('tagListings') as Listing[]).map((listing) => ({ ...listing, url: view.url })),
    )
    .sort((a, b) => b.scope.length - a.scope.length || a.url.length - b.url.length);
  const links = tags.map((name) => {
    const listing = listings.find((each) => listedIn(each, source, tags).includes(name));
    return { name, ...(listing && { url: `${listing.url}#${idOf(name, context)}` }) };
  });
  file.data.terms = { tags: [...listOf(tableOf(file.data.terms).tags), ...links] };
}

const listings: ProcessorDefinition<MkDocsTagsOptions, Options> = {
  name: 'mkdocs-tags listings',
  options,
  takes: false,
  only: 'page',
  wholeSite: 'generate',
  file(file, context): void {
    if (file.tagListings) fillListings(file as PageFile, context);
    linkTags(file as PageFile, context);
  },
  end(context) {
    if (!context.options.export) return [];
    const mappings = taggedPages(context).map(({ url, title, data }) => ({
      item: { url: url.slice(context.urlOf('').length), title },
      tags: tagsIn(data, context),
    }));
    return [context.createFile(context.options.export_file, JSON.stringify({ mappings }))];
  },
};

/** Material's tags: the listings in pages, and the links to them. */
export const mkDocsTags: Processor<MkDocsTagsOptions> = defineProcessor<MkDocsTagsOptions, Options>({
  name: 'mkdocs-tags',
  options,
  takes: false,
  only: 'page',
  uses: ['page'],
  gives: ['tagListings'],
  followUps: [listings as ProcessorDefinition],
  file: (file, context) => findListings(file as PageFile, context),
});
