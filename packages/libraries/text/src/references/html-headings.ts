import { endOfRawText, type Markup, nextMarkup, type Span } from './html-markup.ts';
import { Tag } from './html-tags.ts';

/** From its start tag to the end of its end tag. */
export interface HtmlHeading extends Span {
  depth: number;
  id: string | undefined;
  inner: string;
}

/** The headings of some HTML, outside comments and scripts. It reads no further than it is asked to. */
export function* headingsIn(html: string): Generator<HtmlHeading, undefined> {
  const marks = /<(?:!--|(?:\/?h[1-6]|script|style|textarea)[\s/>])/gi;
  let open: Markup | undefined;
  for (let mark = marks.exec(html); mark; mark = marks.exec(html)) {
    const tag = nextMarkup(html, mark.index) as Markup;
    marks.lastIndex = tag.name.length > 2 ? endOfRawText(html, tag.name, tag.end).end : tag.end;
    if (tag.name.length !== 2) continue;
    if (tag.kind === 'end' && open?.name === tag.name) {
      const { start, end, name } = open;
      const id = new Tag(name, html.slice(start + '<h1'.length, end - 1), start).get('id');
      yield { depth: Number(name[1]), id, inner: html.slice(end, tag.start), start, end: tag.end };
    }
    open = tag.kind === 'start' ? tag : undefined;
  }
}
