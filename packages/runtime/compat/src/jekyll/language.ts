import { posix } from 'node:path';
import {
  type Context,
  escapeHtml,
  folderOf,
  joinPath,
  nameOf,
  SiteError,
  withoutExtension,
} from '@millrace/core';
import { isPrivateSource, mayBePage } from '@millrace/pages';
import { below } from '../folders.ts';
import { markdownToHtml } from './convert.ts';
import { Document, documentsIn, Host, postsOfList, Site } from './drops.ts';
import { compileValue } from './liquid/expressions.ts';
import { LIST_FILTERS } from './liquid/list-filters.ts';
import { NUMBER_FILTERS } from './liquid/number-filters.ts';
import { type Language, Parser, type Source, type TagParser } from './liquid/parser.ts';
import { type Render, Scope } from './liquid/scope.ts';
import { STANDARD_TAGS } from './liquid/tags.ts';
import { TEXT_FILTERS } from './liquid/text-filters.ts';
import type { Options } from './options.ts';
import { PLUGIN_TAGS } from './plugin-tags.ts';
import { relativeUrl, siteFilters } from './site-filters.ts';

const DEEPEST_INCLUDE = 150;
const PARAMETER = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([\w.[\]-]+))/gs;

export const compile = (source: Source, context: Context): Render<Host> =>
  new Parser(source, LANGUAGE, context.warn).parse();

/** A tag's markup may itself hold `{{ variables }}`. */
const inner = (text: string, parser: Parser<Host>): Render<Host> =>
  new Parser({ ...parser.source, text }, LANGUAGE, parser.warn).parse();

const include: TagParser<Host> = ({ name: tag, markup, place }, parser) => {
  const [typed = ''] = /^(?:\{\{.*?\}\}|\S)+/s.exec(markup) ?? [];
  const nameIn = inner(typed, parser);
  const parameters = [...markup.slice(typed.length).matchAll(PARAMETER)].map(
    ([, key = '', double, single, variable = '']) => {
      const text = double?.replaceAll('\\"', '"') ?? single?.replaceAll("\\'", "'");
      return { key, read: text === undefined ? compileValue<Host>(variable) : () => text };
    },
  );
  return {
    render(scope) {
      const { context, config, file } = scope.host;
      const name = nameIn(scope).trim();
      const folder = tag === 'include_relative' ? folderOf(file.origin.source) : config.folder('includes');
      const path = posix.join(folder || '.', name);
      const render = context.memo(`include ${path}`, (shared) => {
        const isAllowed =
          below(folder, path) !== undefined &&
          !(tag === 'include_relative' && mayBePage(path) && isPrivateSource(path, shared));
        const text = isAllowed ? shared.readText(path) : undefined;
        return text === undefined
          ? undefined
          : compile({ text, file: path, line: 1, isLayout: parser.source.isLayout === true }, shared);
      });
      if (!render) {
        const message = `There is no public file "${name}" to include from ${folder || '.'}.`;
        context.warn({ ...place, message, remedy: 'If it comes from a theme, copy it there.' });
        return '';
      }
      if (scope.depth > DEEPEST_INCLUDE)
        throw new SiteError({
          ...place,
          message: `"${name}" is included without end.`,
          remedy: 'Break the circle.',
        });
      const values = Object.fromEntries(parameters.map(({ key, read }) => [key, read(scope)]));
      return scope.with({ include: values }, () => render(scope));
    },
  };
};

/** `link` and `post_url`. */
const link: TagParser<Host> = ({ name: tag, markup, place }, parser) => {
  const nameIn = inner(markup, parser);
  return {
    render(scope) {
      const { host } = scope;
      const name = nameIn(scope).trim().replace(/^\//, '');
      const urls = host.context.memo('urls', (context) => {
        const all = [undefined, ...Object.keys(host.config.collections)].flatMap((each) =>
          documentsIn(each, context),
        );
        const namesOf = ({ item }: Document): string[] => [
          item.path,
          ...(item.collection === 'posts' ? [withoutExtension(nameOf(item.path))] : []),
        ];
        return new Map(all.flatMap((document) => namesOf(document).map((each) => [each, document.item.url])));
      });
      const isFile =
        tag === 'link' &&
        !urls.has(name) &&
        host.context.catalog.outputsOf(joinPath(host.config.input, name)).length > 0;
      const url = isFile ? name : urls.get(tag === 'link' ? name : nameOf(name));
      if (!url)
        host.context.warn({
          ...place,
          message: `{% ${tag} %} names "${name}", which is not published.`,
          remedy: 'Correct its name.',
        });
      // Before Jekyll 4 the tag left this to the writer, who may still put it in front.
      const isPrefixed = /site\.baseurl\s*\}\}\/?\{%-?\s*(?:link|post_url)/.test(parser.source.text);
      return relativeUrl(url ?? name, host).slice(isPrefixed ? host.baseUrl.length : 0);
    },
  };
};

const highlight: TagParser<Host> = (token, parser) => {
  const [{ render }] = parser.branches(token);
  const language = /^[\w.+#-]+/.exec(token.markup)?.[0] ?? 'text';
  return {
    render(scope) {
      const { file, context } = scope.host;
      const marks = '~'.repeat(40);
      const block = markdownToHtml(
        `${marks}${language}\n${render(scope).replace(/^[\r\n]+|\s+$/g, '')}\n${marks}`,
        file,
        context,
      );
      const [, code = ''] = /<code[^>]*>(.*?)\n?<\/code>/s.exec(block) ?? [];
      const name = escapeHtml(language);
      // On one line it stays whole in Markdown, where a blank line would end the HTML.
      return `<figure class="highlight"><pre><code class="language-${name}" data-lang="${name}">${code.replaceAll('\n', '&#10;')}</code></pre></figure>`;
    },
  };
};

const LANGUAGE: Language<Host> = {
  tags: {
    ...(STANDARD_TAGS as Record<string, TagParser<Host>>),
    ...PLUGIN_TAGS,
    include,
    include_cached: include,
    include_relative: include,
    link,
    post_url: link,
    highlight,
  },
  filters: { ...TEXT_FILTERS, ...NUMBER_FILTERS, ...LIST_FILTERS, ...siteFilters(() => LANGUAGE.filters) },
};

function paginatorOf({ file: { page }, context, baseUrl }: Host): unknown {
  const list = page?.list;
  if (list?.kind !== 'folder') return undefined;
  const [previous, next] = [list.previous, list.next].map((url) => url?.slice(baseUrl.length));
  return {
    page: list.number,
    per_page: list.size,
    posts: postsOfList(list, context),
    total_posts: list.total,
    total_pages: list.count,
    previous_page: previous && list.number - 1,
    previous_page_path: previous,
    next_page: next && list.number + 1,
    next_page_path: next,
  };
}

/** The variables of a page, and those that a layout adds. */
export function scopeOf(file: Host['file'], context: Context<Options>): Scope<Host> {
  const host = new Host(file, context);
  const list = file.page?.list;
  const data =
    list?.kind === 'term' || list?.kind === 'year'
      ? { ...file.data, posts: postsOfList(list, context) }
      : file.data;
  const page =
    file.jekyll &&
    new Document(
      file.origin.source,
      file.jekyll,
      data === file.data ? file : Object.create(file, { data: { value: data } }),
    );
  const jekyll = { environment: context.env('JEKYLL_ENV') ?? 'production', version: '4.3.1' };
  return new Scope(host, { site: new Site(), page, paginator: paginatorOf(host), jekyll });
}
