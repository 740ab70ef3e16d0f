import { unescapeHtml } from '@millrace/core';
import { unquoted } from './source.ts';

const PLAIN_TAGS =
  /<\/?(?:a|b|big|center|code|del|div|em|font|h[1-6]|i|mark|p|s|small|span|strong|sub|sup|u)(?:\s[^<>]*)?>/g;
const STYLE_TAGS = /^<\/?(?:b|i|u|s|em|strong|del)>$/;
const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60]|\p{Emoji_Presentation}/u;
const WIDEST = 260;

/** Close enough for the usual sans-serif fonts, at 13 pixels. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    width += WIDE.test(character)
      ? 13
      : /[A-Zmw@%]/.test(character)
        ? 9.5
        : /[ijlft.,:;'|! ]/.test(character)
          ? 4.2
          : 7.4;
  }
  return width;
}

function wrap(line: string): string[] {
  const lines = [''];
  for (const word of line.split(' ')) {
    const last = lines.pop() as string;
    if (last && widthOf(`${last} ${word}`) > WIDEST) lines.push(last, word);
    else lines.push(last ? `${last} ${word}` : word);
  }
  return lines;
}

/** Mermaid writes `#quot;` and `#35;` for HTML's entities. */
function decode(text: string): string {
  return unescapeHtml(
    text.replace(/(?<!&)#(\w+);/g, (_all, name: string) => (/^\d/.test(name) ? `&#${name};` : `&${name};`)),
  );
}

function typedLines(typed: string): string[] {
  const text = unquoted(typed).replace(/^`(.*)`$/s, (_all, markdown: string) =>
    markdown.replace(/\*\*(.+?)\*\*/g, '<b>$1</b>').replace(/(?<!\w)([*_])(.+?)\1(?!\w)/g, '<i>$2</i>'),
  );
  return text.split(/<\/?br\s*\/?>|\\n|\n/i).map((line) => line.trim());
}

/** A label as lines of plain text. What is not a tag for styling text stays as it was typed. */
export function linesOf(typed: string): string[] {
  return typedLines(typed).flatMap((line) => wrap(decode(line.replace(PLAIN_TAGS, ''))));
}

/** These mean something to the library's parsers, so they pass through it as characters that mean nothing. */
const MARKS = '"&\'()*/:;<>[\\]{|}~%,$#=^-. ';

export const shield = (text: string, marks = /["&'()*/:;<>[\\\]{|}~%,$#=^]/g): string =>
  text.replace(/\s/g, ' ').replace(marks, (mark) => String.fromCharCode(0xfdd0 + MARKS.indexOf(mark)));

/** For where the library takes one word. */
export const shieldWord = (text: string): string => shield(shield(text), /[-. ]/g);

export const unshield = (text: string, write: (mark: string) => string): string =>
  text.replace(/[\ufdd0-\ufdef]/g, (mark) => write(MARKS[mark.charCodeAt(0) - 0xfdd0] ?? ''));

/** A label as the library reads it, with its bold and italics. */
export function libraryLabel(typed: string): string {
  const lines = typedLines(typed).flatMap((line) => {
    const parts = line
      .replace(PLAIN_TAGS, (tag) => (STYLE_TAGS.test(tag) ? tag : ''))
      .split(/(<\/?(?:b|i|u|s|em|strong|del)>)/);
    if (parts.length === 1) return wrap(decode(parts[0] as string)).map((each) => shield(each));
    return parts.map((part, index) => (index % 2 ? part : shield(decode(part)))).join('');
  });
  return lines.join('\\n') || '\u200b';
}
