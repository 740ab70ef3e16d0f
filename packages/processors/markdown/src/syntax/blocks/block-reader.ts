import { includeInCode, readInclude } from '../includes/directives.ts';
import type { Reading } from '../reading.ts';
import type { Source } from '../source.ts';
import { isDefinition, readDefinition } from '../spellings/definitions.ts';
import { readAbbreviation, readAttributeLine, readMathBlock } from '../spellings/leaves.ts';
import { readColons, readIndented, readSlashes } from '../spellings/marked-boxes.ts';
import { joinLongTag, readHtmlBox, readScriptPart, readTag } from '../spellings/tagged-boxes.ts';
import { type Fence, fenceAt, openFence, startsLazyFence } from './fences.ts';
import { HTML_BLOCK, LONE_TAG, rawHtmlEnd } from './html-blocks.ts';
import { Line } from './line.ts';
import { OpenElements } from './open-elements.ts';
import { SourceIds } from './source-ids.ts';
import type { Reader, Spelling } from './spelling.ts';
import { Writer } from './writer.ts';

/** By the first character of the line. */
const SPELLINGS: Record<string, Spelling[]> = {
  '!': [readIndented],
  '?': [readIndented],
  '=': [readIndented],
  ':': [readColons, readDefinition],
  '/': [readSlashes],
  '{': [readTag, readScriptPart, readAttributeLine],
  '<': [readScriptPart, readTag, readHtmlBox],
  '*': [readAbbreviation],
  $: [readMathBlock],
  '\\': [readMathBlock],
  i: [readScriptPart],
  e: [readScriptPart],
};

const RULE = /^([-*_])(?:[ \t]*\1){2,}[ \t]*$/;
const UNDERLINE = /^(?:=+|-+)[ \t]*$/;
const ITEM = /^(?:[-+*]|(\d{1,9})[.)])(?=[ \t]|$)/;
const FOOTNOTE = /^\[\^[^\s\]]+\]:/;
/** `#Heading` or `## Heading##`. */
const TIGHT_HEADING = /^#{1,6}(?:[^\s#]| .*[^\s#\\]#{2,6}\s*$)/;
const HEADING = /^#{1,6}(?=[ \t]|$)/;

/**
 * Follows CommonMark's block structure line by line, so that it knows what is code and what each line
 * is inside of, and lets the spellings of other generators open blocks of their own.
 */
export class BlockReader implements Reader {
  readonly out: Writer;
  fence: Fence | undefined;
  /** What ends the open comment, script or the like. */
  #rawEnd: RegExp | undefined;
  readonly #elements: OpenElements;
  /** Whether the fence's lines stay in their item without its indentation. */
  #isFenceLazy = false;
  readonly #sourceIds = new SourceIds();
  wasBlank = true;

  constructor(
    readonly reading: Reading,
    source: Source,
  ) {
    this.out = new Writer(reading, source);
    this.#elements = new OpenElements(this.out);
  }

  get source(): Source {
    return this.out.source;
  }

  /** Whether a paragraph is open, and this line has the marks of all its containers. */
  get isInText(): boolean {
    return this.out.paragraph?.kind === 'text' && this.out.matched === this.out.open.length;
  }

  readAll(source: Source): void {
    const outer = this.source;
    this.out.source = source;
    this.reading.standIns.avoid(source.text);
    for (; source.at < source.lines.length; source.at++) this.#read();
    this.out.source = outer;
  }

  closeFrom(depth: number): void {
    this.#endLeaf();
    this.out.closeFrom(depth);
  }

  /** The next line, without the marks of the open containers. */
  nextLine(): Line {
    const { source } = this;
    const line = new Line((source.from?.prefix ?? '') + (source.lines[++source.at] ?? ''));
    const { matched } = this.out;
    this.out.match(line);
    this.out.matched = matched;
    return line;
  }

