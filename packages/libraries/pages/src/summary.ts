import { headingsIn, htmlToText, nextMarkup, rewriteTags } from '@millrace/text';

/** A summary is shown away from its page, where footnote marks would lead nowhere and ids would repeat. */
function detach(html: string): string {
  if (!html.includes(' id="')) return html.trim();
  const unmarked = html.replace(/<sup><a [^<>]*data-footnote-ref[^<>]*>[^<]*<\/a><\/sup>/g, '');
  return rewriteTags(unmarked, (tag) => /^h\d$/.test(tag.name) && tag.remove('id')).trim();
}

const NEEDS_CLOSING = /^(?:p|div|section|details|blockquote|[uo]l|li|table|t[rdh]|h[1-6]|em|strong|del|a)$/;

/** The cut may fall in a paragraph, list or quote, which would swallow whatever follows the summary. */
function withTagsClosed(html: string): string {
  const open: string[] = [];
  for (let tag = nextMarkup(html, 0); tag; tag = nextMarkup(html, tag.end)) {
    if (tag.kind === 'start' && NEEDS_CLOSING.test(tag.name)) open.push(tag.name);
    else if (open.includes(tag.name)) open.length = open.lastIndexOf(tag.name);
  }
  return open.reduceRight((closed, name) => `${closed}</${name}>`, html);
}

/** The HTML up to `<!--more-->`, else the first paragraph that has words in it. */
export function summaryOf(html: string): string {
  const more = /<!--\s*more\s*-->/i.exec(html);
  if (more) {
    const first = headingsIn(html.slice(0, more.index)).next().value;
    const isTitle = first?.depth === 1 && html.slice(0, first.start).trim() === '';
    const lead = html.slice(isTitle ? first.end : 0, more.index).replace(/<nav class="toc".*?<\/nav>/gs, '');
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
