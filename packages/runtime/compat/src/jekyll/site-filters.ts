import { fileURLToPath } from 'node:url';
import { isExternalUrl, joinPath, messageOf, projectPath } from '@millrace/core';
import { lazy } from '@millrace/text';
import { markdownToHtml } from './convert.ts';
import { Document, type Host } from './drops.ts';
import { compileOutput } from './liquid/expressions.ts';
import { groupsOf } from './liquid/list-filters.ts';
import type { Filter } from './liquid/scope.ts';
import { escapeUri } from './liquid/text-filters.ts';
import { Drop, isHash, isNil, isTime, plain, toText } from './liquid/values.ts';

const sass = lazy<typeof import('sass')>('sass', import.meta.url);

export function relativeUrl(value: unknown, host: Host): string {
  const url = value instanceof Document ? value.item.url : toText(value, host);
  return /^[a-z][a-z\d+.-]*:/i.test(url)
    ? url
    : escapeUri(host.baseUrl + (/^(?:\/|$)/.test(url) ? url : `/${url}`));
}

export function absoluteUrl(value: unknown, host: Host): string {
  const url = relativeUrl(value, host);
  return isExternalUrl(url) ? url : host.origin + url;
}

const dated =
  (format: string, ordinal?: string): Filter<Host> =>
  ({ host }, input, type, style) => {
    const chosen =
      type === 'ordinal' && ordinal
        ? style === 'US'
          ? `${ordinal} %-d%q, %Y`
          : `%-d%q ${ordinal} %Y`
        : format;
    return isNil(input) || input === '' ? input : host.formatDate(input, chosen);
  };

function toJson(value: unknown, host: Host, depth = 0): unknown {
  if (isTime(value)) return toText(value, host);
  if (value instanceof Drop) {
    const keys = value.keys(host).filter((key) => depth < 2 || !/^(?:next|previous)$/.test(key));
    return depth > 4
      ? null
      : Object.fromEntries(keys.map((key) => [key, toJson(value.get(key, host), host, depth + 2)]));
  }
  if (Array.isArray(value)) return value.map((item) => toJson(item, host, depth));
  if (!isHash(value)) return typeof value === 'symbol' ? null : (plain(value) ?? null);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJson(item, host, depth)]));
}

const styles =
  (syntax: 'scss' | 'indented'): Filter<Host> =>
  ({ host }, input) => {
    const { context, config } = host;
    const text = toText(input, host);
    return context.memo(`styles ${text}`, (shared) => {
      const loadPaths = config.sassFolders.map((folder) => joinPath(shared.root, folder));
      for (const folder of config.sassFolders) shared.listFolder(folder);
      try {
        const { css, loadedUrls } = sass().compileString(text, {
          syntax,
          loadPaths,
          logger: sass().Logger.silent,
        });
        for (const url of loadedUrls) shared.readFile(projectPath(shared.root, fileURLToPath(url)));
        return css;
      } catch (error) {
        shared.alwaysRun('its Sass has a fault');
        shared.warn({
          message: `This Sass is left out: ${messageOf(error).split('\n')[0]}`,
          remedy: 'Correct it.',
        });
        return '';
      }
    });
  };

/** The filters that need to know the site. `others` are those that an expression in one may call. */
export const siteFilters = (others: () => Record<string, Filter<Host>>): Record<string, Filter<Host>> => ({
  relative_url: ({ host }, input) => (isNil(input) ? input : relativeUrl(input, host)),
  absolute_url: ({ host }, input) => (isNil(input) ? input : absoluteUrl(input, host)),
  strip_index: ({ host }, input) => toText(input, host).replace(/\/index\.html?$/, '/'),
  date: ({ host }, input, format) =>
    isNil(input) || !format ? input : host.formatDate(input, String(format)),
  date_to_string: dated('%d %b %Y', '%b'),
  date_to_long_string: dated('%d %B %Y', '%B'),
  date_to_xmlschema: dated('iso'),
  date_to_rfc822: dated('rfc822'),
  markdownify: ({ host }, input) => markdownToHtml(toText(input, host), host.file, host.context),
  smartify({ host }, input) {
    const guarded = toText(input, host).replace(/[\\`*_[#$~]|(?<=^\d+)\.|^[-+>]/g, '\\$&');
    return markdownToHtml(guarded, host.file, host.context).replace(/^<p>|<\/p>\n$/g, '');
  },
  jsonify: ({ host }, input) => JSON.stringify(toJson(input, host)),
  scssify: styles('scss'),
  sassify: styles('indented'),
  group_by_exp(scope, input, name, expression) {
    const nameOf = compileOutput<Host>(String(expression), (filter) =>
      Object.hasOwn(others(), filter) ? others()[filter] : undefined,
    );
    const items = isHash(input) ? Object.values(input) : input;
    return Array.isArray(items)
      ? groupsOf(items, (item) => scope.with({ [name]: item }, () => nameOf(scope)))
      : input;
  },
});
