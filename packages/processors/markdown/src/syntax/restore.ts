import { escapeHtml } from '@millrace/core';
import { codeWithLines } from '../code/lines.ts';
import type { Syntax } from '../dialects.ts';
import { escapeText } from '../escape-text.ts';
import { type Attributes, withAttributes } from './attributes.ts';
import {
  BLOCK_STAND_IN,
  type Box,
  ENCODED_STAND_IN,
  type Piece,
  STAND_IN,
  type StandIns,
} from './stand-ins.ts';

const TOKEN = new RegExp(
  [
    String.raw`(${BLOCK_STAND_IN})\n*`,
    String.raw`(<(script|style|textarea)[\s>][\s\S]*?(?:</\3|$)|<!--[\s\S]*?(?:-->|$))`,
    String.raw`<(/?)([a-z][a-z\d-]*)(?:[^<>"]|"[^"]*")*>`,
    `(?:&lt;!--)?${STAND_IN}(?:--&gt;)?`,
  ].join('|'),
  'gi',
);
const CODE_BLOCK = /<pre><code(?: class="[^"]*")?>([^<]*)<\/code><\/pre>/y;
const VOID = /^(?:area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const CODE = /^(?:code|pre|kbd|samp)$/;

const isBlank = (parts: string[]): boolean => parts.join('').trim() === '';

/** An element of the HTML. `start` and `end` are the indexes of its tags among the parts. */
interface Element {
  name: string;
  start: number;
  end?: number;
  isInCode: boolean;
  isInLink: boolean;
  children: number;
  last?: Element;
  box?: Box | undefined;
  /** Its tags are left out. */
  isGone?: boolean;
}

/** Puts the constructs into the parser's HTML, which shows which of them stood in prose and which in code. */
class Restorer {
  readonly #parts: string[] = [];
  readonly #open: Element[] = [{ name: '', start: -1, isInCode: false, isInLink: false, children: 0 }];
  #forNext: Attributes | undefined;
  #at = 0;

  constructor(
    readonly html: string,
    readonly standIns: StandIns,
    readonly syntax: Syntax,
  ) {}

  get #parent(): Element {
    return this.#open.at(-1) as Element;
  }

  run(): string {
    const { html, standIns } = this;
    for (;;) {
      TOKEN.lastIndex = this.#at;
      const match = TOKEN.exec(html);
      if (!match) return this.#parts.join('') + html.slice(this.#at);
      const [token, comment, rawText, , slash, name] = match;
      if (match.index > this.#at) this.#parts.push(html.slice(this.#at, match.index));
      this.#at = match.index + token.length;
      const piece = rawText || name ? undefined : standIns.pieceOf(token);
      if (name && slash) this.#endTag(name.toLowerCase(), token);
      else if (name) this.#startTag(name.toLowerCase(), this.#inTag(token));
      else if (!piece) this.#parts.push(standIns.asTyped(token));
      else if (comment) this.#block(piece);
      else this.#inline(piece, token);
    }
  }

  #inTag(tag: string): string {
    const spell = (write: (typed: string) => string) => (piece: Piece) =>
      piece.fitsTag ? (piece.html ?? '') : write(piece.typed);
    const inAddress = spell((typed) => escapeHtml(encodeURI(typed)));
    return this.standIns
      .replace(
        tag,
        spell((typed) => typed.replaceAll('"', '&quot;')),
      )
      .replace(ENCODED_STAND_IN, (encoded) => {
        const piece = this.standIns.pieceOf(decodeURIComponent(encoded));
        return piece ? inAddress(piece) : encoded;
      });
  }

  #startTag(name: string, tag: string): void {
    const parent = this.#parent;
    const start = this.#parts.push(this.#forNext ? withAttributes(tag, this.#forNext) : tag) - 1;
    const isInCode = parent.isInCode || CODE.test(name);
    const element = { name, start, isInCode, isInLink: parent.isInLink || name === 'a', children: 0 };
    this.#forNext = undefined;
    parent.children++;
    if (VOID.test(name) || tag.endsWith('/>')) parent.last = Object.assign(element, { end: start });
    else this.#open.push(element);
  }

  #endTag(name: string, tag: string): void {
    // Raw HTML may leave elements open, but a search without end would take time by the square.
    const depth = this.#open.slice(-50).findLastIndex((each) => each.name === name);
    const [element] = depth === -1 ? [] : this.#open.splice(depth + Math.max(0, this.#open.length - 50));
    if (element?.isGone && this.#parts.at(-2)?.endsWith(' ')) this.#trimEnd(this.#parts.length - 2);
    const end = this.#parts.push(element?.isGone ? '' : tag) - 1;
    if (element) this.#parent.last = Object.assign(element, { end });
  }

  #trimEnd(index: number): void {
    this.#parts[index] = this.#parts[index]?.trimEnd() ?? '';
  }

  #skip(text: string): boolean {
    const isThere = this.html.startsWith(text, this.#at);
    if (isThere) this.#at += text.length;
    return isThere;
  }

  #give(element: Element | undefined, values: Attributes): void {
    if (element && element.start >= 0)
      this.#parts[element.start] = withAttributes(this.#parts[element.start] ?? '', values);
  }

  #inline(piece: Piece, token: string): void {
    const parent = this.#parent;
    const parts = this.#parts;
    const { attributes } = piece;
    const typed = this.standIns.replace(token, () => escapeText(piece.typed));
    const follows = parent.last?.end === parts.length - 1;
    if (parent.isInCode || (piece.isLink && parent.isInLink)) parts.push(typed);
    else if (attributes?.of === 'parent') {
      this.#trimEnd(parts.length - 1);
      this.#give(parent, attributes.values);
    } else if (attributes) {
      if (follows) this.#give(parent.last, attributes.values);
      else parts.push(typed);
    } else {
      if (piece.startsBlock && parent.name === 'p' && parent.start === parts.length - 1) {
        parts[parent.start] = '';
        parent.isGone = true;
      }
      if (piece.startsBlock && !piece.fitsTag) this.#skip(' ');
      parts.push(
        piece.typed === '' && !piece.html ? '' : this.standIns.replace(token, () => piece.html ?? ''),
      );
    }
  }

  #block({ opens, closes, code, attributes, html }: Piece): void {
    const parent = this.#parent;
    if (opens) this.#openBox(opens);
    else if (closes) this.#closeBox(closes);
    else if (attributes?.of === 'next') this.#forNext = attributes.values;
    else if (attributes && 'toc' in attributes.values && /^[ou]l$/.test(parent.last?.name ?? '')) {
      this.#parts.length = parent.last?.start ?? 0;
      this.#parts.push('<p>[toc]</p>\n');
    } else if (attributes) this.#give(parent.last ?? parent, attributes.values);
    else if (html) {
      parent.children++;
      parent.last = {
        ...parent,
        name: '',
        start: this.#parts.length,
        end: this.#parts.push(html) - 1,
        box: undefined,
      };
    } else if (code) {
      CODE_BLOCK.lastIndex = this.#at;
      const [block, text] = CODE_BLOCK.exec(this.html) ?? [];
      // A plugin has made something else of it.
      if (!block) return;
      this.#at += block.length;
      const asTyped = this.standIns.replace(text ?? '', ({ typed }) => escapeText(typed));
      this.#block({ typed: '', html: codeWithLines(code, asTyped, this.syntax) });
    }
  }

  #openBox(box: Box): void {
    const quote = this.#parent;
    if (quote.name !== 'blockquote') return;
    const parts = this.#parts;
    const { last } = this.#open.at(-2) as Element;
    const between = last?.end === undefined ? [] : parts.slice(last.end + 2, quote.start);
    const joins = box.group && last?.box?.group === box.group && !box.startsGroup && isBlank(between);
    parts.length = quote.start;
    if (joins) parts.length = (last.end as number) + 1;
    else parts.push(box.group?.start ?? '');
    Object.assign(quote, { name: 'box', box, start: parts.push(box.start) - 1 });
  }

  #closeBox(box: Box): void {
    const depth = this.#open.findLastIndex((each) => each.box === box);
    const [element] = depth === -1 ? [] : this.#open.splice(depth);
    if (!element) return;
    const parts = this.#parts;
    const { last, children } = element;
    if (
      box.isTight &&
      children === 1 &&
      last?.end &&
      parts[last.start] === '<p>' &&
      isBlank(parts.slice(last.end + 1))
    ) {
      parts[last.start] = '';
      parts.length = last.end;
    }
    this.#skip('</blockquote>');
    this.#skip('\n');
    this.#parent.last = Object.assign(element, { end: parts.push(box.end) - 1 });
    parts.push(box.group?.end ?? '');
  }
}

export const restore = (html: string, standIns: StandIns, syntax: Syntax): string =>
  new Restorer(html, standIns, syntax).run();