  /** Some lines from this one on, without the marks of quotes. */
  ahead(text: string, count: number): string {
    const { at, lines } = this.source;
    const quotes = this.out.open.filter(({ kind }) => kind === 'quote').length;
    const marks = new RegExp(`^(?:[ \\t]*>){0,${quotes}}`);
    return [text, ...lines.slice(at + 1, at + count).map((line) => line.replace(marks, ''))].join('\n');
  }

  #endLeaf(): void {
    this.fence?.end();
    this.fence = this.#rawEnd = undefined;
    this.#isFenceLazy = false;
  }

  #read(): void {
    const { out, source } = this;
    const line = new Line((source.from?.prefix ?? '') + source.lines[source.at]);
    out.match(line);
    if (!this.fence) this.#isFenceLazy = startsLazyFence(line, out);
    if (this.#isFenceLazy) out.matched = out.open.length;
    if (out.matched < out.open.length) this.#endLeaf();
    const isBlank = line.text === '';
    if (this.fence) {
      if (this.fence.endsAt(line)) this.#endLeaf();
      else if (!includeInCode(line, this)) this.fence.add(line);
    } else if (this.#rawEnd) this.#addRaw(line.rest, this.#rawEnd);
    else if (isBlank) this.#readBlank(line);
    else this.readBlocks(line);
    this.wasBlank = isBlank;
  }

  #addRaw(text: string, end: RegExp): void {
    this.out.write(text);
    this.#rawEnd = end.test(text) ? undefined : end;
  }

  #readBlank(line: Line): void {
    // The paragraph may turn out to be a term.
    if (this.isInText && isDefinition(this.source.lines[this.source.at + 1], this.reading)) return;
    if (this.#elements.holdsBlankLine()) {
      this.out.addText(this.reading.standIns.unseen);
      return;
    }
    this.out.closeFrom();
    this.out.write(line.rest);
  }

  /** Ends the innermost box that this line closes. */
  #closesBox(line: Line): boolean {
    const { out } = this;
    for (let depth = out.open.length - 1; depth >= 0; depth--) {
      const container = out.open[depth];
      const before = container?.endsAt?.(line.text.trimEnd());
      container?.sees?.(line.text);
      if (before === undefined) continue;
      if (container) container.endsAt = undefined;
      if (before.trim()) this.readBlocks(new Line(' '.repeat(line.indent) + before));
      this.closeFrom(depth);
      return true;
    }
    return false;
  }

  /** Reads a line that is not code, from behind the marks of the containers that it goes on with. */
  readBlocks(line: Line): void {
    const { out, reading } = this;
    if (this.#closesBox(line)) return;
    while (line.text !== '') {
      if (line.indent < 4 || reading.isMdx || out.paragraph) joinLongTag(line, this);
      const { text } = line;
      const isHtml = out.paragraph?.kind === 'html' && out.matched === out.open.length;
      if (out.paragraph?.kind === 'html' && !isHtml) out.closeFrom();
      if (line.indent > 3 && !isHtml) {
        const isInElement = this.#elements.hasAny && !out.paragraph;
        if (reading.isMdx || isInElement || (reading.syntax.dialect === 'mkdocs' && fenceAt(text))) {
          reading.isRewritten = true;
          const { indent } = line;
          line.take(0);
          if (this.#opensFence(text, indent)) return;
        } else {
          this.#readIndented(line);
          return;
        }
      }
      if (readInclude(line, this)) return;
      const left = this.#readSpelling(text, line, isHtml);
      if (left === true || left === '') return;
      if (left !== false) line = new Line(left.trimStart());
      else if (isHtml) {
        out.addText(line.rest);
        this.#elements.follow(text);
        return;
      } else if (!this.#opensContainer(line)) {
        this.#readLeaf(line);
        return;
      }
      if (left !== false && this.#closesBox(line)) return;
    }
    out.write('');
  }

  #readSpelling(text: string, line: Line, isHtml: boolean): boolean | string {
    // In a block of HTML only tags are read.
    for (const spelling of isHtml && !/^(?:<|\{\{)/.test(text) ? [] : (SPELLINGS[text.charAt(0)] ?? [])) {
      const left = spelling(text, line, this);
      if (left !== false) return left;
    }
    return false;
  }

  #readIndented(line: Line): void {
    if (this.out.paragraph) {
      this.out.addText(line.indented);
      return;
    }
    this.out.closeFrom();
    line.skip(4);
    this.out.write(`    ${line.rest}`);
  }

  #opensContainer(line: Line): boolean {
    const { text, indent } = line;
    if (text.startsWith('>')) {
      this.out.push({ kind: 'quote', prefix: '> ' });
      line.take(1);
      line.skip(1);
      return true;
    }
    const footnote = text.startsWith('[^') && this.reading.syntax.gfm ? FOOTNOTE.exec(text)?.[0] : undefined;
    if (footnote) {
      this.out.push({ kind: 'item', width: 4, opening: `${footnote} `, prefix: '    ' });
      line.take(footnote.length);
      line.take(0);
      return true;
    }
    const [mark, number = '1'] = ITEM.exec(text) ?? [];
    if (!mark || RULE.test(text)) return false;
    if (this.out.open.at(-1)?.holds === 'text') {
      this.#keepAsText(line);
      return false;
    }
    const isEmpty = text.slice(mark.length).trim() === '';
    if (this.isInText && (isEmpty || Number(number) !== 1)) return false;
    line.take(mark.length);
    const spaces = isEmpty || line.indent > 4 ? 1 : line.indent;
    line.skip(spaces);
    const opening = ' '.repeat(indent) + mark + ' '.repeat(spaces);
    const width = opening.length;
    this.out.push({ kind: 'item', width, opening, prefix: ' '.repeat(width), isEmpty });
    return true;
  }

  /** Puts an unseen letter before a line, so that the parser finds no block there. */
  #keepAsText(line: Line): void {
    line.take(0);
    line.rest = this.reading.standIns.unseen + line.rest;
  }

  #opensFence(text: string, indent: number): boolean {
    const found = fenceAt(text);
    if (found) this.fence = openFence(found, indent, this.out);
    return found !== undefined;
  }

  #readLeaf(line: Line): void {
    const { out, reading } = this;
    let { text } = line;
    if (this.#opensFence(text, line.indent)) return;
    const rawEnd = text.startsWith('<') ? rawHtmlEnd(text) : undefined;
    if (reading.syntax.lenient && reading.syntax.dialect !== 'jekyll' && TIGHT_HEADING.test(text)) {
      reading.isRewritten = true;
      text = text.replace(/^#+/, '$& ').replace(/(?<=[^\s#\\])#{2,6}\s*$/, '');
    }
    // To those parsers a picture is text, and shares its paragraph with a caption below it.
    if (reading.syntax.lenient && !this.#elements.hasAny && /^<img\s/i.test(text) && LONE_TAG.test(text)) {
      this.#keepAsText(line);
      ({ text } = line);
    }
    const isRule = RULE.test(text) || (this.isInText && UNDERLINE.test(text));
    const isHtml = text.startsWith('<') && (HTML_BLOCK.test(text) || (!out.paragraph && LONE_TAG.test(text)));
    const isHeading = HEADING.test(text);
    if (rawEnd || isRule || isHtml || isHeading || !out.paragraph) out.closeFrom();
    if (rawEnd) this.#addRaw(line.indented, rawEnd);
    else if (isRule) out.write(line.indented);
    else if (isHeading) {
      this.#elements.forget();
      out.write(out.inline(text) + this.#sourceIds.after(text, out));
    } else {
      if (
        out.open[out.matched]?.holds === 'definition' &&
        isDefinition(this.source.lines[this.source.at + 1], reading)
      )
        out.closeFrom();
      out.addText(line.indented, isHtml ? 'html' : 'text');
      this.#elements.follow(text);
    }
  }
}
