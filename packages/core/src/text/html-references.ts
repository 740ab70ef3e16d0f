import { CSS, MAY_HOLD_URL, type Syntax, syntaxOf } from './attribute-urls.ts';
import { escapeHtml, unescapeHtml } from './html.ts';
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

const LONE_HREF = /^ href="([^"]*)"$/;

/** Visits the attributes that may hold addresses. Of two with one name, browsers read only the first. */
function visitAttributes(tag: Tag, visit: (attribute: Attribute, syntax: Syntax) => void): void {
  const text = tag.attributes;
  if (!MAY_HOLD_URL.test(text)) return;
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
    visitAttributes(tag, ({ name, value, valueStart }, syntax) => {
      const [from, offsetOf] = [inside + valueStart, offsetsIn(value)];
      for (const { url, kind, start, end } of syntax.find(unescapeHtml(value, 'attribute')))
        found.push({
          url,
          kind,
          start: from + offsetOf(start),
          end: from + offsetOf(end),
          tag,
          attribute: name,
        });
    });
    if (!holdsCss(tag)) return;
    const from = inside + tag.attributes.length + '>'.length;
    for (const { url, kind, start, end } of CSS.find(tag.text))
      found.push({ url, kind, start: from + start, end: from + end, tag, attribute: '' });
  });
  return found;
}

function rewriteAttributes(
  tag: Tag,
  rewritten: (text: string, syntax: Syntax, name: string) => string,
): void {
  const old = tag.attributes;
  const changes = new Map<Attribute, string>();
  visitAttributes(tag, (attribute, syntax) => {
    const value = unescapeHtml(attribute.value, 'attribute');
    const result = rewritten(value, syntax, attribute.name);
    if (result !== value) changes.set(attribute, result);
  });
  if (changes.size === 0) return;
  // The visitor has changed the tag itself, so the offsets are out of date.
  if (tag.attributes !== old) {
    for (const [{ name }, value] of changes) tag.set(name, value);
    return;
  }
  let [result, copied] = ['', 0];
  for (const [{ name, start, end }, value] of changes) {
    result += `${old.slice(copied, start)}${name}="${escapeHtml(value)}"`;
    copied = end;
  }
  tag.attributes = result + old.slice(copied);
}

/** Visits all that `findReferences` finds in one tag, the `possible` addresses too. */
export function rewriteTagReferences(tag: Tag, rewrite: UrlRewriter): void {
  // Most links are this plain, and every page is read for them twice.
  const href = tag.name === 'a' ? LONE_HREF.exec(tag.attributes)?.[1] : undefined;
  if (href !== undefined) {
    const url = unescapeHtml(href, 'attribute').trim();
    const result = url && (rewrite(url, tag, 'href', 'link') ?? url);
    if (result !== url) tag.set('href', result);
    return;
  }
  const rewritten = (text: string, { find, spell }: Syntax, attribute: string): string =>
    replaceReferences(text, find(text), ({ url, kind }) => rewrite(url, tag, attribute, kind), spell);
  rewriteAttributes(tag, rewritten);
  if (holdsCss(tag)) tag.text = rewritten(tag.text, CSS, '');
}

/** Visits each URL of one tag: in its attributes, and for a `<style>` in its text. */
export function rewriteTagUrls(tag: Tag, rewrite: UrlRewriter): void {
  rewriteTagReferences(tag, (url, _tag, attribute, kind) =>
    kind === 'possible' ? undefined : rewrite(url, tag, attribute, kind),
  );
}

/** Visits each URL in attributes and styles; a returned string replaces it. Text and code are untouched. */
export function rewriteUrls(html: string, rewrite: UrlRewriter): string {
  return rewriteLinkingTags(html, (tag) => rewriteTagUrls(tag, rewrite));
}
