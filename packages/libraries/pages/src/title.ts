import { htmlToText } from '@millrace/text';
import type { Heading } from './page.ts';

const LIQUID_TAG = /\{%[^%]*%\}/g;

function opensPage({ depth }: Heading, html: string): boolean {
  const start = html.search(new RegExp(`<h${depth}[\\s>]`, 'i'));
  return start <= 0 || htmlToText(html.slice(0, start).replace(LIQUID_TAG, '')) === '';
}

/** The heading that has no words before it, else the first of level 1. Any other names only its section. */
export function titleAmong(headings: Heading[], html: string): string | undefined {
  const first = headings.find(({ text }) => text);
  if (!first || first.depth === 1 || opensPage(first, html)) return first?.text;
  return headings.find(({ depth, text }) => depth === 1 && text)?.text;
}

/** `getting-started` → `Getting started`. */
export function titleOfName(name: string): string {
  return (name.replace(/[-_]+/g, ' ').trim() || name).replace(/^./u, (first) => first.toUpperCase());
}
