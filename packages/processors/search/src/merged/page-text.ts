import { endOfRawText, escapeHtml, htmlToText, nextMarkup, Tag, unescapeHtml } from '@millrace/text';
import { clean, SYLLABIC } from '../browser/words.ts';

type Markup = NonNullable<ReturnType<typeof nextMarkup>>;

/** Text of one weight. */
export interface Passage {
  text: string;
  weight: number;
  /** On a heading that can be linked to. */
  id?: string;
}

export interface PageText {
  passages: Passage[];
  /** What `data-pagefind-meta` names. */
  meta: Record<string, string>;
  /** The first `<h1>`, or else the `<title>`. */
  heading: string | undefined;
  language: string | undefined;
}

interface Element {
  name: string;
  /** `ignored` lasts to the element's end; `outside` ends where an element inside has `data-pagefind-body`. */
  state: 'read' | 'outside' | 'ignored' | 'wholly ignored';
  weight: number;
  /** The offset after its start tag. */
  inside: number;
  /** The fields of `meta` that its text fills. */
  fields: string[] | undefined;
}

const names = (list: string): Set<string> => new Set(list.split(' '));
const VOID = names('area base br col embed hr img input link meta param source track wbr');
const RAW = names('script style textarea title iframe noscript noembed noframes');
const UNREAD = names('nav footer svg template select button rt rp annotation annotation-xml');
const INLINE = names(
  'a abbr b bdi bdo big cite code data del dfn em font i ins kbd mark q rb rp rt ruby s samp small span strike strong time tt u var wbr',
);
const BLOCKS =
  'address article aside blockquote details div dl fieldset figure footer form h1 h2 h3 h4 h5 h6 header hr main menu nav ol p pre section table ul';
/** The start tags that end an element whose end tag is left out, as minifiers do. */
const ENDED_BY = new Map(
  Object.entries({
    p: `${BLOCKS} li dt dd td th tr`,
    li: 'li',
    dt: 'dt dd',
    dd: 'dt dd',
    td: 'td th tr tbody tfoot',
    th: 'td th tr tbody tfoot',
    tr: 'tr tbody tfoot',
    thead: 'tbody tfoot',
    tbody: 'tbody tfoot',
    rt: 'rt rp rb',
    rp: 'rt rp rb',
    head: 'body',
  }).map(([name, enders]) => [name, names(enders)]),
);
const HEADING_WEIGHTS = new Map(Object.entries({ h1: 6, h2: 5, h3: 4, h4: 3, h5: 2, h6: 2 }));
/** As in browsers. It also bounds the search for the element that an end tag closes. */
const DEEPEST = 512;
const MARKED_BODY = /<[a-z][^<>]*\sdata-pagefind-body\b/i;
const BREAK_IN_RUN = new RegExp(`(?<=[${SYLLABIC}])(?<![가-힣])\\r?\\n[ \\t]*(?=[${SYLLABIC}])`, 'gu');

const hasMarkedBody = (html: string): boolean =>
  html.includes('data-pagefind-body') && MARKED_BODY.test(html);

