import { fileURLToPath } from 'node:url';
import { type Context, escapeHtml, makePage, type SiteFile } from '@millrace/core';
import { describePage } from './describe-page.ts';
import { lightboxFiles } from './galleries.ts';
import { labelsOf } from './labels.ts';
import type { Options } from './options.ts';
import { ownLook } from './own-look.ts';
import { ownFile, SCRIPT, STYLESHEET, siteFilesOf } from './site-files.ts';

const STYLES = [
  'base',
  'header',
  'search',
  'frame',
  'sidebar',
  'prose',
  'code',
  'constructs',
  'material',
  'lists',
  'gallery',
  'home',
  'print',
];
const SCRIPTS = ['ready', 'scheme', 'header', 'search-dialog', 'sidebar', 'contents', 'article'];

function joined(names: string[], ending: string, context: Context): string {
  const paths = names.map((name) => fileURLToPath(new URL(`../assets/${name}.${ending}`, import.meta.url)));
  return paths.map((path) => context.readText(path)).join('\n');
}

function notFoundPage(context: Context<Options>): SiteFile {
  const { notFound: title, notFoundText, goHome, search } = labelsOf(context);
  const actions = [
    `<a class="action main" href="${escapeHtml(context.urlOf(''))}">${escapeHtml(String(goHome))}</a>`,
    siteFilesOf(context).search
      ? `<button class="action" type="button" data-opens-search hidden>${escapeHtml(String(search))}</button>`
      : '',
  ];
  const html = `<p class="not-found">${escapeHtml(String(notFoundText))}</p>\n<p class="actions">${actions.join('')}</p>\n`;
  const data = { title: String(title), sidebar: false };
  const file = makePage(context.createFile('404.html', '', data), context, { html, path: '404.html' });
  file.data.themed = describePage(file, context);
  return file;
}

function isFolderOfLanguage({ site: { languages, languageInputs }, output }: Context): boolean {
  return !!languageInputs || (Array.isArray(languages) && languages.some((each) => each?.path === output));
}

/** The theme's own files, except those in whose place the site has one. */
export function themeFiles(context: Context<Options>): SiteFile[] {
  const makers: Record<string, () => SiteFile> = {
    [STYLESHEET]: () => context.createFile(STYLESHEET, joined(STYLES, 'css', context) + ownLook(context)),
    [SCRIPT]: () => context.createFile(SCRIPT, `(() => {\n${joined(SCRIPTS, 'js', context)}})();\n`),
    // Hosts look for it at the top, and some in the folder of a language too.
    ...((context.output === '' || isFolderOfLanguage(context)) && {
      '404.html': () => notFoundPage(context),
    }),
  };
  return [
    ...Object.entries(makers).flatMap(([path, make]) => (ownFile(path, context) ? [] : make())),
    ...lightboxFiles(context),
  ];
}
