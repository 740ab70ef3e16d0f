import { escapeHtml, type Heading, htmlToText, rewriteTags, slugify } from '@millrace/core';

/** Comments and raw text are matched too, so that what looks like a heading inside them is passed over. */
const HEADING =
  /<!--[\s\S]*?(?:-->|$)|<(script|style|textarea)\b[\s\S]*?(?:<\/\1\s*>|$)|<h([1-6])((?:\s(?:[^<>"']|"[^"]*"|'[^']*')*)?)>((?:(?!<\/?h[1-6][\s>])[\s\S])*)<\/h\2\s*>/gi;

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
  const marked = html.replace(HEADING, (all, _raw, depth?: string, attributes = '', inner = '') => {
    if (!depth) return all;
    const text = htmlToText(inner);
    const [own] = idsIn(`<h${depth}${attributes}>`);
    const id = own ?? (addsIds ? freeId(slugify(text) || 'section') : undefined);
    headings.push({ depth: Number(depth), text, ...(id && { id }) });
    return id === own ? all : `<h${depth} id="${escapeHtml(id as string)}"${all.slice('<h1'.length)}`;
  });
  return { html: marked, headings };
}
