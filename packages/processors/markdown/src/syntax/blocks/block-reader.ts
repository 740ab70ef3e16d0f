import { includeInCode, readInclude } from '../includes/directives.ts';
import type { Reading } from '../reading.ts';
import type { Source } from '../source.ts';
import { isDefinition, readDefinition } from '../spellings/definitions.ts';
import { readAbbreviation, readAttributeLine, readMathBlock } from '../spellings/leaves.ts';
import { readColons, readIndented, readSlashes } from '../spellings/marked-boxes.ts';
import { joinLongTag, readHtmlBox, readScriptPart, readTag } from '../spellings/tagged-boxes.ts';
import { type Fence, fenceAt, openFence } from './fences.ts';
import { elementsOpenedBy, HTML_BLOCK, LONE_TAG, rawHtmlEnd } from './html-blocks.ts';
import type { Line } from './line.ts';
import type { Reader, Spelling } from './spelling.ts';
import { Writer } from './writer.ts';

  #readLeaf(line: Line): void {
    const { out, reading } = this;
    let { text } = line;
    if (this.#opensFence(text, line.indent)) return;
    const rawEnd = text.startsWith('<') ? rawHtmlEnd(text) : undefined;
    if (reading.syntax.lenient && reading.syntax.dialect !== 'jekyll' && /^#{1,6}[^\s#]/.test(text)) {
      reading.isRewritten = true;
      text = text.replace(/^#+/, '$& ');
    }
    const isRule = RULE.test(text) || (this.isInText && UNDERLINE.test(text));
    const isHtml = text.startsWith('<') && (HTML_BLOCK.test(text) || (!out.paragraph && LONE_TAG.test(text)));
    const isHeading = HEADING.test(text);
    if (rawEnd || isRule || isHtml || isHeading || !out.paragraph) out.closeFrom();
    if (rawEnd) this.#addRaw(line.indented, rawEnd);
    else if (isRule) out.write(line.indented);
    else if (isHeading) {
      this.#openElements = 0;
      out.write(out.inline(text));
    } else {
      if (
        out.open[out.matched]?.holds === 'definition' &&
        isDefinition(this.source.lines[this.source.at + 1], reading)
      )
        out.closeFrom();
      out.addText(line.indented, isHtml ? 'html' : 'text');
      this.#followElements(text);
    }
  }
}
