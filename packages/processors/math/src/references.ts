import { escapeHtml, htmlToText } from '@millrace/core';

/** A link made by `\href` or `\url`. */
export interface Link {
  url: string;
  html: string;
  text: string;
}

type Mark = { kind: 'label' | 'ref' | 'eqref'; name: string } | ({ kind: 'link' } & Link);

/** Marks pass through Temml as text: a number, in characters that Unicode keeps for such private ends. */
const MARK = /\ufddf([\ufdd0-\ufdd9]+)/g;
const NUMBERED = new RegExp(
  `${MARK.source}|<span class="tml-eqn"></span>|class="tml-tag">(.*?)</m(?:text|row)>(?=</mtd>)`,
  'g',
);
const SAFE_URL = /^(?:https?:|mailto:|[^:]*(?:[/?#]|$))/i;

const idOf = (label: string): string => `equation-${label.replace(/\s+/g, '-')}`;

/** The equation numbers, labels and links of one page. A reference may come before its label. */
export class References {
  readonly #marks: Mark[] = [];
  readonly #numbers = new Map<string, string>();
  #count = 0;

  /** The TeX that holds a mark's place. */
  mark(mark: Mark): string {
    const digits = String(this.#marks.push(mark) - 1);
    return `\\text{\ufddf${digits.replace(/\d/g, (digit) => String.fromCharCode(0xfdd0 + Number(digit)))}}`;
  }

  #markAt(digits: string): Mark | undefined {
    return this.#marks[Number([...digits].map((digit) => digit.charCodeAt(0) - 0xfdd0).join(''))];
  }

  /** Numbers a formula's equations. A label gets the number that follows it. */
  number(mathml: string): string {
    const waiting: string[] = [];
    return mathml.replace(NUMBERED, (all, digits?: string, tag?: string) => {
      if (digits) {
        const mark = this.#markAt(digits);
        if (mark?.kind !== 'label') return all;
        if (this.#numbers.has(mark.name) || waiting.includes(mark.name)) return '';
        waiting.push(mark.name);
        return `<span id="${escapeHtml(idOf(mark.name))}"></span>`;
      }
      const number = tag === undefined ? String(++this.#count) : htmlToText(tag).replace(/^\((.*)\)$/, '$1');
      for (const name of waiting.splice(0)) this.#numbers.set(name, number);
      return tag === undefined ? `(${number})` : all;
    });
  }

  /** What `\ref` or `\eqref` shows. Undefined if the page has no such label. */
  linkTo(kind: string, name: string): Link | undefined {
    const number = this.#numbers.get(name);
    if (number === undefined) return undefined;
    const text = kind === 'eqref' ? `(${number})` : number;
    return { url: `#${encodeURI(idOf(name).replace(/\p{Cs}/gu, ''))}`, html: escapeHtml(text), text };
  }

  /** Fills in the marks, once the whole page is numbered. */
  fill(marked: string, as: 'html' | 'text', warn: (message: string) => void): string {
    return marked.replace(MARK, (_all, digits: string) => {
      const mark = this.#markAt(digits);
      if (!mark || mark.kind === 'label') return '';
      const link = mark.kind === 'link' ? mark : this.linkTo(mark.kind, mark.name);
      if (!link) {
        const { name } = mark as { name: string };
        warn(`No numbered equation on this page has the label "${name}".`);
        return `(${as === 'html' ? escapeHtml(name) : name})`;
      }
      if (as === 'text') return link.text;
      if (SAFE_URL.test(link.url))
        return `<a class="math-link" href="${escapeHtml(link.url)}">${link.html}</a>`;
      warn('A link in a formula was left out, since it leads to neither a web page nor a mail address.');
      return link.html;
    });
  }
}
