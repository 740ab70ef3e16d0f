import { posix } from 'node:path';
import {
  type Context,
  defineProcessor,
  folderOf,
  joinPath,
  moveTo,
  type PageFile,
  type Processor,
  type ProcessorDefinition,
  parseDate,
  type SiteFile,
  withoutExtension,
} from '@millrace/core';
import { isHtmlFile, isOff, isOn, withholdText } from '@millrace/pages';
import { tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { below } from '../folders.ts';
import { MEDIA } from '../list-pages.ts';
import type { Table } from '../script-data/values.ts';
import { datingOf, type Kind, outputOf } from './addresses.ts';
import { inLowerCase } from './config.ts';
import { bundleOf, foldersAbove, frontMatterOf, indexIn, isContent, placingOf, stemOf } from './content.ts';
import { type HugoOptions, type Options, options } from './options.ts';

/** What the lists need to know of a page. */
export interface Filing {
  kind: Kind;
  place: string;
  section: string;
  isListed: boolean;
  terms: Record<string, string[]>;
}

declare module '@millrace/core' {
  interface SiteFile {
    hugo?: Filing;
  }
}

const buildOf = (data: Table): Table => tableOf(data.build ?? data._build);

function isWithheld(data: Table, context: Context<Options>): boolean {
  const { render } = buildOf(data);
  if (isOn(data.headless) || isOff(render) || render === 'never' || render === 'link') return true;
  const { date: expiry } = parseDate(data.expirydate ?? data.unpublishdate ?? '', context.site.timezone);
  return (
    !context.drafts &&
    (isOn(data.draft) || (!!expiry && !context.options.expired && context.hasPassed(expiry)))
  );
}

/** A bundle's files go where its page does, and stay out with it. */
function placeResource(file: SiteFile, context: Context<Options>): null | undefined {
  const { relative } = file.origin;
  const branch = foldersAbove(relative)
    .slice(1)
    .map((folder) => indexIn(folder, '_index', context))
    .findLast(Boolean);
  const index = bundleOf(relative, context) ?? branch;
  if (!index) return undefined;
  const placing = placingOf(index, frontMatterOf(index, context), context);
  if (index !== branch && isWithheld(placing.data, context) && !isOn(placing.data.headless)) return null;
  const folder = outputOf(placing, context).replace(/\/?index\.html$|\.html$/, '');
  moveTo(file, joinPath(folder, below(folderOf(index), relative) ?? relative));
  return undefined;
}

/** Markdown passes HTML on as it is, as long as no blank line is followed by an indented one. */
function readShortcodesOfHtml(file: SiteFile, context: Context): undefined {
  const text = isHtmlFile(file.origin.source) ? context.textOf(file) : '';
  if (!/\{\{[<%]/.test(text)) return;
  file.contents = Buffer.from(
    text.replace(/(<(pre|script|textarea)[\s>].*?<\/\2>)|^[ \t]+(?=<|\{\{)/gms, '$1'),
  );
  moveTo(file, `${withoutExtension(file.origin.relative)}.md`);
}

const sources: ProcessorDefinition<HugoOptions, Options> = {
  name: 'hugo-sources',
  options,
  unread: [MEDIA],
  takes: false,
  file(file, context): null | undefined {
    const { relative, madeBy } = file.origin;
    if (madeBy) return undefined;
    if (!isContent(relative)) return placeResource(file, context);
    const bundle = bundleOf(relative, context);
    const isPart = bundle && stemOf(bundle, context.options) !== stemOf(relative, context.options);
    if (isPart && !relative.endsWith('.html')) return null;
    if (isPart) return placeResource(file, context);
    const { data } = placingOf(relative, frontMatterOf(relative, context), context);
    if (!isWithheld(data, context)) return readShortcodesOfHtml(file, context);
    withholdText(file, context.textOf(file), context);
    return null;
  },
};

/** Keys that mean something here, and something else to Hugo's themes. */
const CLASHING = ['hero', 'features', 'sidebar', 'navigation', 'terms'];

function settle(file: PageFile, context: Context<Options>): void {
  const { page, origin } = file;
  const placing = placingOf(origin.relative, tableOf(inLowerCase(file.data)), context);
  const { kind, place, sections, data } = placing;
  const path = outputOf(placing, context);
  moveTo(file, path);
  const dateOf = (typed: unknown): Date | undefined =>
    typed ? parseDate(typed, context.site.timezone).date : undefined;
  const [date, updated] = [
    dateOf(datingOf(placing, context.options).typed),
    dateOf(data.lastmod ?? data.modified),
  ];
  // An archetype gives every page a date, but one with a weight belongs to a manual and not to a blog.
  const isPost =
    kind === 'page' &&
    sections.length > 0 &&
    !(data.weight && !/^(?:posts?|blog|news)$/i.test(sections[0] ?? '')) &&
    !/^docs?$/i.test(sections[0] ?? '');
  delete page.date;
  delete page.layout;
  delete page.unlisted;
  Object.assign(page, date && (isPost ? { date } : { updated: date }), updated && { updated });
  page.isIndex = place !== stemOf(origin.relative, context.options);
  page.aliases = textsOf(data.aliases)
    .filter((alias) => !alias.includes('://'))
    .map((alias) => {
      const address = posix.resolve('/', folderOf(folderOf(path)), alias);
      return address.endsWith('.html') ? address : `${address}/`;
    });
  for (const key of CLASHING) delete file.data[key];
  const cover = wordsOf(tableOf(data.cover).image) ?? textsOf(data.images)[0];
  const extras = {
    weight: data.weight,
    navTitle: data.linktitle,
    image: cover,
    translationKey: data.translationkey ?? `/${place}`,
  };
  for (const [key, value] of Object.entries(extras)) if (value) file.data[key] ??= value;
  if (data.layout === 'archives' || data.layout === 'archive') file.data.listsAllPosts = true;
  const { list } = buildOf(data);
  const terms = Object.fromEntries(
    context.options.taxonomies.map((name) => [name, textsOf(data[name.toLowerCase()])]),
  );
  file.hugo = { kind, place, section: sections.join('/'), isListed: list !== 'never' && !isOff(list), terms };
}

/** Gives pages and the files of their bundles Hugo's addresses. */
export const hugoPages: Processor<HugoOptions> = defineProcessor<HugoOptions, Options>({
  name: 'hugo-pages',
  options,
  only: 'page',
  uses: ['page'],
  gives: ['hugo'],
  takes: false,
  prelude: sources as ProcessorDefinition,
  file(file, context): void {
    if (!file.origin.madeBy) settle(file as PageFile, context);
  },
});
