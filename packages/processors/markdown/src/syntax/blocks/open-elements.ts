import { elementsOpenedBy, rawHtmlEnd } from './html-blocks.ts';
import { Line } from './line.ts';
import type { Writer } from './writer.ts';

const HAS_TEXT = /\S/;

/** To parsers before CommonMark, HTML runs to its end tag, whatever blank lines and indentation lie between. */
export class OpenElements {
  #count = 0;

  constructor(readonly out: Writer) {}

  get hasAny(): boolean {
    return this.#count > 0;
  }

  forget(): void {
    this.#count = 0;
  }

  /** Counts the tags of a line that has just been added, and ends its block of HTML where Markdown follows the last. */
  follow(text: string): void {
    const { out } = this;
    const { reading, source } = out;
    if (!reading.syntax.lenient || !text.includes('<')) return;
    const isHtml = out.paragraph?.kind === 'html';
    if (!isHtml && !this.hasAny) return;
    this.#count = Math.max(0, this.#count + elementsOpenedBy(text));
    if (!isHtml || this.hasAny || !text.trimEnd().endsWith('>')) return;
    const next = new Line(source.lines[source.at + 1] ?? '');
    const margin = out.open.reduce((sum, { width = 0 }) => sum + width, 0);
    if (/^(?:<|$)/.test(next.text) || next.indent > margin + 3) return;
    reading.isRewritten = true;
    out.startBlock();
  }

  /** Whether the blank line in hand lies between tags, where a paragraph would break a list or a drawing. */
  holdsBlankLine(): boolean {
    const { paragraph, matched, open, source } = this.out;
    if (!this.hasAny || paragraph?.kind !== 'html' || matched < open.length) return false;
    const next = source.lines[source.find(HAS_TEXT) ?? -1]?.trim() ?? '';
    return /^<.*>$/.test(next) && !rawHtmlEnd(next);
  }
}
