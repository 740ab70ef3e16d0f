import { escapeHtml, slugify, unescapeHtml } from '@millrace/core';
import { contentToText, formatDate } from '@millrace/pages';
import { directionOf, needsSegmenting, wordStarts } from '@millrace/text';
import type { Liquid } from 'liquidjs';
import type { Scope } from '../scope.ts';
import { oneOf, refuseUnusedArguments } from './arguments.ts';
import { addFilter, type Handler, scopeOf, wrapFilter } from './call.ts';
import { bare, isEmpty } from './compare.ts';
import { isFalsy, TypeGuards, toValue } from './library.ts';
import { flatListOf, registerListFilters } from './list-filters.ts';
import { Markup, toHtml, toText } from './markup.ts';
import { registerNumberFilters } from './number-filters.ts';
import { toNumber } from './numbers.ts';

const KEEP_MARKUP =
  'append prepend replace replace_first replace_last remove remove_first remove_last strip lstrip rstrip strip_newlines squish split';
/** Cutting HTML short or changing its case would break it, so these work on its words. */
const NEED_WORDS = 'truncate truncatewords upcase downcase capitalize number_of_words';
/** Left to themselves, these would spell a date in the machine's time zone. */
const NEED_TEXT = 'slice url_encode url_decode cgi_escape uri_escape base64_encode sha256 hmac_sha256';
/** These leave nil as it is, so that their result can still be tested. */
const KEEP_NIL = 'escape slugify truncate truncatewords url_encode url_decode uri_escape';
const SLUG_MODES = ['default', 'ascii', 'latin', 'pretty', 'raw', 'none'];
/** Letters that are not another letter with a mark. */
const LATIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ð: 'd',
  ŋ: 'ng',
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  þ: 'th',
};

function withoutAccents(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, (letter) => LATIN[letter] ?? letter);
}

function firstWords(text: string, count: number, ending: string): string {
  let seen = 0;
  for (const start of wordStarts(text)) {
    // An opening bracket or quote belongs to the word that is cut off.
    if (++seen > Math.max(count, 1))
      return text.slice(0, start).replace(/[\s\p{Ps}\p{Pi}]{1,8}$/u, '') + ending;
  }
  return text;
}

