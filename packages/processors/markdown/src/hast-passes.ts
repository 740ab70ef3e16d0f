import type { Element, Nodes, Parents, Root } from 'hast';
import type { Syntax } from './dialects.ts';
import { escapeText } from './escape-text.ts';
import { HeadingIds, OWN_ID } from './heading-ids.ts';
import { wordsForId } from './headings.ts';
import type { StandIns } from './syntax/stand-ins.ts';

function elementsIn(parent: Parents, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}

/** As HTML, with no tags but those of code. */
function wordsOf(node: Nodes, standIns: StandIns): string {
  if (node.type === 'text') return escapeText(standIns.asWords(node.value));
  if (node.type !== 'element' || node.properties.dataFootnoteRef) return '';
  const words = node.children.map((child) => wordsOf(child, standIns)).join('');
  return node.tagName === 'code' ? `<code>${words}</code>` : words;
}

/** Plugins that link to headings need the ids in the tree; plugins that read code need it as typed. */
export function prepareForPlugins(tree: Root, syntax: Syntax, standIns: StandIns): void {
  const elements = elementsIn(tree);
  for (const code of elements.filter(({ tagName }) => tagName === 'code')) {
    for (const child of code.children) if (child.type === 'text') child.value = standIns.asTyped(child.value);
  }
  const headings = elements.filter(({ tagName }) => /^h[1-6]$/.test(tagName));
  const ids = new HeadingIds(syntax.idStyle, syntax.idPrefix);
  for (const { children, properties } of headings) {
    const last = children.at(-1);
    const own = last?.type === 'text' && !properties.id ? OWN_ID.exec(last.value) : null;
    if (own && last?.type === 'text') {
      last.value = last.value.slice(0, own.index).trimEnd();
      properties.id = own[1];
    }
    const given = last?.type === 'text' ? standIns.pieceOf(last.value.slice(-4))?.attributes : undefined;
    if (given?.of === 'parent') properties.id ??= given.values.id;
    if (properties.id) ids.reserve(String(properties.id));
  }
  for (const heading of syntax.headingIds ? headings : []) {
    heading.properties.id ??= ids.next(wordsForId(wordsOf(heading, standIns).trim(), syntax));
  }
}

/** Spells text and table alignment as satteri does, so that adding a plugin changes only what it means to. */
export function spellAsSatteri(tree: Root): void {
  for (const parent of [tree, ...elementsIn(tree)]) {
    if (parent.type === 'element') {
      const { tagName, properties } = parent;
      if (tagName === 'script' || tagName === 'style') continue;
      if (/^t[dh]$/.test(tagName) && properties.align && !properties.style) {
        properties.style = `text-align: ${properties.align}`;
        properties.align = undefined;
      }
    }
    for (const child of parent.children) {
      if (child.type === 'text') Object.assign(child, { type: 'raw', value: escapeText(child.value) });
    }
  }
}
