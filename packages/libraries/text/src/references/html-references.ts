import { escapeHtml, unescapeHtml } from '../html.ts';
import { CSS, MAY_HOLD_URL, type Syntax, syntaxOf } from './attribute-urls.ts';
import { type Attribute, nextAttribute } from './html-markup.ts';
import { rewriteLinkingTags, type Tag } from './html-tags.ts';
import { type Reference, type ReferenceKind, replaceReferences } from './reference.ts';

export interface HtmlReference extends Reference {
  tag: Tag;
  /** Empty for an address in the text of a `<style>`. */
  attribute: string;
}

/** A returned string replaces the URL. */
export type UrlRewriter = (
  url: string,
  tag: Tag,
  attribute: string,
  kind: ReferenceKind,
) => string | undefined;

/** A link's attributes, when only `href` can hold an address. */
const OTHERS = '(?: (?:class|id|title|rel|target|aria-[a-z]+)="[^"]*"){0,4}';
const LONE_HREF = new RegExp(`^${OTHERS} href="([^"]*)"${OTHERS}$`);

/** Visits the attributes that may hold addresses. Of two with one name, browsers read only the first. */
function visitAttributes(tag: Tag, visit: (attribute: Attribute, syntax: Syntax) => void): void {
  const text = tag.attributes;
  const seen = new Set<string>();
  for (let each = nextAttribute(text, 0); each; each = nextAttribute(text, each.end)) {
    if (seen.has(each.name)) continue;
    seen.add(each.name);
    const syntax = syntaxOf(tag, each.name, each.value);
    if (syntax) visit(each, syntax);
  }
}

function holdsCss(tag: Tag): boolean {
  return tag.name === 'style' && /^(?:text\/css)?$/i.test(tag.get('type') ?? '');
}

/** Turns offsets in a decoded value, asked for in rising order, into those in the value as written. */
function offsetsIn(written: string): (offset: number) => number {
  if (!written.includes('&')) return (offset) => offset;
  const entities = written.matchAll(/&#?\w+[;=]?/g);
  let [entity, shift] = [entities.next().value, 0];
  return (offset) => {
    for (; entity && entity.index < offset + shift; entity = entities.next().value)
      shift += entity[0].length - unescapeHtml(entity[0], 'attribute').length;
    return offset + shift;
  };
}

/** Every address in some HTML or SVG, in order. Text, code samples, comments and scripts hold none. */
export function findReferences(html: string): HtmlReference[] {
  const found: HtmlReference[] = [];
  rewriteLinkingTags(html, (tag) => {
    const inside = tag.offset + '<'.length + tag.name.length;
    if (tag.name !== 'style' && !MAY_HOLD_URL.test(tag.attributes)) return;
    visitAttributes(tag, ({ name, value, valueStart }, syntax) => {
      const offsetOf = offsetsIn(value);
      const at = (offset: number): number => inside + valueStart + offsetOf(offset);
      for (const { url, kind, start, end } of syntax.find(unescapeHtml(value, 'attribute')))
        found.push({ url, kind, start: at(start), end: at(end), tag, attribute: name });
    });
    if (!holdsCss(tag)) return;
    const from = inside + tag.attributes.length + '>'.length;
    for (const { url, kind, start, end } of CSS.find(tag.text))
      found.push({ url, kind, start: from + start, end: from + end, tag, attribute: '' });
  });
  return found;
}

function rewriteEach(tag: Tag, rewrite: UrlRewriter, wantsPossible: boolean): void {
  const rewritten = (text: string, { find, spell }: Syntax, attribute: string): string =>
    replaceReferences(
      text,
      find(text),
      ({ url, kind }) =>
        wantsPossible || kind !== 'possible' ? rewrite(url, tag, attribute, kind) : undefined,
      spell,
    );
  const old = tag.attributes;
  const changes: Attribute[] = [];
  visitAttributes(tag, (attribute, syntax) => {
    const decoded = unescapeHtml(attribute.value, 'attribute');
    const value = rewritten(decoded, syntax, attribute.name);
    if (value !== decoded) changes.push({ ...attribute, value });
  });
  if (holdsCss(tag)) tag.text = rewritten(tag.text, CSS, '');
  // If the visitor has changed the tag itself, the offsets are out of date.
  if (tag.attributes !== old) {
    for (const { name, value } of changes) tag.set(name, value);
    return;
  }
  let [result, copied] = ['', 0];
  for (const { name, start, end, value } of changes) {
    result += `${old.slice(copied, start)}${name}="${escapeHtml(value)}"`;
    copied = end;
  }
  tag.attributes = result + old.slice(copied);
}

function loneHref(attributes: string): string | undefined {
  const start = ' href="'.length;
  const isAll = attributes.startsWith(' href="') && attributes.indexOf('"', start) === attributes.length - 1;
  return isAll ? attributes.slice(start, -1) : LONE_HREF.exec(attributes)?.[1];
}

function rewriteTag(tag: Tag, rewrite: UrlRewriter, wantsPossible: boolean): void {
  // Most links are this plain, and every page is read for them twice.
  const href = tag.name === 'a' ? loneHref(tag.attributes) : undefined;
  if (href !== undefined) {
    const url = unescapeHtml(href, 'attribute').trim();
    const result = url && (rewrite(url, tag, 'href', 'link') ?? url);
    if (result !== url) tag.set('href', result);
  } else if (tag.name === 'style' || MAY_HOLD_URL.test(tag.attributes)) {
    rewriteEach(tag, rewrite, wantsPossible);
  }
}

/** Visits all that `findReferences` finds in one tag, the `possible` addresses too. */
export function rewriteTagReferences(tag: Tag, rewrite: UrlRewriter): void {
  rewriteTag(tag, rewrite, true);
}

/** Visits each URL of one tag: in its attributes, and for a `<style>` in its text. */
export function rewriteTagUrls(tag: Tag, rewrite: UrlRewriter): void {
  rewriteTag(tag, rewrite, false);
}

/** Visits each URL in attributes and styles; a returned string replaces it. Text and code are untouched. */
export function rewriteUrls(html: string, rewrite: UrlRewriter): string {
  return rewriteLinkingTags(html, (tag) => rewriteTagUrls(tag, rewrite));
}
