import { htmlToText } from '../text/html.ts';

/** A summary is shown away from its page, where footnote marks would lead nowhere and ids would repeat. */
function detach(html: string): string {
  if (!html.includes(' id="')) return html.trim();
  return html
    .replace(/<sup><a [^<>]*data-footnote-ref[^<>]*>[^<]*<\/a><\/sup>/g, '')
    .replace(/(<h\d) id="[^"]*"/g, '$1')
    .trim();
}

/** The HTML up to `<!--more-->`, else the first paragraph that has words in it. */
export function summaryOf(html: string): string {
  const more = /<!--\s*more\s*-->/i.exec(html);
  if (more) {
    const lead = html.slice(0, more.index).replace(/^\s*<h1[ >].*?<\/h1>/s, '');
    const isInParagraph = lead.lastIndexOf('<p>') > lead.lastIndexOf('</p>');
    return detach(isInParagraph ? `${lead.trimEnd()}</p>` : lead);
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
