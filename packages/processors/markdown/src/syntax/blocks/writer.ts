import { SiteError } from '@millrace/core';
import { readInline } from '../inline/read-inline.ts';
import type { Reading } from '../reading.ts';
import type { Source } from '../source.ts';
import type { Box, Piece } from '../stand-ins.ts';
import type { Line } from './line.ts';
import { asTable, tableStart } from './tables.ts';

/** An open quote, list item or box. */
export interface Container {
  kind: 'quote' | 'item' | 'indented' | 'fenced';
  /** The indentation of its lines. A fenced one takes what there is of it, and learns it from its first line. */
  width?: number | undefined;
  /** What is written before its first line, and before the others. */
  opening?: string | undefined;
  prefix: string;
  box?: Box;
  /** It has had only its mark so far. */
  isEmpty?: boolean;
  holds?: 'definition' | 'codeTabs' | 'element' | 'text' | undefined;
  /** For a line that ends it: what stands before the end. */
  endsAt?: ((text: string) => string | undefined) | undefined;
  /** Told of each line that does not. */
  sees?(text: string): void;
}

interface Paragraph {
  kind: 'text' | 'html';
  source: Source;
  at: number;
  lines: { prefix: string; text: string }[];
}

const DEEPEST_BOX = 100;

/** Writes CommonMark: lines behind the marks of their containers, with stand-ins for all else. */
export class Writer {
  readonly lines: string[] = [];
  /** For each line, that of the page from which it came. */
  readonly origins: number[] = [];
  readonly open: Container[] = [];
  /** How many of the open containers go on in the line in hand. */
  matched = 0;
  paragraph: Paragraph | undefined;
  /** Whether the innermost container has nothing in it yet. */
  isAtStart = true;

  constructor(
    readonly reading: Reading,
    public source: Source,
  ) {}

  /** Takes from a line the marks of the containers that it goes on with. */
  match(line: Line): void {
    const goesOn = (container: Container): boolean => {
      const { kind, width } = container;
      if (kind === 'quote') {
        if (line.indent > 3 || !line.text.startsWith('>')) return false;
        line.take(1);
        line.skip(1);
        return true;
      }
      const isBlank = line.text === '';
      if (isBlank && container.isEmpty) return false;
      if (!isBlank && kind !== 'fenced' && line.indent < (width ?? 0)) return false;
      if (!isBlank) container.width ??= line.indent;
      line.skip(container.width ?? 0);
      container.isEmpty = false;
      return true;
    };
    const first = this.open.findIndex((container) => !goesOn(container));
    this.matched = first === -1 ? this.open.length : first;
  }

  #prefix(depth = this.open.length): string {
    let prefix = '';
    this.isAtStart = false;
    for (let at = 0; at < depth; at++) {
      const container = this.open[at] as Container;
      prefix += container.opening ?? container.prefix;
      container.opening = undefined;
    }
    return prefix;
  }

  write(text: string): void {
    this.lines.push(this.#prefix() + text);
    this.origins.push(this.source.lineInPage());
  }

  mark(piece: Omit<Piece, 'typed'>): void {
    this.write(this.reading.standIns.block(piece));
  }

  inline(text: string): string {
    return readInline(text, { reading: this.reading, source: this.source, at: this.source.at });
  }

  /** Adds to the open paragraph, even a line that lacks the marks of its containers. */
  addText(text: string, kind: Paragraph['kind'] = 'text'): void {
    this.paragraph ??= { kind, source: this.source, at: this.source.at, lines: [] };
    this.paragraph.lines.push({ prefix: this.#prefix(this.matched), text });
  }

  /** Takes the open paragraph back. */
  takeText(): string[] {
    const lines = this.paragraph?.lines ?? [];
    this.paragraph = undefined;
    // Its first line may have held the mark of a list item.
    if (lines[0]) this.lines.push(lines[0].prefix + this.reading.standIns.block({}));
    this.origins.push(this.source.lineInPage());
    return lines.map(({ text }) => text.trim());
  }

  endParagraph(): void {
    if (!this.paragraph) return;
    const { kind, source, at, lines } = this.paragraph;
    const { reading } = this;
    this.paragraph = undefined;
    const texts = lines.map(({ text }) => text);
    const rows = kind === 'text' ? texts.splice(tableStart(texts, reading)) : [];
    const place = { reading, source, at, isHtml: kind === 'html', isRow: false };
    const read = texts.length > 0 ? readInline(texts.join('\n'), place).split('\n') : [];
    if (reading.syntax.breaks && kind === 'text' && read.length > 1) {
      reading.isRewritten = true;
      for (let line = 0; line < read.length - 1; line++) if (!read[line]?.endsWith('\\')) read[line] += '  ';
    }
    const readRow = (row: string, line: number): string =>
      readInline(row, { ...place, at: at + texts.length + line, isRow: true });
    read.push(...asTable(rows.map(readRow), reading));
    for (const [line, text] of read.entries()) {
      // A row that lacks the marks of its containers would end the table.
      const isRow = line > 0 && rows.length > 0 && reading.syntax.dialect === 'jekyll';
      this.lines.push(((isRow ? undefined : lines[line]?.prefix) ?? this.#prefix()) + text);
      this.origins.push(source.lineInPage(at + line));
    }
  }

  /** Ends the paragraph, and the containers from this depth on. */
  closeFrom(depth = this.matched): void {
    this.endParagraph();
    while (this.open.length > depth) {
      const { box, opening } = this.open.at(-1) as Container;
      if (box) this.mark({ closes: box });
      else if (opening) this.write('');
      this.open.pop();
      // The next box would else be part of the same quote.
      if (box) this.mark({});
    }
    this.matched = this.open.length;
  }

  /** Makes way for a block that the parser would else take for more of the HTML above. */
  startBlock(): void {
    const endsHtml = this.paragraph?.kind === 'html' && this.matched === this.open.length;
    this.closeFrom();
    if (endsHtml) this.write('');
  }

  push(container: Container): void {
    this.closeFrom();
    this.matched = this.open.push(container);
    this.isAtStart = true;
  }

  openBox(box: Box, container: Omit<Container, 'prefix' | 'box'>): void {
    if (this.open.filter((each) => each.box).length >= DEEPEST_BOX) {
      throw new SiteError({
        ...this.source.place,
        message: `Boxes are nested more than ${DEEPEST_BOX} levels deep.`,
        remedy: 'Close each one, as with ":::".',
      });
    }
    this.startBlock();
    this.mark({});
    this.push({ ...container, prefix: '> ', box });
    this.mark({ opens: box });
    if (box.title) this.writeWrapped(box.title);
    this.isAtStart = true;
  }

  /** Writes a line of Markdown between tags that take the place of its paragraph's. */
  writeWrapped({ text, start, end }: NonNullable<Box['title']>): void {
    const { standIns } = this.reading;
    const before = standIns.inline({ typed: '', html: start, startsBlock: true });
    this.write(`${before} ${this.inline(text)} ${standIns.inline({ typed: '', html: end })}`);
    this.mark({});
  }
}
