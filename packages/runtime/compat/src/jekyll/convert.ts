import { type Context, escapeHtml, htmlToText, type SiteFile } from '@millrace/core';
import { createRenderer } from '@millrace/markdown/render';
import { findLinks, isOn, setContent, titleOfName } from '@millrace/pages';
import { headingsIn } from '@millrace/text';
import { tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { configOf } from './config.ts';
import { asKramdown } from './kramdown-html.ts';
import type { Options } from './options.ts';

declare module '@millrace/core' {
  interface SiteFile {
    excerpt?: string;
  }
}

export function markdownToHtml(
  body: string,
  file: SiteFile,
  context: Context<Options>,
  bodyLine = 1,
): string {
  const render = context.memo('renderer', (shared) => {
    const config = configOf(shared);
    const { input = 'GFM', hard_wrap: breaks, auto_id_prefix: prefix } = tableOf(config.values.kramdown);
    const headingIds = /^gfm$/i.test(String(input)) ? 'jekyll' : 'kramdown';
    return createRenderer({
      dialect: 'jekyll',
      headingIds,
      idPrefix: wordsOf(prefix),
      breaks: isOn(breaks),
      includes: false,
      emoji: config.has('jemoji'),
    });
  });
  const { html } = render({ body, bodyLine, locate: () => ({ file: file.origin.source }) }, file, context);
  return context.options.theme ? html : asKramdown(html);
}

function redirectTo(url: string): string {
  const to = escapeHtml(url);
  return `<!doctype html>\n<meta charset="utf-8">\n<title>Redirecting…</title>\n<link rel="canonical" href="${to}">
<meta http-equiv="refresh" content="0; url=${to}">\n<meta name="robots" content="noindex">\n<a href="${to}">${to}</a>\n`;
}

/** Gives a file its content, from text whose Liquid has run. */
export function convert(
  file: SiteFile,
  { body, bodyLine }: { body: string; bodyLine: number },
  context: Context<Options>,
): void {
  const config = configOf(context);
  const { page, data, jekyll } = file;
  const toHtml = (text: string): string =>
    config.isMarkdown(jekyll?.path ?? '') ? markdownToHtml(text, file, context, bodyLine) : text;
  const html = toHtml(body);
  const separator = data.excerpt_separator ?? config.values.excerpt_separator ?? '\n\n';
  if (jekyll?.collection && data.excerpt === undefined && separator) {
    const [start = ''] = body.trimStart().split(String(separator), 1);
    const links = start.includes('[') ? (body.match(/^ {0,3}\[[^\]^][^\]]*\]:.+$/gm) ?? []) : [];
    file.excerpt = start.length === body.trimStart().length ? html : toHtml([start, ...links].join('\n\n'));
  }
  setContent(file, '', html);
  if (html.includes('class="math math-')) file.math = true;
  if (!page) return;
  page.headings = [...headingsIn(html)].map(({ depth, id, inner }) => ({
    depth,
    text: htmlToText(inner),
    ...(id && { id }),
  }));
  page.links = findLinks(html, { body, bodyLine, locate: () => ({}) });
  const opening = /^\s*<h[1-3][\s>]/.test(html) && !wordsOf(data.title) ? page.headings[0]?.text : undefined;
  if (opening) Object.assign(page, { title: opening, titleIsHeading: true });
  else if (!wordsOf(data.title) && jekyll?.collection) page.title = titleOfName(jekyll.slug);
  if (opening && config.has('titles-from-headings')) data.title = opening;
  if (/^\s*<(?:!doctype|html)/i.test(html)) page.layout = false;
  const [target] = textsOf(data.redirect_to);
  if (!target) return;
  const url = target.startsWith('/') ? context.urlOf('') + target.slice(1) : target;
  Object.assign(page, { redirect: url, unlisted: true, layout: false, links: [] });
  file.contents = Buffer.from(redirectTo(url));
}
