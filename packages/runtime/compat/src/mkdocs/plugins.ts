import { isExternalUrl, splitUrl } from '@millrace/core';
import { isMarkdown, isOff, isOn } from '@millrace/pages';
import * as v from 'valibot';
import { listOf, tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { literally } from '../folders.ts';
import { type Step, step } from '../translation.ts';
import type { Config } from './config.ts';
import type { Language } from './languages.ts';
import { addressOf, pathOfPage } from './names.ts';
import type { Table } from './tables.ts';

/** Those whose work is done here too, or that change nothing a reader sees. */
const COVERED = new Set(
  `search blog tags meta redirects rss i18n exclude offline awesome-pages awesome-nav literate-nav section-index
  include_dir_to_nav same-dir minify minify_html optimize info typeset htmlproofer spellcheck open-in-new-tab
  mermaid2 roamlinks ezlinks git-revision-date git-revision-date-localized social llmstxt include-markdown autorefs`.split(
    /\s+/,
  ),
);

const CONSEQUENCES: Record<string, string> = {
  mkdocstrings: 'its ":::" lines stay as typed, with no reference in their place',
  macros:
    'plain {{ variables }} and includes are filled in, but macros, filters and other {% tags %} stay as typed',
  markdownextradata: 'plain {{ variables }} of "extra" are filled in, and the rest stay as typed',
  'gen-files': 'the pages that its scripts write are missing',
  'mkdocs-jupyter': 'notebooks are copied, and get no pages',
  privacy: 'files on other sites are still loaded from there',
};

export function nameWhatIsNotRun(config: Config): void {
  const remedy = 'Do without it, or do its work in a script before the build or in a step of your own.';
  for (const name of new Set(config.plugins.map((plugin) => plugin.name))) {
    const consequence = Object.hasOwn(CONSEQUENCES, name) ? `, so ${CONSEQUENCES[name]}` : '';
    if (!COVERED.has(name)) config.warn(name, `The plugin "${name}" is not run${consequence}.`, remedy);
  }
  const { hooks, extra_templates: templates, extra } = config.values;
  if (textsOf(hooks).length > 0)
    config.warn('hooks', `Hooks are not run: ${textsOf(hooks).join(', ')}.`, remedy);
  if (textsOf(templates).length > 0)
    config.warn('extra_templates', `These are copied as typed: ${textsOf(templates).join(', ')}.`, remedy);
  if (tableOf(extra).analytics)
    config.warn('analytics', 'Visits are not counted.', "Add the counter's script to site.scripts.");
  if (tableOf(extra).version && typeof tableOf(extra).version === 'object')
    config.warn('version', 'There is no switch between versions.', 'Link to the others in site.menu.');
}

/** The options of a plugin that our step has too. One with a value that it would refuse is named. */
export function optionsFor(schema: { entries: v.ObjectEntries }, given: Table, config: Config): Table {
  return Object.fromEntries(
    Object.entries(given).flatMap(([key, typed]) => {
      const entry = Object.hasOwn(schema.entries, key) ? schema.entries[key] : undefined;
      if (!entry || typed === null) return [];
      const value = [typed, isOn(typed) || (!isOff(typed) && typed)].find((each) => v.is(entry, each));
      if (value === undefined)
        config.warn(key, `The value of "${key}" is not understood.`, 'Correct or remove it.');
      return value === undefined ? [] : [[key, value]];
    }),
  );
}

export function redirectsOf(config: Config, pages: Map<string, string>): Record<string, string> {
  const moves = Object.entries(tableOf(config.plugin('redirects')?.redirect_maps));
  return Object.fromEntries(
    moves.flatMap(([from, typed]) => {
      const to = wordsOf(typed);
      if (!to) return [];
      const { path, suffix } = splitUrl(to);
      const source = pages.get(path.replace(/^\.?\//, ''));
      const address = addressOf(pathOfPage(from.replace(/^\.?\//, ''), config.urls));
      if (source || isExternalUrl(to) || !isMarkdown(path)) return [[address, source ? source + suffix : to]];
      // It may be one of the blog's lists, which have no source.
      return [[address, addressOf(pathOfPage(path, config.urls)) + suffix]];
    }),
  );
}

/** The rss plugin's feeds. It takes dates from Git, which are not known here. */
export function feedsOf(config: Config, sources: string[]): { steps: Step[]; announced: string[] } {
  const feeds = config.plugins
    .filter(({ name }) => name === 'rss')
    .flatMap(({ options }) => {
      const typed = wordsOf(options.match_path) ?? '.*';
      const folder = /^\^?([\w/-]*)\.[*+]$/.exec(typed)?.[1];
      const pattern = folder === undefined ? config.patternOf(`^(?:${typed})`) : undefined;
      const matching = pattern
        ? sources.filter((source) => pattern.test(source)).map(literally)
        : [`${folder ?? ''}*`];
      const include = matching.length > 0 ? matching.map((path) => `/${path}`) : ['!**'];
      const formats = ['rss', 'json'].filter((format) => !isOff(options[`${format}_feed_enabled`]));
      const names = tableOf(options.feeds_filenames);
      if (!options.date_from_meta && !config.plugin('blog'))
        config.warn('rss', 'Feeds have no dates from Git.', 'Give pages a "date" in their front matter.');
      return (formats.length > 0 ? ['created', 'updated'] : []).map((order) => {
        const nameOf = (format: string): string =>
          wordsOf(names[`${format}_${order}`]) ??
          `feed_${format}_${order}.${format === 'rss' ? 'xml' : 'json'}`;
        return {
          formats,
          path: Object.fromEntries(formats.map((format) => [format, nameOf(format)])),
          limit: Number.isInteger(options.length) && Number(options.length) > 0 ? options.length : undefined,
          content: options.abstract_chars_count === -1 ? 'full' : 'summary',
          undated: true,
          title: wordsOf(options.feed_title),
          description: wordsOf(options.feed_description),
          include: folder === '' ? undefined : include,
        };
      });
    });
  return { steps: feeds.map((feed) => step('feed', feed)), announced: Object.values(feeds[0]?.path ?? {}) };
}

/** One language of static-i18n, with the keys of the configuration that it replaces. */
export interface Edition {
  language?: Language;
  name?: string;
  values: Table;
}

/** The default language comes first. A site without the plugin has one edition. */
export function editionsOf(config: Config): Edition[] {
  const options = config.plugin('i18n') ?? {};
  // Before version 1, the languages were a table and the default stood apart.
  const listed: Table[] = Array.isArray(options.languages)
    ? listOf(options.languages).map(tableOf)
    : Object.entries({
        ...(Boolean(options.default_language) && { [String(options.default_language)]: {} }),
        ...tableOf(options.languages),
      }).map(([locale, value]) => ({
        ...(typeof value === 'string' ? { name: value } : tableOf(value)),
        locale,
        default: locale === options.default_language,
        nav_translations: tableOf(options.nav_translations)[locale],
      }));
  const languages = listed
    .filter(({ locale }) => /^[a-z][\w-]*$/i.test(String(locale)) && locale && locale !== 'null')
    .sort((a, b) => Number(isOn(b.default)) - Number(isOn(a.default)));
  const all = languages.map(({ locale }) => String(locale));
  const structure = options.docs_structure === 'folder' ? 'folder' : 'suffix';
  const editions = languages
    .filter(({ build, default: isDefault }) => isOn(isDefault) || !isOff(build))
    .map(
      (values): Edition => ({
        language: {
          code: String(values.locale),
          all,
          structure,
          fallback: !isOff(options.fallback_to_default),
        },
        name: wordsOf(values.name),
        values,
      }),
    );
  return editions.length > 0 ? editions : [{ values: {} }];
}
