import { escapeHtml, unescapeHtml } from './html.ts';

const ATTRIBUTES = String.raw`\s(?:[^<>"'=]|=\s*"[^"]*"|=\s*'[^']*'|[="'](?!\s*["']))*`;
const markupOf = (condition: string): RegExp =>
  new RegExp(
    String.raw`<(?:!--[^]*?(?:-->|$)|(script|style|textarea|title)>|${condition}([a-z][a-z\d:-]*)(${ATTRIBUTES})>)`,
    'gi',
  );
const MARKUP = markupOf('');
/** Highlighted code and tables are mostly tags with one attribute that holds no URL. */
const LINKING_MARKUP = markupOf('(?!(?:span|code|t[dh]|h[1-6]) (?:class|style|id)="[^"<]*">)');
const LONE_HREF = /^ href="([^"]*)"$/;
const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
const RAW_TEXT = /^(?:script|style|textarea|title)$/;
const URL_ATTRIBUTES = ['href', 'src', 'poster', 'action', 'xlink:href'];
const MAY_HOLD_URL = /(?:href|src|srcset|poster|action|data)\s*=/i;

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
  ) {}

  #find(name: string): RegExpExecArray | undefined {
    if (!this.attributes.toLowerCase().includes(name)) return undefined;
    ATTRIBUTE.lastIndex = 0;
    for (let match = ATTRIBUTE.exec(this.attributes); match; match = ATTRIBUTE.exec(this.attributes)) {
      if (match[1]?.toLowerCase() === name) return match;
    }
    return undefined;
  }

  get(name: string): string | undefined {
    const match = this.#find(name);
    return match && unescapeHtml(match[2] ?? match[3] ?? match[4] ?? '', 'attribute');
  }

  set(name: string, value: string): void {
    const written = `${name}="${escapeHtml(value)}"`;
    const match = this.#find(name);
    const old = this.attributes;
    this.attributes = match
      ? old.slice(0, match.index) + written + old.slice(match.index + match[0].length)
      : `${old.replace(/(?<=["'\s])\/$/, '').trimEnd()} ${written}${/["'\s]\/$/.test(old) ? ' /' : ''}`;
  }
}

function rewriteMatches(markup: RegExp, html: string, visit: (tag: Tag) => void): string {
  let [result, copied] = ['', 0];
  for (let position = 0; ; ) {
    // Set each time, since a visitor may use the same expression on other HTML.
    markup.lastIndex = position;
    const match = markup.exec(html);
    if (!match) break;
    position = markup.lastIndex;
    const written = match[1] ?? match[2];
    const attributes = match[3];
    if (!written) continue;
    const name = written.toLowerCase();
    if (attributes) {
      const tag = new Tag(name, attributes, match.index);
      visit(tag);
      if (tag.attributes !== attributes || tag.before || tag.after) {
        result += `${html.slice(copied, match.index)}${tag.before}<${written}${tag.attributes}>${tag.after}`;
        copied = position;
      }
    }
    if (RAW_TEXT.test(name)) {
      const close = new RegExp(`</${name}`, 'gi');
      close.lastIndex = position;
      position = close.exec(html)?.index ?? html.length;
    }
  }
  return copied === 0 ? html : result + html.slice(copied);
}

/** Visits each start tag that has attributes, outside comments, scripts and styles. */
export function rewriteTags(html: string, visit: (tag: Tag) => void): string {
  return rewriteMatches(MARKUP, html, visit);
}

/** The same, but quicker for passing over many of the tags that cannot hold a URL. */
export function rewriteLinkingTags(html: string, visit: (tag: Tag) => void): string {
  return rewriteMatches(LINKING_MARKUP, html, visit);
}

export type UrlRewriter = (url: string, tag: Tag, attribute: string) => string | undefined;

export function rewriteTagUrls(tag: Tag, rewrite: UrlRewriter): void {
  const visit = (attribute: string, value: string | undefined): void => {
    const url = value?.trim();
    const rewritten = url ? rewrite(url, tag, attribute) : undefined;
    if (rewritten !== undefined && rewritten !== url) tag.set(attribute, rewritten);
  };
  const loneHref = LONE_HREF.exec(tag.attributes)?.[1];
  if (loneHref !== undefined) {
    visit('href', unescapeHtml(loneHref, 'attribute'));
    return;
  }
  if (!MAY_HOLD_URL.test(tag.attributes)) return;
  for (const attribute of tag.name === 'object' ? ['data'] : URL_ATTRIBUTES)
    visit(attribute, tag.get(attribute));
  const attribute = tag.name === 'link' ? 'imagesrcset' : 'srcset';
  const candidates = tag.get(attribute);
  // A candidate's URL may hold commas; only one at its end or after its descriptor separates.
  const rewritten = candidates?.replace(
    /([^\s,](?:\S*[^\s,])?)(,|[^,]*)/g,
    (_all, url: string, rest: string) => (rewrite(url, tag, attribute) ?? url) + rest,
  );
  if (rewritten !== undefined && rewritten !== candidates) tag.set(attribute, rewritten);
}

/** Visits each URL in an attribute, `srcset` included; a returned string replaces it. Text and code are untouched. */
export function rewriteUrls(html: string, rewrite: UrlRewriter): string {
  return rewriteLinkingTags(html, (tag) => rewriteTagUrls(tag, rewrite));
}
