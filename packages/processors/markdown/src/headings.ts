import { escapeHtml, type Heading, htmlToText, unescapeHtml } from '@millrace/core';
import type { Syntax } from './dialects.ts';
import { HeadingIds, OWN_ID } from './heading-ids.ts';
import { polish } from './typography.ts';

const ID_ATTRIBUTE = /\sid\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/i;
const FOOTNOTE_MARK = /<sup><a [^<>]*data-footnote-ref[^<>]*>[^<]*<\/a><\/sup>/g;
const TAG = /<(?:[^<>"]|"[^"]*")*>/g;

/** A heading in the HTML, without its end tag. */
export class HeadingMarkup {
  id: string | undefined;
  readonly #hasIdAttribute: boolean;

  constructor(
    readonly depth: number,
    readonly attributes: string,
    public inner: string,
  ) {
    const written = attributes ? ID_ATTRIBUTE.exec(attributes) : null;
    const own = !written && /\}%?$/.test(inner) ? OWN_ID.exec(inner) : null;
    if (own) this.inner = inner.slice(0, own.index).trimEnd();
    const id = written ? (written[1] ?? written[2] ?? written[3]) : own?.[1];
    this.id = id && unescapeHtml(id, 'attribute');
    this.#hasIdAttribute = written !== null;
  }

  toString(): string {
    const id = this.id && !this.#hasIdAttribute ? ` id="${escapeHtml(this.id)}"` : '';
    return `<h${this.depth}${id}${this.attributes}>${this.inner}`;
  }
}

/** GitHub and Hugo make an id of a heading as it was typed, and the others of what it shows. */
export function wordsForId(html: string, syntax: Syntax): string {
  const { idStyle } = syntax;
  const isAsTyped = /^(?:github|kramdown|hugo.*)$/.test(idStyle);
  // Jekyll puts in emoji when the ids are made.
  const shown = isAsTyped ? html : polish(html, idStyle === 'jekyll' ? { ...syntax, emoji: false } : syntax);
  const words = unescapeHtml(shown.includes('<') ? shown.replace(TAG, '') : shown);
  return idStyle === 'vitepress' && shown !== html
    ? words.replace(/\p{Extended_Pictographic}\ufe0f?/gu, '')
    : words;
}

/** Gives ids to the headings that lack one. Ids that the author chose come first, wherever they stand. */
export function nameHeadings(found: HeadingMarkup[], syntax: Syntax): Heading[] {
  const ids = new HeadingIds(syntax.idStyle, syntax.idPrefix);
  for (const { id } of found) if (id) ids.reserve(id);
  return found.map((heading): Heading => {
    const words = heading.inner.includes('<') ? heading.inner.replace(FOOTNOTE_MARK, '') : heading.inner;
    if (syntax.headingIds && heading.id === undefined) {
      const named = wordsForId(words, syntax);
      heading.id = ids.next(words.includes('<!--') ? named.trim() : named);
    }
    const text = htmlToText(polish(words, syntax));
    const { depth, id } = heading;
    return id ? { depth, text, id } : { depth, text };
  });
}

/** Nested lists of links. A lone first-level heading is the page's title, and is left out. */
export function tableOfContents(headings: Heading[]): string {
  const hasTitle = headings[0]?.depth === 1 && headings.filter(({ depth }) => depth === 1).length === 1;
  const open: number[] = [];
  let html = '';
  for (const { depth, text, id } of headings.slice(hasTitle ? 1 : 0)) {
    if (!text) continue;
    while (open.length > 1 && depth <= (open.at(-2) as number)) {
      open.pop();
      html += '</li></ul>';
    }
    const isDeeper = depth > (open.at(-1) ?? 0);
    if (!isDeeper) open.pop();
    open.push(depth);
    html += isDeeper ? '<ul><li>' : '</li><li>';
    html += id ? `<a href="#${escapeHtml(id)}">${escapeHtml(text)}</a>` : escapeHtml(text);
  }
  return html && `<nav class="toc" aria-label="Contents">${html}${'</li></ul>'.repeat(open.length)}</nav>`;
}
