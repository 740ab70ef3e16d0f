import {
  basePathOf,
  type Context,
  decodePath,
  defineProcessor,
  encodePath,
  type FileView,
  isExternalUrl,
  joinPath,
  type Problem,
  type Processor,
  resolveUrl,
  SiteError,
  splitUrl,
} from '@millrace/core';
import * as v from 'valibot';
import { changedText, lostHeadingIds } from './compare/differences.ts';
import { readHtml } from './compare/read-html.ts';
import { filesBelow } from './folders.ts';

const options = v.strictObject({
  against: v.pipe(v.string(), v.description("The folder with the other generator's output.")),
});

export type CompareOptions = v.InferInput<typeof options>;

const PAGE = /\.html?$/i;
const FEED = /<(?:rss|feed|urlset|sitemapindex)[\s>]|jsonfeed\.org\\?\/version/;
/** What themes are made of. Such a file matters only where a page's own text links to it. */
const THEME_FILE = /\.(?:css|m?js|map|json|woff2?|[ot]tf|eot|gz)$|(?:^|\/)(?:favicon|fonts\/|FontAwesome\/)/i;

/** Hugo's resized pictures and the parts of a search index. Their names change from build to build. */
const NAMED_BY_HASH = /_hu_?[\da-f]{8,}[^/]*$|(?:^|\/)pagefind\/.*\.pf_\w+$/;

function compare(context: Context<CompareOptions>): void {
  const { against } = context.options;
  const oldPaths = filesBelow(against, [], context);
  if (!oldPaths.some((path) => PAGE.test(path))) {
    throw new SiteError({
      message: `There is no built site in "${against}".`,
      remedy: 'Build it with the other generator, and name the folder that it wrote.',
    });
  }
  const base = basePathOf(context.site.url);
  const urlOf = (path: string): string => base + encodePath(path).replace(/(^|\/)index\.html$/, '$1');
  const ours = new Map(context.catalog.files.map((file): [string, FileView] => [file.path, file]));
  const problems: Problem[] = [];
  const linked = new Set<string>();
  const counts = { pages: 0, ids: 0, keptIds: 0 };

  for (const path of oldPaths.filter((each) => PAGE.test(each))) {
    const [url, file] = [urlOf(path), ours.get(path)];
    const old = readHtml(context.readText(joinPath(against, path)) ?? '');
    for (const link of old.own.links.filter((each) => !isExternalUrl(each)))
      linked.add(decodePath(resolveUrl(splitUrl(link).path, url)).slice(base.length));
    counts.pages++;
    if (!file || old.isRedirect) continue;
    const now = readHtml(file.contents.toString());
    // A list shows other pages' text, as much of it as its theme likes.
    if (file.page?.list || now.isRedirect || /(?:^|\/)404\.html$/.test(path)) continue;
    counts.ids += old.own.headingIds.length;
    counts.keptIds += old.own.headingIds.filter((id) => now.anchors.has(id)).length;
    for (const problem of [lostHeadingIds(url, old, now), changedText(url, old, now)])
      if (problem) problems.push({ file: file.madeBy ? undefined : file.source, ...problem });
  }

  const isFeed = (path: string): boolean =>
    /\.(?:xml|json|rss|atom)$/i.test(path) && FEED.test(context.readText(joinPath(against, path)) ?? '');
  const missing = oldPaths.filter((path) => !ours.has(path));
  const lost = missing.filter(
    (path) =>
      PAGE.test(path) ||
      (!NAMED_BY_HASH.test(path) && (!THEME_FILE.test(path) || linked.has(path) || isFeed(path))),
  );
  for (const path of lost) {
    problems.push({
      file: joinPath(against, path),
      message: `Lost address: nothing is published at ${urlOf(path)}.`,
      remedy: PAGE.test(path)
        ? 'Add it to the "aliases" of the page that takes its place.'
        : 'If it is still wanted, put it among the files of the site.',
    });
  }
  const keptPages = counts.pages - lost.filter((path) => PAGE.test(path)).length;
  const others = missing.length - lost.length;
  context.advise(
    `Against ${against}: ${keptPages} of ${counts.pages} page addresses and ${counts.keptIds} of ${counts.ids} heading ids are kept.` +
      (others > 0
        ? ` ${others} of its styles, scripts, fonts and files named by a hash were not looked for.`
        : ''),
  );
  for (const problem of problems) context.warn(problem);
}

/** A finish step that warns of each address, heading id or text of another build that is lost. */
export const compareSites: Processor<CompareOptions> = defineProcessor({
  name: 'compare',
  options,
  takes: false,
  reserves: ({ against }) => [against],
  end: compare,
});
