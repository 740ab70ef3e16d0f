import { escapeText } from '../escape-text.ts';
import { satteri } from '../libraries.ts';

const HAS_MARKS = /[*_`[]|&#?\w+;/;
/** Unicode keeps this character out of all text. */
const LESS_THAN = '\uFDD0';

/** Hugo reads a caption as Markdown, and people credit a photo with a link. Tags in it stay text. */
export function captionToHtml(typed: string): string {
  if (!HAS_MARKS.test(typed)) return escapeText(typed);
  // The first word keeps "1. Overview" from being a list.
  const line = `A ${typed.replace(/\s+/g, ' ').replaceAll('<', LESS_THAN)}`;
  const { html } = satteri().markdownToHtml(line, { features: { gfm: false, frontmatter: false } });
  return html.trimEnd().slice('<p>A '.length, -'</p>'.length).replaceAll(LESS_THAN, '&lt;');
}
