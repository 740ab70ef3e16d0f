import { htmlToText } from '@millrace/text';

/** A summary is shown away from its page, where footnote marks would lead nowhere and ids would repeat. */
function detach(html: string): string {
  if (!html.includes(' id="')) return html.trim();
  return html
    .replace(/<sup><a [^<>]*data-footnote-ref[^<>]*>[^<]*<\/a><\/sup>/g, '')
    .replace(/(<h\d) id="[^"]*"/g, '$1')
    .trim();
}

const NEEDS_CLOSING =
  /<(\/?)(p|div|section|details|blockquote|[uo]l|li|table|t[rdh]|h[1-6]|em|strong|del|a)(?=[\s>])/g;

/** The cut may fall in a paragraph, list or quote, which would swallow whatever follows the summary. */
function withTagsClosed(html: string): string {
  const open: string[] = [];
  for (const [, slash, name = ''] of html.matchAll(NEEDS_CLOSING)) {
    if (!slash) open.push(name);
    else if (open.includes(name)) open.length = open.lastIndexOf(name);
  }
  return open.reduceRight((closed, name) => `${closed}</${name}>`, html);
}

/** The HTML up to `<!--more-->`, else the first paragraph that has words in it. */
export function summaryOf(html: string): string {
  const more = /<!--\s*more\s*-->/i.exec(html);
  if (more) {
    const lead = html.slice(0, more.index).replace(/^\s*<h1[ >].*?<\/h1>|<nav class="toc".*?<\/nav>/gs, '');
    return detach(withTagsClosed(lead.trimEnd()));
  }
  for (let start = html.indexOf('<p>'); start !== -1; ) {
    const end = html.indexOf('</p>', start);
    if (end === -1) break;
    const paragraph = html.slice(start, end + '</p>'.length);
    if (/^<p>[^<\s]/.test(paragraph) || htmlToText(paragraph)) return detach(paragraph);
    start = html.indexOf('<p>', end);
  }
  return '';
}
