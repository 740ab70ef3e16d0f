import { fileURLToPath } from 'node:url';
import { type Context, escapeHtml, isRecord, makePage, type SiteFile } from '@millrace/core';
import { describePage } from './describe-page.ts';
import type { Options } from './options.ts';
import { STYLESHEET } from './site-files.ts';

const PARTS = ['base', 'frame', 'prose', 'code', 'lists', 'print'];

function stylesheet(context: Context): SiteFile {
  const parts = PARTS.map((name) => fileURLToPath(new URL(`../assets/${name}.css`, import.meta.url)));
  return context.createFile(STYLESHEET, parts.map((path) => context.readText(path)).join('\n'));
}

function notFoundPage(context: Context<Options>): SiteFile {
  const labels = isRecord(context.site.labels) ? context.site.labels : {};
  const title = String(labels.notFound ?? 'Page not found');
  const text = escapeHtml(String(labels.notFoundText ?? 'There is nothing at this address.'));
  const home = escapeHtml(String(labels.goHome ?? 'Go to the home page'));
  const html = `<p>${text}</p>\n<p><a href="${escapeHtml(context.urlOf(''))}">${home}</a></p>\n`;
  const file = makePage(context.createFile('404.html', '', { title }), context, { html, path: '404.html' });
  file.data.themed = describePage(file, context);
  return file;
}

/** The theme's own files, except those in whose place the site has one. */
export function themeFiles(context: Context<Options>): SiteFile[] {
  const lacks = (path: string): boolean => !context.catalog.at(context.urlOf(path));
  return [
    ...(lacks(STYLESHEET) ? [stylesheet(context)] : []),
    ...(lacks('404.html') ? [notFoundPage(context)] : []),
  ];
}
