import { fileURLToPath } from 'node:url';
import { type Context, escapeHtml, makePage, type SiteFile } from '@millrace/core';
import { describePage } from './describe-page.ts';
import { labelOf } from './names.ts';
import type { Options } from './options.ts';
import { ownFile, STYLESHEET } from './site-files.ts';

const PARTS = ['base', 'frame', 'prose', 'code', 'constructs', 'lists', 'print'];

function stylesheet(context: Context): SiteFile {
  const parts = PARTS.map((name) => fileURLToPath(new URL(`../assets/${name}.css`, import.meta.url)));
  return context.createFile(STYLESHEET, parts.map((path) => context.readText(path)).join('\n'));
}

function notFoundPage(context: Context<Options>): SiteFile {
  const title = labelOf('notFound', 'Page not found', context);
  const text = escapeHtml(labelOf('notFoundText', 'There is nothing at this address.', context));
  const home = escapeHtml(labelOf('goHome', 'Go to the home page', context));
  const html = `<p>${text}</p>\n<p><a href="${escapeHtml(context.urlOf(''))}">${home}</a></p>\n`;
  const file = makePage(context.createFile('404.html', '', { title }), context, { html, path: '404.html' });
  file.data.themed = describePage(file, context);
  return file;
}

/** The theme's own files, except those in whose place the site has one. */
export function themeFiles(context: Context<Options>): SiteFile[] {
  const lacks = (path: string): boolean => !ownFile(path, context);
  return [
    ...(lacks(STYLESHEET) ? [stylesheet(context)] : []),
    // Hosts look for it only at the top.
    ...(context.output === '' && lacks('404.html') ? [notFoundPage(context)] : []),
  ];
}
