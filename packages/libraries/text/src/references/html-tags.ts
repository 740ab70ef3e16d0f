import { copyText } from '../copy-text.ts';
import { escapeHtml, unescapeHtml } from '../html.ts';
import {
  type Attribute,
  endOfComment,
  endOfRawText,
  endOfTag,
  nextAttribute,
  TAG_NAME,
  USUAL_ATTRIBUTES,
} from './html-markup.ts';

const holdsRawText = (name: string): boolean =>
  name === 'script' || name === 'style' || name === 'title' || name === 'textarea' || name === 'xmp';
/** Finds comments and start tags, but not the `plain` ones. Most tags it reads to their end. */
const openingsBut = (plain: string): RegExp =>
  new RegExp(`<(?:!--|(?!(?:${plain})>)(${TAG_NAME})(?:(${USUAL_ATTRIBUTES})>)?)`, 'gi');
const BARE = 'span|code|[a-z]{1,2}|h[1-6]|pre|div|strong';
const OPENINGS = openingsBut(BARE);
/** Highlighted code and tables are mostly tags with one attribute that holds no URL. */
const UNLINKED = `(?:${BARE})(?: (?:class|id|style)="[^"<(&]*")?`;
const LINKING_OPENINGS = openingsBut(UNLINKED);
const LOCAL_OPENINGS = openingsBut(`${UNLINKED}|a href="https?://[^"<]*"`);

const NAMED_OPENINGS = openingsBut(`(?:${BARE})(?: class="[^"<]*")?|a href="[^"<]*"`);

/** A start tag. Whatever is not changed keeps its spelling. */
export class Tag {
  /** Markup to put around the tag. */
  before = '';
  after = '';

  constructor(
    readonly name: string,
    /** The text between the name and `>`. */
    public attributes: string,
    /** Where the tag starts in the document. */
    readonly offset: number,
    /** What a `script`, `style`, `textarea` or `title` holds, as written. Empty for other elements. */
    public text = '',
  ) {}

  #find(name: string): Attribute | undefined {
    const { attributes } = this;
    if (!attributes.toLowerCase().includes(name)) return undefined;
    let found = nextAttribute(attributes, 0);
    while (found && found.name !== name) found = nextAttribute(attributes, found.end);
    return found;
  }

  get(name: string): string | undefined {
    const found = this.#find(name);
    return found && unescapeHtml(found.value, 'attribute');
  }

  set(name: string, value: string): void {
    const written = `${name}="${escapeHtml(value)}"`;
    const found = this.#find(name);
    const old = this.attributes;
    this.attributes = found
      ? old.slice(0, found.start) + written + old.slice(found.end)
      : `${old.replace(/(?<=["'\s])\/$/, '').trimEnd()} ${written}${/["'\s]\/$/.test(old) ? ' /' : ''}`;
  }

  remove(name: string): void {
    const found = this.#find(name);
    if (!found) return;
    const [head, tail] = [this.attributes.slice(0, found.start), this.attributes.slice(found.end)];
    this.attributes = (/^\S/.test(tail) ? head : head.trimEnd()) + tail;
  }
}

function rewriteMatches(openings: RegExp, html: string, visit: (tag: Tag) => void): string {
  let [result, copied] = ['', 0];
  for (let position = 0; ; ) {
    // Set each time, since a visitor may use the same expression on other HTML.
    openings.lastIndex = position;
    const match = openings.exec(html);
    if (!match) break;
    const written = match[1];
    let attributes = match[2];
    position = openings.lastIndex;
    if (!written) {
      position = endOfComment(html, position);
      continue;
    }
    if (attributes === undefined) {
      const end = endOfTag(html, position);
      if (end === -1) break;
      attributes = html.slice(position, end - 1);
      position = end;
    }
    const name = written.toLowerCase();
    let text = '';
    // In SVG, `<title/>` and `<script href="a.js"/>` are whole elements.
    if (holdsRawText(name) && !/(?:^|["'\s])\/$/.test(attributes)) {
      text = html.slice(position, endOfRawText(html, name, position).start);
      position += text.length;
    }
    const tag = new Tag(name, attributes, match.index, text);
    visit(tag);
    if (tag.attributes !== attributes || tag.text !== text || tag.before || tag.after) {
      result += `${html.slice(copied, match.index)}${tag.before}<${written}${tag.attributes}>${tag.after}${tag.text}`;
      copied = position;
    }
  }
  return copied === 0 ? html : result + html.slice(copied);
}

/** Visits each start tag that has attributes, outside comments, scripts and styles. */
export function rewriteTags(html: string, visit: (tag: Tag) => void): string {
  return rewriteMatches(OPENINGS, html, (tag) => {
    if (tag.attributes && tag.attributes !== '/') visit(tag);
  });
}

/** Visits each start tag that may hold a URL, and each script and style. It passes over most others. */
export function rewriteLinkingTags(html: string, visit: (tag: Tag) => void): string {
  return rewriteMatches(LINKING_OPENINGS, html, visit);
}

/** The same for a visitor that has no use for links to other sites. It passes over most of those too. */
export function rewriteLocalTags(html: string, visit: (tag: Tag) => void): string {
  return rewriteMatches(LOCAL_OPENINGS, html, visit);
}

/** The names that a `#fragment` can reach. */
export function anchorsIn(html: string): Set<string> {
  const anchors = new Set<string>();
  rewriteMatches(NAMED_OPENINGS, html, (tag) => {
    for (const name of [tag.get('id'), tag.name === 'a' && tag.get('name')])
      if (name) anchors.add(copyText(name));
  });
  return anchors;
}
