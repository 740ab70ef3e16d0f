import { escapeHtml, htmlToText, slugify, unescapeHtml } from '@millrace/core';
import { type Context, type Liquid, TypeGuards, toValue } from 'liquidjs';
import { formatDate } from '../dates.ts';
import type { Scope } from '../scope.ts';
import { Markup, toHtml, toText } from './markup.ts';
import { renderingOf } from './render-context.ts';

interface Call {
  context: Context;
  token: { args: unknown[] };
}
type Handler = (this: Call, value: unknown, ...rest: unknown[]) => unknown;

const KEEP_MARKUP =
  'append prepend replace replace_first replace_last remove remove_first remove_last strip lstrip rstrip strip_newlines squish normalize_whitespace split';
/** Cutting HTML short or changing its case would break it, so these work on its words. */
const NEED_WORDS = 'truncate truncatewords upcase downcase capitalize number_of_words';
/** Left to themselves, these would spell a date in the machine's time zone. */
const NEED_TEXT = 'slice url_encode cgi_escape uri_escape base64_encode sha256';
const DATE_FORMATS = {
  date_to_xmlschema: 'iso',
  date_to_rfc822: 'rfc822',
  date_to_string: '%d %b %Y',
  date_to_long_string: '%d %B %Y',
};

const scopeOf = (call: Call): Scope => renderingOf(call.context).scope;

/** HTML stays HTML. Quoted arguments are the layout's own markup; other text that joins it is escaped. */
function keepingMarkup(standard: Handler): Handler {
  return function (value, ...rest) {
    const { context } = scopeOf(this);
    if (![value, ...rest].some((each) => each instanceof Markup)) {
      return standard.call(this, toText(value, context), ...rest.map((each) => toText(each, context)));
    }
    const parts = rest.map((each, index) =>
      TypeGuards.isQuotedToken(this.token.args[index]) ? each : toHtml(each, context),
    );
    const result = standard.call(this, toHtml(value, context), ...parts) as string | string[];
    return Array.isArray(result) ? result.map((html) => new Markup(html)) : new Markup(result);
  };
}

/** Makes Liquid's filters agree with escaping by default, and adds Millrace's. */
export function registerFilters(liquid: Liquid): void {
  const replace = (name: string, make: (standard: Handler) => Handler): void =>
    liquid.registerFilter(name, make(liquid.filters[name] as Handler));
  const add = (names: string, run: (scope: Scope, value: unknown, ...rest: unknown[]) => unknown): void => {
    for (const name of names.split(' ')) {
      liquid.registerFilter(name, function (value, ...rest) {
        return run(scopeOf(this), value, ...rest);
      });
    }
  };
  const text = ({ context }: Scope, value: unknown): string =>
    value instanceof Markup ? unescapeHtml(value.toString()) : toText(value, context);

  for (const name of KEEP_MARKUP.split(' ')) replace(name, keepingMarkup);
  for (const name of NEED_WORDS.split(' ')) {
    replace(
      name,
      (standard) =>
        function (value, ...rest) {
          const words = value instanceof Markup ? htmlToText(value.toString()) : text(scopeOf(this), value);
          return standard.call(this, words, ...rest);
        },
    );
  }
  for (const name of NEED_TEXT.split(' ')) {
    replace(
      name,
      (standard) =>
        function (value, ...rest) {
          return standard.call(this, value instanceof Date ? text(scopeOf(this), value) : value, ...rest);
        },
    );
  }
  replace(
    'default',
    (standard) =>
      function (value, ...rest) {
        return value instanceof Markup && value.size > 0 ? value : standard.call(this, value, ...rest);
      },
  );
  replace(
    'escape_once',
    (standard) =>
      function (value) {
        return new Markup(standard.call(this, toText(value, scopeOf(this).context)) as string);
      },
  );
  add('join', ({ context }, value, separator = ' ') => {
    const items = [toValue(value) ?? []].flat();
    return items.some((item) => item instanceof Markup)
      ? new Markup(items.map((item) => toHtml(item, context)).join(toHtml(separator, context)))
      : items.map((item) => toText(item, context)).join(toText(separator, context));
  });
  add('raw safe', ({ context }, value) => new Markup(toText(value, context)));
  add('escape xml_escape', ({ context }, value) => new Markup(escapeHtml(toText(value, context))));
  add('strip_html', ({ context }, value) => htmlToText(toText(value, context)));
  add(
    'newline_to_br',
    ({ context }, value) => new Markup(toHtml(value, context).replace(/\r?\n/g, '<br>\n')),
  );
  add('json jsonify', (_scope, value, indent) => {
    const json = JSON.stringify(toValue(value) ?? null, null, Number(indent ?? 0));
    // Still the same JSON, but no value can end a <script>.
    return new Markup(json.replace(/[<>&']/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`));
  });
  add('slugify', (scope, value) => slugify(text(scope, value)));
  add('url relative_url', (scope, value) => scope.url(text(scope, value)));
  add('absolute_url', (scope, value) => scope.absoluteUrl(text(scope, value)));
  add('photos', (scope, value) => (value ? scope.photos(text(scope, value)) : []));
  add('date', (scope, value, format, zone) =>
    formatDate(
      toValue(value),
      text(scope, format) || undefined,
      scope.context,
      text(scope, zone) || undefined,
    ),
  );
  for (const [name, format] of Object.entries(DATE_FORMATS)) {
    add(name, ({ context }, value) => formatDate(toValue(value), format, context));
  }
  // The same sources must give the same bytes.
  liquid.unregisterFilter('sample');
}
