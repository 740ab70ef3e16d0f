import { escapeHtml, type Heading, htmlToText, rewriteTags, slugify } from '@millrace/core';
import { headingsIn } from '@millrace/text';

function idsIn(html: string): string[] {
  const ids: string[] = [];
  rewriteTags(html, (tag) => {
    const id = tag.get('id');
    if (id !== undefined) ids.push(id);
  });
  return ids;
}

/** Lists the headings of some HTML, and gives an id to each that has none. */
export function findHeadings(html: string, addsIds: boolean): { html: string; headings: Heading[] } {
  const headings: Heading[] = [];
  const used = new Set(addsIds ? idsIn(html) : []);
  const repeats = new Map<string, number>();
  const freeId = (slug: string): string => {
    let [id, count] = [slug, repeats.get(slug) ?? 0];
    while (used.has(id)) id = `${slug}-${++count}`;
    repeats.set(slug, count);
    used.add(id);
    return id;
  };
  let marked = '';
  let copied = 0;
  for (const { depth, id: own, inner, start } of headingsIn(html)) {
    const text = htmlToText(inner);
    const id = own ?? (addsIds ? freeId(slugify(text) || 'section') : undefined);
    headings.push({ depth, text, ...(id && { id }) });
    if (id === own) continue;
    marked += `${html.slice(copied, start)}<h${depth} id="${escapeHtml(id as string)}"`;
    copied = start + '<h1'.length;
  }
  return { html: marked + html.slice(copied), headings };
}
