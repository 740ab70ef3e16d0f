import { escapeHtml, unescapeHtml } from './html.ts';

const MARKUP =
  /<(?:!--[\s\S]*?(?:-->|$)|([a-z][a-z\d:-]*)(?:>|(\s(?:[^<>"'=]|=\s*"[^"]*"|=\s*'[^']*'|[="'](?!\s*["']))*)>))/gi;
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

/** Visits each start tag that has attributes, outside comments, scripts and styles. */
export function rewriteTags(html: string, visit: (tag: Tag) => void): string {
  const markup = new RegExp(MARKUP);
  let [result, copied] = ['', 0];
  for (let match = markup.exec(html); match; match = markup.exec(html)) {
    const [, written, attributes] = match;
    if (!written) continue;
    const name = written.toLowerCase();
    if (attributes) {
      const tag = new Tag(name, attributes, match.index);
      visit(tag);
      if (tag.attributes !== attributes || tag.before || tag.after) {
        result += `${html.slice(copied, match.index)}${tag.before}<${written}${tag.attributes}>${tag.after}`;
        copied = markup.lastIndex;
      }
    }
    if (RAW_TEXT.test(name)) {
      const close = new RegExp(`</${name}`, 'gi');
      close.lastIndex = markup.lastIndex;
      markup.lastIndex = close.exec(html)?.index ?? html.length;
    }
  }
  return copied === 0 ? html : result + html.slice(copied);
}

export type UrlRewriter = (url: string, tag: Tag, attribute: string) => string | undefined;

export function rewriteTagUrls(tag: Tag, rewrite: UrlRewriter): void {
  if (!MAY_HOLD_URL.test(tag.attributes)) return;
  for (const attribute of tag.name === 'object' ? ['data'] : URL_ATTRIBUTES) {
    const url = tag.get(attribute)?.trim();
    const rewritten = url ? rewrite(url, tag, attribute) : undefined;
    if (rewritten !== undefined && rewritten !== url) tag.set(attribute, rewritten);
  }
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
  return rewriteTags(html, (tag) => rewriteTagUrls(tag, rewrite));
}