function tidy(written: string): string {
  let text = unescapeHtml(written);
  if (/[^\t-\xac]/.test(text)) text = clean(text);
  if (/[\u3005-\uffff]\r?\n/.test(text)) text = text.replace(BREAK_IN_RUN, '');
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

class Reader {
  readonly result: PageText = {
    passages: [],
    meta: Object.create(null),
    heading: undefined,
    language: undefined,
  };
  readonly #open: Element[] = [];
  #top: Element;
  #text = '';
  #title: string | undefined;
  #heading: Element | undefined;
  #headingId: string | undefined;
  /** The id of an element that has just begun, such as a `<section>`, for a heading that has none. */
  #nearId: string | undefined;

  constructor(
    readonly html: string,
    readonly excluded: ReadonlySet<number> | undefined,
  ) {
    const state = hasMarkedBody(html) ? 'outside' : 'read';
    this.#top = { name: '', state, weight: 1, inside: 0, fields: undefined };
  }

  read(): PageText {
    const { html } = this;
    for (let at = 0; at < html.length; ) {
      const markup = nextMarkup(html, at);
      const end = markup?.start ?? html.length;
      if (end > at && this.#top.state === 'read') {
        const text = html.slice(at, end);
        this.#text += text;
        if (this.#nearId && text.trim()) this.#nearId = undefined;
      }
      if (!markup) break;
      at = markup.end;
      if (markup.kind === 'end') this.#end(markup);
      else if (markup.kind === 'start') at = this.#start(markup);
    }
    while (this.#open.length > 0) this.#close(html.length);
    this.#flush();
    this.result.heading ??= this.#title;
    return this.result;
  }

  #flush(): void {
    const text = tidy(this.#text);
    this.#text = '';
    if (text) this.result.passages.push({ text, weight: this.#top.weight });
  }

  /** Returns the offset at which to read on. */
  #start({ name, start, end }: Markup): number {
    const { html } = this;
    const attributes = html.slice(start + name.length + 1, end - 1);
    const isInline = INLINE.has(name);
    if (!isInline) {
      while (ENDED_BY.get(this.#top.name)?.has(name)) this.#close(start);
      this.#text += ' ';
    }
    const isMarked = attributes.includes('data-pagefind-');
    const isWorthReading =
      isMarked || !isInline || this.#heading || (name === 'a' && !attributes.includes('href'));
    const tag = attributes && isWorthReading ? new Tag(name, attributes, start) : undefined;
    const isEmpty = VOID.has(name) || ((!isInline || isMarked) && /(?:^|["'\s])\/$/.test(attributes));
    if (RAW.has(name) && !isEmpty && !(name === 'title' && isMarked)) {
      const close = endOfRawText(html, name, end);
      if (name === 'title' && !this.#open.some((open) => open.name === 'svg'))
        this.#title ??= tidy(html.slice(end, close.start));
      return close.end;
    }
    if (name === 'html') this.result.language ??= tag?.get('lang');

    const parent = this.#top;
    const headingWeight = HEADING_WEIGHTS.get(name);
    const weight = headingWeight ?? parent.weight;
    const element: Element = { name, state: parent.state, weight, inside: end, fields: undefined };
    if (element.state === 'read' && (UNREAD.has(name) || name === 'title')) element.state = 'outside';
    if (isMarked) this.#readMarks(element, tag as Tag);
    if (this.excluded?.has(start) && element.state !== 'wholly ignored') element.state = 'ignored';
    if (headingWeight && !this.#heading && element.state === 'read') {
      this.#flush();
      this.#heading = element;
      this.#headingId = tag?.get('id') || this.#nearId;
    } else if (tag && this.#heading) {
      this.#headingId ||= tag.get('id') || tag.get('name');
      // The link that many themes add to each heading, as "#" or "¶".
      if (element.state === 'read' && tag.get('aria-hidden') === 'true') element.state = 'ignored';
    } else if (tag && (name === 'section' || name === 'a')) {
      this.#nearId = tag.get('id') || tag.get('name');
    }
    if (element.weight !== parent.weight && !this.#heading) this.#flush();
    if (this.#open.length < DEEPEST) {
      this.#open.push(parent);
      this.#top = element;
      if (isMarked && element.state === 'read') this.#readAttributes(tag as Tag);
      if (isEmpty) this.#close(end);
    }
    return end;
  }

  #readMarks(element: Element, tag: Tag): void {
    const ignore = tag.get('data-pagefind-ignore');
    if (element.state === 'wholly ignored') return;
    if (ignore !== undefined) element.state = ignore === 'all' ? 'wholly ignored' : 'ignored';
    else if (element.state === 'outside' && tag.get('data-pagefind-body') !== undefined)
      element.state = 'read';
    // Pagefind's scale is quadratic: text of weight 2 counts about four times.
    const weight = Number.parseFloat(tag.get('data-pagefind-weight') ?? '');
    if (weight >= 0) element.weight = Math.min(weight, 10) ** 2;
    if (ignore === 'all') return;
    // "title, image[src], kind:A pot, glazed": from the element's text, from an attribute, and as written.
    const fields = (tag.get('data-pagefind-meta') ?? '').matchAll(/([^,:[]+)(?:\[([^\]]*)\]|:(.*))?/gs);
    for (const [, written = '', attribute, given] of fields) {
      const field = written.trim();
      const value = attribute ? (tag.get(attribute.trim().toLowerCase()) ?? '') : given;
      if (field && value === undefined) element.fields = [...(element.fields ?? []), field];
      else if (field && value) this.result.meta[field] = clean(value).trim();
    }
  }

  #readAttributes(tag: Tag): void {
    for (const name of tag.get('data-pagefind-index-attrs')?.split(',') ?? [])
      this.#text += ` ${escapeHtml(tag.get(name.trim().toLowerCase()) ?? '')} `;
  }

  #end({ name, start }: Markup): void {
    if (!INLINE.has(name)) this.#text += ' ';
    if (this.#top.name !== name && !this.#open.some((element) => element.name === name)) return;
    while (this.#top.name !== name) this.#close(start);
    this.#close(start);
  }

  #close(at: number): void {
    const element = this.#top;
    const parent = this.#open.pop() as Element;
    const { result } = this;
    if (element.fields) {
      const text = clean(htmlToText(this.html.slice(element.inside, at)));
      for (const field of text ? element.fields : []) result.meta[field] = text;
    }
    if (element === this.#heading) {
      const text = tidy(this.#text).replace(/\s*¶$/, '');
      if (text) result.passages.push({ text, weight: element.weight, id: this.#headingId });
      if (text && element.name === 'h1') result.heading ??= text;
      this.#text = '';
      this.#heading = undefined;
    } else if (element.weight !== parent.weight && !this.#heading) {
      this.#flush();
    }
    this.#top = parent;
  }
}

/** What a reader sees of a page. `excluded` holds the offsets of elements to leave out. */
export function readPageText(html: string, excluded?: ReadonlySet<number>): PageText {
  return new Reader(html, excluded).read();
}
