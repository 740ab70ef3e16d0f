import { unescapeHtml } from '@millrace/core';
import { endOfRawText, nextMarkup, type Span, Tag } from '@millrace/text';

/** An element that holds TeX. */
export interface Formula extends Span {
  /** Its text, with any delimiters. */
  typed: string;
  tex: string;
  isDisplay: boolean;
  isBlock: boolean;
  id: string | undefined;
}

const DELIMITED = /^(?:\$\$(.*)\$\$|\$`(.*)`\$|\$(.*)\$|\\\((.*)\\\)|\\\[(.*)\\\])$/s;
const MATH_CLASSES = ['math', 'math-inline', 'math-display', 'language-math', 'arithmatex'];

export function withoutDelimiters(typed: string): string {
  return DELIMITED.exec(typed.trim())?.slice(1).join('') ?? typed;
}

/** The formulas as the markdown step, remark-math, Pandoc and Arithmatex write them. */
export function findFormulas(html: string): Formula[] {
  const formulas: Formula[] = [];
  let pre: Span | undefined;
  for (let tag = nextMarkup(html, 0); tag; tag = nextMarkup(html, tag.end)) {
    if (tag.kind !== 'start') continue;
    const { name, start, end } = tag;
    if (/^(?:script|style|textarea)$/.test(name)) tag.end = endOfRawText(html, name, end).end;
    if (name === 'pre') pre = tag;
    const attributes = /^(?:span|div|code)$/.test(name) ? html.slice(start + name.length + 1, end - 1) : '';
    if (!/math|arithmatex/.test(attributes)) continue;
    const element = new Tag(name, attributes, start);
    const classes = element.get('class')?.split(/\s+/) ?? [];
    const close = html.indexOf('<', end);
    if (!MATH_CLASSES.some((each) => classes.includes(each)) || !html.startsWith(`</${name}>`, close))
      continue;
    const typed = unescapeHtml(html.slice(end, close));
    const tex = withoutDelimiters(typed);
    // A bare "math" may be anybody's class.
    if (tex === typed && !classes.some((each) => /^(?:math-(?:inline|display)|language-math)$/.test(each)))
      continue;
    const after = close + `</${name}>`.length;
    const fence = pre?.end === start && html.startsWith('</pre>', after) ? pre : undefined;
    const isBlock = name === 'div' || !!fence;
    formulas.push({
      start: fence?.start ?? start,
      end: fence ? after + '</pre>'.length : after,
      typed,
      tex,
      isDisplay: isBlock || classes.includes('math-display') || classes.includes('display'),
      isBlock,
      id: element.get('id'),
    });
  }
  return formulas;
}
