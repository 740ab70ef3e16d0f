import { encodePath, escapeHtml, htmlToText } from '@millrace/core';
import { tableOf, wordsOf } from '../book-parts.ts';
import type { Config } from './config.ts';
import { markdownToHtml } from './convert.ts';
import type { Host } from './drops.ts';
import { githubOf } from './github.ts';
import { compileValue } from './liquid/expressions.ts';
import type { TagParser } from './liquid/parser.ts';
import type { Scope } from './liquid/scope.ts';
import { lookUp } from './liquid/values.ts';
import { absoluteUrl } from './site-filters.ts';

export const feedPathOf = ({ values }: Config): string =>
  (wordsOf(tableOf(values.feed).path) ?? 'feed.xml').replace(/^\//, '');

function seo(scope: Scope<Host>, hasTitle: boolean): string {
  const { host } = scope;
  const read = (path: string): unknown => compileValue<Host>(path)(scope);
  const first = (...paths: string[]): string | undefined =>
    paths.map((path) => wordsOf(read(path))).find(Boolean);
  const words = (...paths: string[]): string | undefined => {
    const typed = first(...paths);
    return typed && htmlToText(markdownToHtml(typed, host.file, host.context));
  };
  const [own, name, motto] = [
    words('page.title'),
    words('site.title', 'site.name'),
    words('site.tagline', 'site.description'),
  ];
  const title = (own && own !== name ? [own, name] : [name, motto]).filter(Boolean).join(' | ');
  const description = words('page.description', 'page.excerpt', 'site.description');
  const url =
    first('page.canonical_url') ?? absoluteUrl(read('page.url'), host).replace(/\/index\.html$/, '/');
  const picture = first('page.image', 'page.image.path');
  const image = picture && absoluteUrl(picture, host);
  const author = first('page.author', 'page.author.name', 'site.author', 'site.author.name');
  const date = lookUp(read('page'), 'collection', host)
    ? host.formatDate(read('page.date'), 'iso')
    : undefined;
  const metas = {
    'og:title': own ?? name,
    author,
    'og:locale': (first('page.locale', 'site.locale', 'page.lang', 'site.lang') ?? 'en_US').replace('-', '_'),
    description,
    'og:description': description,
    'og:url': url,
    'og:site_name': name,
    'og:image': image,
    'og:type': date ? 'article' : 'website',
    'article:published_time': date,
    'twitter:card': image ? 'summary_large_image' : 'summary',
    'twitter:site': first('site.twitter.username')?.replace(/^@?/, '@'),
    'google-site-verification': first('site.google_site_verification', 'site.webmaster_verifications.google'),
  };
  const facts = {
    '@context': 'https://schema.org',
    '@type': date ? 'BlogPosting' : 'WebPage',
    headline: own ?? name,
    description,
    url,
    image,
    datePublished: date,
    author: author && { '@type': 'Person', name: author },
  };
  return [
    ...(hasTitle && title ? [`<title>${escapeHtml(title)}</title>`] : []),
    ...Object.entries(metas).flatMap(([key, value]) =>
      value
        ? `<meta ${/^(?:og|article):/.test(key) ? 'property' : 'name'}="${key}" content="${escapeHtml(value)}">`
        : [],
    ),
    `<link rel="canonical" href="${escapeHtml(url)}">`,
    `<script type="application/ld+json">${JSON.stringify(facts).replaceAll('<', '\\u003c')}</script>`,
  ].join('\n');
}

/** Those of the plugins that nearly every site has. */
export const PLUGIN_TAGS: Record<string, TagParser<Host>> = {
  seo: ({ markup }) => ({ render: (scope) => seo(scope, !/title=false/i.test(markup)) }),
  feed_meta: () => ({
    render({ host }) {
      const [href, title] = [
        absoluteUrl(feedPathOf(host.config), host),
        wordsOf(host.config.values.title) ?? '',
      ];
      return `<link type="application/atom+xml" rel="alternate" href="${escapeHtml(href)}" title="${escapeHtml(title)}">`;
    },
  }),
  github_edit_link: ({ markup }) => ({
    render({ host: { config, context, file } }) {
      const repository = wordsOf(githubOf(config, context).repository_url);
      if (!repository || file.origin.madeBy) return '';
      const href = escapeHtml(`${repository}/edit/HEAD/${encodePath(file.origin.source)}`);
      const words = /^\s*["'](.*)["']\s*$/.exec(markup)?.[1];
      return words ? `<a href="${href}">${escapeHtml(words)}</a>` : href;
    },
  }),
  avatar: ({ markup }) => ({
    render(scope) {
      const [, variable, word] = /\buser=(\S+)|^\s*([\w-]+)(?!\S)/.exec(markup) ?? [];
      const name = (variable ? wordsOf(compileValue<Host>(variable)(scope)) : word)?.replace(/^@/, '') ?? '';
      const size = /\bsize=(\d+)/.exec(markup)?.[1] ?? '40';
      const src = `https://avatars.githubusercontent.com/${encodeURIComponent(name)}?s=${2 * Number(size)}`;
      return `<img class="avatar avatar-small" src="${src}" alt="${escapeHtml(name)}" width="${size}" height="${size}">`;
    },
  }),
  gist: ({ markup }) => ({
    render(scope) {
      const [id = '', file] = markup
        .split(/\s+/)
        .map((word) => (/^[a-z_]+\.[\w.]+$/.test(word) && wordsOf(compileValue<Host>(word)(scope))) || word);
      const src = `https://gist.github.com/${id}.js${file ? `?file=${encodeURIComponent(file)}` : ''}`;
      return `<script src="${escapeHtml(src)}"> </script>`;
    },
  }),
};
