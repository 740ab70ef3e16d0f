import type { Heading } from '@millrace/core';
import { codeBlock } from './code/highlight.ts';
import type { Syntax } from './dialects.ts';
import { HeadingMarkup, nameHeadings, tableOfContents } from './headings.ts';
import { admonition } from './syntax/boxes.ts';

export interface Rendered {
  html: string;
  headings: Heading[];
}

const PLACES = new RegExp(
  `<(?:${[
    String.raw`h([1-6])(\s[^<>]*)?>`,
    'pre><code class="language-([^"]*)">([^<]*)</code>',
    String.raw`blockquote>\n<p>\[!([^\]<>\n]{1,60}\][-+]?(?:[ \t][^\n]*?)?)(?:(?:<br>)?\n|(</p>))`,
    String.raw`(/?)blockquote[\s>]`,
    String.raw`p>(\[toc\]|\[\[(?:toc|<em>toc</em>)\]\])</p>`,
    // The rest is matched only to be passed over: what looks like a tag in there is not one.
    '!--[^]*?(?:-->|$)',
    String.raw`(script|style|textarea)[\s>][^]*?(?:</\9|$)`,
    String.raw`(?:a|img) (?:[\w-]+="[^"<]*" )*(?:alt|title)="[^"<]*<[^"]*"(?: title="[^"]*")?`,
  ].join('|')})`,
  'gi',
);
const HEADING_EDGE = /<\/?h[1-6][\s>]/gi;
const NO_TOC = /\sclass="[^"]*\bno_toc\b/;
const CONTENTS = Symbol('table of contents');

/** GitHub's `[!NOTE]`, and Obsidian's `[!faq]- Title`. Undefined where it stays a quote. */
function callout(typed: string, syntax: Syntax): { start: string; end: string } | undefined {
  const [, kind = '', sign, words = ''] = /^([^\]|]*).*?\]([-+]?)(.*)$/.exec(typed) ?? [];
  const isGitHubs = syntax.gfm && /^(?:note|tip|important|warning|caution)\]$/i.test(typed);
  if (!isGitHubs && !(syntax.admonitions && /^\p{L}/u.test(kind))) return undefined;
  const fold = sign === '+' ? 'open' : sign ? 'closed' : undefined;
  const { start, end, title } = admonition({ kind, title: words.trim() || undefined, fold });
  return { start: `${start}${title?.start}${title?.text}${title?.end}`, end: end.trim() };
}

/**
 * Adds heading ids, highlighting, alerts and the table of contents, in one pass over the HTML.
 * Visiting the parser's tree from JavaScript would cost more than the parsing itself.
 */
export function enrich(html: string, options: Syntax): Rendered {
  const parts: (string | HeadingMarkup | typeof CONTENTS)[] = [];
  const found: HeadingMarkup[] = [];
  const quoteEnds: (string | undefined)[] = [];
  let copied = 0;
  const replace = (start: number, part: (typeof parts)[number]): void => {
    parts.push(html.slice(copied, start), part);
    copied = PLACES.lastIndex;
  };

  PLACES.lastIndex = 0;
  for (let match = PLACES.exec(html); match; match = PLACES.exec(html)) {
    const [, depth, attributes = '', info, code = '', alert, alertLineEnd, quoteSlash, contents] = match;
    if (depth) {
      HEADING_EDGE.lastIndex = PLACES.lastIndex;
      const edge = HEADING_EDGE.exec(html);
      if (edge?.[0][1] !== '/' || attributes.includes('id="footnote-label"')) continue;
      const heading = new HeadingMarkup(Number(depth), attributes, html.slice(PLACES.lastIndex, edge.index));
      found.push(heading);
      PLACES.lastIndex = edge.index;
      replace(match.index, heading);
    } else if (info !== undefined) {
      replace(match.index, codeBlock(info, code, options.highlight));
    } else if (alert) {
      const box = callout(alert, options);
      quoteEnds.push(box?.end);
      if (box) replace(match.index, box.start + (alertLineEnd ? '' : '\n<p>'));
    } else if (quoteSlash === '') {
      quoteEnds.push(undefined);
    } else if (quoteSlash) {
      const end = quoteEnds.pop();
      if (end) replace(match.index, end);
    } else if (contents) {
      replace(match.index, CONTENTS);
    }
  }

  const headings = nameHeadings(found, options);
  let [result, toc] = ['', ''];
  for (const part of parts) {
    if (part === CONTENTS)
      toc ||= tableOfContents(headings.filter((_, at) => !NO_TOC.test(found[at]?.attributes ?? '')));
    result += part === CONTENTS ? toc : part.toString();
  }
  return { html: result + html.slice(copied), headings };
}
