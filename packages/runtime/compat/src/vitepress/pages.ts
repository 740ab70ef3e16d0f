import { posix } from 'node:path';
import {
  type Context,
  decodePath,
  defineProcessor,
  folderOf,
  isExternalUrl,
  isRecord,
  moveTo,
  nameOf,
  type PageFile,
  type Processor,
  splitUrl,
} from '@millrace/core';
import * as v from 'valibot';
import { respellLinks } from '../page-links.ts';
import { rewriterOf, withEnding } from './addresses.ts';

const options = v.strictObject({
  rewrites: v.pipe(
    v.optional(v.record(v.string(), v.string()), {}),
    v.description('Paths of sources, or patterns such as en/:rest*, and the paths that they are given.'),
  ),
});

export type VitePressPagesOptions = v.InferInput<typeof options>;

/** Links are written for the addresses, but one that names a source that exists can only mean that. */
function linkOf(href: string, source: string, context: Context): string {
  const { path } = splitUrl(href);
  const beside = posix.join(folderOf(source), decodePath(path));
  const isSource = !/^\/|^\.\.\//.test(path.startsWith('/') ? path : beside) && !isExternalUrl(href);
  const names = isSource ? context.listFolder(folderOf(beside)) : [];
  if (names.includes(nameOf(beside))) return href;
  return names.includes(`${nameOf(beside)}/`) && !names.includes(`${nameOf(beside)}.md`)
    ? href
    : withEnding(href);
}

function chooseLayout({ page, data }: PageFile, context: Context): void {
  const { layout } = page;
  delete page.layout;
  if (layout === 'home' || layout === 'page' || layout === false)
    Object.assign(data, { sidebar: false, toc: false });
  else if (layout && layout !== 'doc') {
    context.warn({
      line: 1,
      message: `The layout "${layout}" is a Vue component, so its pages get the usual one.`,
      remedy: 'Move what it shows into the page.',
    });
  }
  if (data.aside === false || data.outline === false) data.toc = false;
}

/** Gives pages VitePress's addresses, and reads its links and front matter. */
export const vitePressPages: Processor<VitePressPagesOptions> = defineProcessor({
  name: 'vitepress-pages',
  options,
  takes: false,
  only: 'page',
  uses: ['page'],
  file(given, context): void {
    const file = given as PageFile;
    const { page, data, origin } = file;
    if (origin.madeBy) return;
    const rewritten = context.memo('rewrites', () => rewriterOf(context.options.rewrites))(origin.relative);
    const path = posix.relative(`/${context.output}`, `/${rewritten}`);
    moveTo(file, `${path.replace(/\.md$/, '')}.html`);
    page.isIndex = nameOf(path) === 'index.md';
    if (data.date === undefined) delete page.date;
    if (page.headings.some(({ depth }) => depth === 1)) page.titleIsHeading = true;
    chooseLayout(file, context);

    const respell = (href: string): string => linkOf(href, origin.source, context);
    respellLinks(file, respell);
    const withLinks = (list: unknown): unknown =>
      Array.isArray(list)
        ? list.map((each) => (typeof each?.link === 'string' ? { ...each, link: respell(each.link) } : each))
        : list;
    if (isRecord(data.hero) && data.hero.actions)
      data.hero = { ...data.hero, actions: withLinks(data.hero.actions) };
    if (data.features) data.features = withLinks(data.features);
  },
});
