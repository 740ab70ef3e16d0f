import {
  type Context,
  folderOf,
  joinPath,
  makePage,
  moveTo,
  nameOf,
  readPage,
  type SiteFile,
  withoutExtension,
} from '@millrace/core';
import { isOn, type PageText, readSource } from '@millrace/pages';
import { textsOf, wordsOf } from '../book-parts.ts';
import { layered } from '../script-data/script-config.ts';
import { type Config, configOf } from './config.ts';
import { convert } from './convert.ts';
import type { Options } from './options.ts';
import { endingOf, itemOf, outputOf, POST_NAME, type Whereabouts, whereaboutsOf } from './places.ts';

/** Text that waits for the whole site, since its Liquid may read any of it. */
export interface Pending {
  body: string;
  bodyLine: number;
}

declare module '@millrace/core' {
  interface SiteFile {
    /** Documents are rendered before pages, which show their content. */
    documentLiquid?: Pending;
    pageLiquid?: Pending;
    /** A document that layouts can read, of a collection that is not written. */
    isUnwritten?: true;
  }
}

const PAPERWORK =
  /^(?:licen[cs]e|copying|code_of_conduct|contributing|issue_template|pull_request_template)$/i;
const hasFrontMatter = (file: SiteFile): boolean =>
  /^(?:\xEF\xBB\xBF)?---[ \t]*\r?\n/.test(file.contents.toString('latin1', 0, 200));

/** The place of a Markdown file without front matter, which GitHub's plugins make a page. */
function placeOfBare(
  where: Whereabouts,
  source: string,
  config: Config,
  context: Context,
): Whereabouts | undefined {
  const name = withoutExtension(nameOf(where.path));
  if (!config.isMarkdown(where.path) || PAPERWORK.test(name)) return undefined;
  if (!/^readme$/i.test(name)) return config.has('optional-front-matter') ? where : undefined;
  const isIndex =
    config.has('readme-index') && context.filesNamed(joinPath(folderOf(source), 'index')).length === 0;
  return isIndex ? { ...where, inner: joinPath(folderOf(where.inner), 'index.md') } : undefined;
}

function passOn(file: SiteFile, { collection, inner }: Whereabouts, config: Config): null | undefined {
  if (!collection) return undefined;
  const settings = config.collections[collection];
  if (collection === 'posts' || !isOn(settings?.output)) return null;
  const template =
    wordsOf(settings?.permalink)?.replace(/:(?:name|title|slug)\b/, ':path') ?? '/:collection/:path';
  const stem = template.replace(':collection', collection).replace(/:path.*/, '');
  moveTo(file, outputOf(`${stem}${inner}`.replaceAll('%', '%25'), ''));
  return undefined;
}

/** Gives a file with front matter its data and its address, and converts it unless it holds Liquid. */
export function readItem(file: SiteFile, context: Context<Options>): null | undefined {
  const config = configOf(context);
  const { source, relative, madeBy } = file.origin;
  if (madeBy) return undefined;
  const found = whereaboutsOf(relative, config);
  if (found.isDraft && !context.drafts) return null;
  const isPost =
    found.collection === 'posts' &&
    (found.isDraft ? config.isMarkdown(relative) : POST_NAME.test(nameOf(relative)));
  if (found.collection === 'posts' && !isPost) return null;
  const where =
    hasFrontMatter(file) || (isPost && endingOf(relative, config) === '.html')
      ? found
      : placeOfBare(found, source, config, context);
  if (!where) return passOn(file, found, config);

  const defaults = config.defaultsFor(where.path, where.isDraft ? 'drafts' : (where.collection ?? 'pages'));
  file.data = { ...defaults, ...file.data };
  const text: PageText | undefined = readPage(file, context);
  if (!text) {
    if (isOn(readSource(context.textOf(file), source, context).data.draft) && !context.drafts) {
      const message = 'A page with "draft: true" is not published. Jekyll ignores that key.';
      context.warn({ line: 1, message, remedy: 'Remove it to publish the page.' });
    }
    return null;
  }
  const data = layered(defaults, file.data);
  const item = itemOf(where, data, config, context);
  const ending = endingOf(relative, config);
  const path = outputOf(item.url, ending);
  Object.assign(file, { data, jekyll: item });
  if (where.collection && !isOn(config.collections[where.collection]?.output)) file.isUnwritten = true;
  const hasLiquid = data.render_with_liquid !== false && /\{[{%]/.test(text.body);
  const pending = { body: text.body, bodyLine: text.bodyLine };
  // A page may also be a list, which needs the posts.
  if (!where.collection && (hasLiquid || ending === '.html')) file.pageLiquid = pending;
  else if (hasLiquid) file.documentLiquid = pending;

  if (/^\.x?html?$/.test(ending) && !file.isUnwritten) {
    const { page } = makePage(file, context, { html: '', text, path });
    page.aliases = textsOf(data.redirect_from).map((url) => `/${outputOf(url, /\.\w+$/.exec(url)?.[0])}`);
    page.tags = item.tags;
    delete page.layout;
    if (isPost && item.date) page.date = item.date;
    else delete page.date;
    if (/^(?:none|null)$/.test(String(data.layout)) && context.options.theme) page.layout = false;
  } else moveTo(file, ending === '.css' ? path.replace(/\.css$/, /\.\w+$/.exec(relative)?.[0] ?? '') : path);
  if (!file.pageLiquid && !file.documentLiquid) convert(file, pending, context);
  return undefined;
}
