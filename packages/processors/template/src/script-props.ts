import { copyOf } from '@millrace/core';
import { formatDate } from '@millrace/pages';
import type { Helpers } from './layout-types.ts';
import type { Scope } from './scope.ts';

/** What a script layout is called with. It can be spread freely: `pages`, `site` and `data` read nothing until used. */
export function propsOf(scope: Scope): object {
  const { context } = scope;
  const helpers: Helpers = {
    url: (link) => scope.url(link),
    absoluteUrl: (link) => scope.absoluteUrl(link),
    publishedUrl: (link) => scope.publishedUrl(link),
    formatDate: (date, format) => formatDate(date, format, context),
    now: (precision = 'day') => context.now(precision),
    photos: (folder) => copyOf(scope.photos(folder)),
  };
  const { content, page, pages, list } = scope;
  const { site, data } = context;
  const variables = { content, children: content, page, pages, list, site, data };
  return Object.assign(scope.frontMatter(), helpers, variables, scope.given());
}
