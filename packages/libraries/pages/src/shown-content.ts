import { decodePath, digestOf, escapeHtml, Html, rewriteTags } from '@millrace/text';

/** As GitHub, kramdown, Pandoc and Asciidoctor name notes and their marks. */
const FOOTNOTE = /^(?:user-content-fn|fn(?:ref)?[-:\d]|_?footnote)/;
const HEADING = /^h[1-6]$/;
const ORIGINAL = Symbol.for('millrace.ownIds');

/**
 * A page's content for showing beside that of others, where each link within it must reach its own target.
 * Footnotes are renamed. Headings and anchors keep their ids, which a layout may link to, and gain a second.
 */
export function shownContent(html: string, source: string): Html {
  if (!/href=["']?#/i.test(html)) return new Html(html);
  const mark = digestOf(source).slice(0, 8);
  const linked = new Set<string>();
  rewriteTags(html, (tag) => {
    const href = tag.name === 'a' ? tag.get('href') : undefined;
    if (href?.startsWith('#')) linked.add(href.slice(1)).add(decodePath(href.slice(1)));
  });
  const marked = new Set<string>();
  const withTargets = rewriteTags(html, (tag) => {
    const ownId = tag.get('id');
    const id = ownId ?? (tag.name === 'a' ? tag.get('name') : undefined);
    if (!id || marked.has(id) || !(linked.has(id) || id === 'footnote-label')) return;
    const anchor = `<span id="${escapeHtml(id)}-${mark}"></span>`;
    if (ownId && FOOTNOTE.test(id)) tag.set('id', `${id}-${mark}`);
    else if (HEADING.test(tag.name)) tag.after = anchor;
    else if (tag.name === 'a') tag.before = anchor;
    // Styles and scripts may rely on how other elements are linked to, as tabs do.
    else return;
    marked.add(id);
  });
  const shown = rewriteTags(withTargets, (tag) => {
    if (tag.name !== 'a') return;
    const [href, label] = [tag.get('href'), tag.get('aria-describedby')];
    const id = href?.startsWith('#') ? href.slice(1) : '';
    if (marked.has(id) || marked.has(decodePath(id))) tag.set('href', `${href}-${mark}`);
    if (label && marked.has(label)) tag.set('aria-describedby', `${label}-${mark}`);
  });
  return Object.defineProperty(new Html(shown), ORIGINAL, { value: html });
}

/** `page.content` as it is at the page's own address, for a step that points its links there. */
export function withOwnIds(content: Html): string {
  return (content as { [ORIGINAL]?: string })[ORIGINAL] ?? String(content);
}
