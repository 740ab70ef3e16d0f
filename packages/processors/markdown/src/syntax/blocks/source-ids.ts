import { escapeHtml } from '@millrace/core';
import { HeadingIds } from '../../heading-ids.ts';
import type { Writer } from './writer.ts';

/** Marks that Hugo before 0.144 took into an id: those of emphasis with underscores, and a link's address. */
const KEPT_MARKS = /(?<![\p{L}\d\\])_+[^\s_][^_]*_+(?![\p{L}\d])|\]\(\S/u;

/** The ids that generators make from a heading's source, and not from what it shows. */
export class SourceIds {
  #ids: HeadingIds | undefined;

  /** What to write after a heading. */
  after(heading: string, { reading: { syntax, standIns }, open, source }: Writer): string {
    if (!syntax.headingIds || !/^(?:jekyll|hugo)$/.test(syntax.idStyle) || /[#}]\s*$/.test(heading))
      return '';
    const typed = heading.replace(/^#+/, '').trim();
    this.#ids ??= new HeadingIds(syntax.idStyle === 'hugo' ? 'hugo' : 'kramdown', syntax.idPrefix);
    if (syntax.idStyle === 'hugo') {
      if (!KEPT_MARKS.test(typed.replace(/`[^`]*`/g, ''))) return '';
      const html = `<span id="${escapeHtml(this.#ids.next(typed))}"></span>`;
      return standIns.inline({ typed: '', words: '', html });
    }
    // Inside HTML, Jekyll goes by kramdown's older rule.
    const isNamedBelow = /^\s*\{:(?:.*\s)?#/.test(source.lines[source.at + 1] ?? '');
    if (isNamedBelow || !open.some(({ holds }) => holds === 'element')) return '';
    return ` {#${this.#ids.next(typed.replace(/\]\([^()]*\)|<[^<>]*>/g, ''))}}`;
  }
}