/** Nil stays nil, so that it can still be tested. */
function showDate({ context }: Scope, value: unknown, format?: string, zone?: string): unknown {
  const date = bare(value);
  return date === undefined || date === false || Array.isArray(date)
    ? date
    : formatDate(date, format, context, zone);
}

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
    wrapFilter(liquid, name, make);
  const add = (names: string, run: (scope: Scope, value: unknown, ...rest: unknown[]) => unknown): void => {
    for (const name of names.split(' ')) {
      addFilter(liquid, name, (call, ...values) => run(scopeOf(call), ...values));
    }
  };
  const text = ({ context }: Scope, value: unknown): string =>
    value instanceof Markup ? unescapeHtml(value.toString()) : toText(value, context);

  registerNumberFilters(liquid);
  registerListFilters(liquid);
  replace(
    'slice',
    (standard) =>
      function (value, start, length) {
        return standard.call(
          this,
          value,
          Math.trunc(toNumber(start)),
          Math.trunc(toNumber(bare(length) ?? 1)),
        );
      },
  );
  replace(
    'number_of_words',
    (standard) =>
      function (value, mode) {
        const chosen = oneOf('number_of_words', mode, ['cjk', 'auto']);
        if (!chosen && needsSegmenting(value as string)) return [...wordStarts(value as string)].length;
        return standard.call(this, value, chosen);
      },
  );
  replace(
    'truncatewords',
    (standard) =>
      function (value, ...rest) {
        if (!needsSegmenting(value as string)) return standard.call(this, value, ...rest);
        const [count = 15, ending = '...'] = rest;
        return firstWords(value as string, toNumber(count), text(scopeOf(this), ending));
      },
  );
  replace(
    'array_to_sentence_string',
    (standard) =>
      function (value, ...rest) {
        const items = [bare(value) ?? []].flat().map((item) => text(scopeOf(this), item));
        return standard.call(this, items, ...rest);
      },
  );
  for (const name of KEEP_MARKUP.split(' ')) replace(name, keepingMarkup);
  liquid.registerFilter('normalize_whitespace', liquid.filters.squish as Handler);
  for (const name of NEED_WORDS.split(' ')) {
    replace(
      name,
      (standard) =>
        function (value, ...rest) {
          const words =
            value instanceof Markup ? contentToText(value.toString()) : text(scopeOf(this), value);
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
  addFilter(liquid, 'default', ({ context }, value, fallback, option) => {
    if (option !== undefined && !Array.isArray(option)) oneOf('default', option, ['allow_false: true']);
    if (value === false && Array.isArray(option) && toValue(option[1])) return value;
    return isFalsy(value, context) || isEmpty(bare(value)) ? fallback : value;
  });
  replace(
    'escape_once',
    (standard) =>
      function (value) {
        return new Markup(standard.call(this, toText(value, scopeOf(this).context)) as string);
      },
  );
  addFilter(liquid, 'join', (call, value, separator = ' ') => {
    const { context } = scopeOf(call);
    const items = flatListOf(call, toValue(value));
    return items.some((item) => item instanceof Markup)
      ? new Markup(items.map((item) => toHtml(item, context)).join(toHtml(separator, context)))
      : items.map((item) => toText(item, context)).join(toText(separator, context));
  });
  add('raw safe', ({ context }, value) => new Markup(toText(value, context)));
  add('escape xml_escape', ({ context }, value) => new Markup(escapeHtml(toText(value, context))));
  add('strip_html', ({ context }, value) => contentToText(toText(value, context)));
  add('text_direction', (scope, value) => directionOf(text(scope, value)));
  add(
    'newline_to_br',
    ({ context }, value) => new Markup(toHtml(value, context).replace(/\r?\n/g, '<br>\n')),
  );
  add('json jsonify', (_scope, value, indent) => {
    const json = JSON.stringify(toValue(value) ?? null, null, Number(indent ?? 0));
    // Still the same JSON, but no value can end a <script>.
    return new Markup(json.replace(/[<>&']/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`));
  });
  replace(
    'slugify',
    (standard) =>
      function (value, argument) {
        const mode = oneOf('slugify', argument, SLUG_MODES);
        const words = text(scopeOf(this), value);
        if (!mode) return slugify(words);
        return mode === 'latin'
          ? standard.call(this, withoutAccents(words), 'ascii')
          : standard.call(this, words, mode);
      },
  );
  add('url relative_url', (scope, value) => scope.url(text(scope, value)));
  add('absolute_url', (scope, value) => scope.absoluteUrl(text(scope, value)));
  add('published_url', (scope, value) => scope.publishedUrl(text(scope, value)));
  add('photos', (scope, value, kind) =>
    value
      ? scope.photos(
          Array.isArray(value) ? value.map(String) : text(scope, value),
          oneOf('photos', kind, ['videos']) === 'videos',
        )
      : [],
  );
  add('date', (scope, value, format, zone) =>
    showDate(scope, value, text(scope, format) || undefined, text(scope, zone) || undefined),
  );
  add('date_to_xmlschema', (scope, value) => showDate(scope, value, 'iso'));
  add('date_to_rfc822', (scope, value) => showDate(scope, value, 'rfc822'));
  for (const [name, month] of Object.entries({ date_to_string: '%b', date_to_long_string: '%B' })) {
    add(name, (scope, value, type, style) => {
      const ordinal = oneOf(name, style, ['US', 'UK']) === 'US' ? `${month} %-d%q, %Y` : `%-d%q ${month} %Y`;
      return showDate(scope, value, oneOf(name, type, ['ordinal']) ? ordinal : `%d ${month} %Y`);
    });
  }
  for (const name of KEEP_NIL.split(' ')) {
    replace(
      name,
      (standard) =>
        function (value, ...rest) {
          return toValue(value ?? null) === null ? undefined : standard.call(this, value, ...rest);
        },
    );
  }
  // The same sources must give the same bytes.
  liquid.unregisterFilter('sample');
  refuseUnusedArguments(liquid);
}
