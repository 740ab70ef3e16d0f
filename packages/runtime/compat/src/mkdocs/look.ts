import { posix } from 'node:path';
import { encodePath, htmlToText, isExternalUrl, joinPath, splitUrl } from '@millrace/core';
import { listOf, tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { below, filesBelow, literally } from '../folders.ts';
import { FILE_STEPS } from '../themed-site.ts';
import { type Pipeline, tidy } from '../translation.ts';
import type { Config } from './config.ts';
import type { Docs } from './docs.ts';
import type { Table } from './tables.ts';

/** A colour of each hue in Material's palette, dark enough to be read on white. */
const COLOURS: Record<string, string> = {
  red: '#c62828',
  pink: '#c2185b',
  purple: '#8e24aa',
  'deep purple': '#673ab7',
  indigo: '#3f51b5',
  blue: '#1565c0',
  'light blue': '#0277bd',
  cyan: '#007785',
  teal: '#00796b',
  green: '#2e7d32',
  'light green': '#4b7a28',
  lime: '#6f6a12',
  yellow: '#7d6c00',
  amber: '#946200',
  orange: '#b35400',
  'deep orange': '#bf360c',
  brown: '#795548',
  'blue grey': '#546e7a',
};

/** Maths and diagrams are drawn while building. */
const NEEDLESS = /mathjax|katex|mermaid|polyfill/i;

function editUrlOf(config: Config): string | undefined {
  const { repo_url, edit_uri, edit_uri_template } = config.values;
  const repository = wordsOf(repo_url) ?? '';
  const isShown = config.theme.name !== 'material' || config.hasFeature('content.action.edit');
  let usual: string | undefined;
  if (isShown && /\/\/git(?:hub|lab)\.com\//i.test(repository)) usual = 'edit/master/docs';
  if (isShown && /\/\/bitbucket\.org\//i.test(repository)) usual = 'src/default/docs';
  const folder = (edit_uri === undefined ? usual : wordsOf(edit_uri))?.replace(/\/?$/, '/:path');
  const path =
    wordsOf(edit_uri_template)?.replace(/\{path(?:!q)?\}|\{path_noext(?:!q)?\}\.md/g, ':path') ?? folder;
  if (!path || path.includes('{')) return undefined;
  const base = /^[?#]/.test(path) ? repository : repository.replace(/\/?$/, '/');
  return URL.canParse(`./${path}`, base) || isExternalUrl(path) ? resolved(path, base) : undefined;
}

const resolved = (path: string, base: string): string =>
  isExternalUrl(path) ? path : new URL(path.startsWith(':') ? `./${path}` : path, base).href;

function linksOf(extra: Table): Table[] {
  return [...listOf(extra.social), ...listOf(extra.alternate)].map(tableOf).flatMap(({ name, link }) => {
    const url = wordsOf(link);
    const host = url?.replace(/^[a-z]+:(?:\/\/(?:www\.)?([^/]+).*)?/, '$1');
    return url ? { title: wordsOf(name) ?? host, url } : [];
  });
}

/** The files of `custom_dir` that MkDocs copies. Its templates are named. */
export function themeFilesOf(docs: Docs): { files: string[]; pipelines: Pipeline[] } {
  const { config } = docs;
  const typed = wordsOf(config.theme.custom_dir);
  if (!typed) return { files: [], pipelines: [] };
  const input = config.pathOf(typed);
  const all = filesBelow(input, [], config.context);
  const templates = all.filter((path) => path.endsWith('.html'));
  if (templates.length > 0) {
    const names =
      templates.slice(0, 4).join(', ') + (templates.length > 4 ? ` and ${templates.length - 4} more` : '');
    config.warn(
      'custom_dir',
      `The site is shown in Millrace's theme, without the templates ${names}.`,
      'Write what they add in layouts/.',
    );
  }
  const files = all.filter((path) => !/\.(?:html|pyc?|md)$|^mkdocs_theme\.yml$|^locales\//.test(path));
  const replaced = files.filter((path) => docs.files.has(path)).map((path) => `/${literally(path)}`);
  if (files.length === replaced.length) return { files, pipelines: [] };
  const exclude = ['*.{html,py,pyc,md}', '/mkdocs_theme.yml', '/locales', ...replaced];
  // Inside `docs_dir` its files are published at their own paths too, and a file has only the deepest input.
  const output = below(config.input, input);
  const isContent = output && all.some((path) => docs.files.has(joinPath(output, path)));
  const twice = isContent ? [{ name: `${input} in place`, input, output, steps: FILE_STEPS }] : [];
  return { files, pipelines: [{ input, exclude, steps: FILE_STEPS }, ...twice] };
}

/** The settings of the theme. `values` are the configuration's, or those of one language. */
export function settingsOf(values: Table, config: Config, exists: (path: string) => boolean): Table {
  const theme = tableOf(values.theme);
  const addressOf = (typed: string): string[] => {
    if (isExternalUrl(typed)) return [typed];
    const { path, suffix } = splitUrl(typed);
    const inSite = posix.normalize(`/${path}`);
    if (exists(inSite.slice(1))) return [encodePath(inSite) + suffix];
    config.warn(typed, `There is no file "${typed}" among the docs.`, 'Add it, or remove the line.');
    return [];
  };
  const addressesOf = (value: unknown): string[] =>
    textsOf(listOf(value).map((item) => tableOf(item).path ?? item))
      .filter((typed) => !NEEDLESS.test(typed))
      .flatMap(addressOf);
  const palette = tableOf(listOf(theme.palette).find((each) => tableOf(each).primary));
  const colourOf = (name: unknown): string | undefined =>
    COLOURS[String(name).toLowerCase().replace('-', ' ')];
  const [url, repository] = [wordsOf(values.site_url), wordsOf(values.repo_url)];
  return tidy({
    title: wordsOf(values.site_name),
    description: wordsOf(values.site_description),
    author: wordsOf(values.site_author),
    url: url && (/^\/(?!\/)/.test(url) || (/^https?:/.test(url) && URL.canParse(url))) ? url : undefined,
    language: wordsOf(theme.language) ?? wordsOf(theme.locale),
    direction: theme.direction === 'rtl' ? 'rtl' : undefined,
    footer: htmlToText(wordsOf(values.copyright) ?? ''),
    repository: repository && isExternalUrl(repository) ? repository : undefined,
    editUrl: editUrlOf(config),
    logo: textsOf(theme.logo).flatMap(addressOf)[0],
    icon:
      textsOf(theme.favicon).flatMap(addressOf)[0] ??
      (exists('img/favicon.ico') ? '/img/favicon.ico' : undefined),
    accent: colourOf(palette.primary) ?? colourOf(palette.accent),
    styles: addressesOf(values.extra_css),
    scripts: addressesOf(values.extra_javascript),
    links: linksOf(tableOf(values.extra)),
  });
}
