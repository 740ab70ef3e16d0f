import { escapeHtml } from '@millrace/core';
import type { Syntax } from './dialects.ts';
import { escapeText } from './escape-text.ts';
import { gemoji } from './libraries.ts';

const EMOJI = /:(?<![\w:/]:)[a-z\d_+-]+:(?::[a-z\d_+-]+:)*(?![\w:/])/g;
const NOT_PROSE =
  /(<(pre|code|kbd|samp|script|style|textarea|abbr|svg|math)[\s>][\s\S]*?(?:<\/\2>|$)|<(?:span|div) class="math [^<]*|<!--[\s\S]*?(?:-->|$)|<(?:[^<>"]|"[^"]*"|<!--\/?component \d+-->)*>|\b(?:https?:\/\/|www\.)[^\s<]+|&#?\w+;)|[^<&]+?(?=[<&]|\b(?:https?:\/\/|www\.)|$)/gi;
const BLOCK_EDGE = /^<\/?(?:p|li|t[dh]|h[1-6]|d[dt]|div|br|summary|figcaption)\b/i;

/** Korean has spaces between its words, and so is not here. */
const UNSPACED = String.raw`[\u3001-\u30ff\u3400-\u9fff\uf900-\ufaff\uff01-\uff9f]`;
const INLINE = '(?:a|em|strong|code|del|mark)';
const UNSPACED_BREAK = new RegExp(
  String.raw`(<(pre|script|style|textarea)[\s>][\s\S]*?(?:</\2|$))|\n(?=(?:<${INLINE}\b[^<>]*>)*${UNSPACED})(?<=${UNSPACED}(?:</${INLINE}>)*\n)`,
  'g',
);
const HAS_UNSPACED = new RegExp(UNSPACED);

function emojiOf(typed: string, name: string): string {
  const { nameToEmoji } = gemoji();
  return Object.hasOwn(nameToEmoji, name) ? (nameToEmoji[name] as string) : typed;
}

const withEmoji = (text: string): string => text.replace(EMOJI, (run) => run.replace(/:([^:]+):/g, emojiOf));

const EMOJI_HERE = new RegExp(EMOJI.source, 'y');

/** Going from colon to colon is three times as fast as letting the pattern search. */
function namesEmoji(html: string): boolean {
  for (let at = html.indexOf(':'); at !== -1; at = html.indexOf(':', at + 1)) {
    EMOJI_HERE.lastIndex = at;
    const run = EMOJI_HERE.exec(html)?.[0];
    if (!run) continue;
    if (withEmoji(run) !== run) return true;
    at += run.length - 1;
  }
  return false;
}

function withSmartPunctuation(text: string, before: string): string {
  return text.replace(/["']|(?<!-)-{2,3}(?!-)|\.\.\./g, (sign, at: number) => {
    if (sign.length > 1) return { '--': '–', '---': '—' }[sign] ?? '…';
    const opens =
      /[\s([{“‘"'/–—-]/.test(text[at - 1] ?? before) &&
      !/^(?:\s(?!\.)|[,.;:!?)](?:\s|$)|\d\ds)/.test(text.slice(at + 1, at + 4));
    return sign === '"' ? (opens ? '“' : '”') : opens ? '‘' : '’';
  });
}

function abbreviator(abbreviations: ReadonlyMap<string, string>): (text: string) => string {
  const meanings = new Map([...abbreviations].map(([short, meaning]) => [escapeText(short), meaning]));
  const words = [...meanings.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const letter = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{N}_]`;
  const pattern = new RegExp(`(?<!${letter})(?:${words.join('|')})(?!${letter})`, 'gu');
  return (text) =>
    text.replace(pattern, (word) => `<abbr title="${escapeHtml(meanings.get(word) ?? '')}">${word}</abbr>`);
}

/** Emoji, curly quotes, abbreviations and the breaks of scripts without spaces, in the prose of some HTML. */
export function polish(html: string, syntax: Syntax, abbreviations?: ReadonlyMap<string, string>): string {
  const joined = !syntax.isPure && HAS_UNSPACED.test(html) ? html.replace(UNSPACED_BREAK, '$1') : html;
  const hasEmoji = syntax.emoji && namesEmoji(joined);
  const abbreviate = abbreviations?.size ? abbreviator(abbreviations) : undefined;
  if (!hasEmoji && !abbreviate && !syntax.smartPunctuation) return joined;
  let before = ' ';
  return joined.replace(NOT_PROSE, (part, other?: string) => {
    if (other) {
      if (BLOCK_EDGE.test(part)) before = ' ';
      else if (!/^<[^<]*>$/.test(part)) before = part === '&nbsp;' ? ' ' : 'a';
      return part;
    }
    let text = hasEmoji ? withEmoji(part) : part;
    if (syntax.smartPunctuation) text = withSmartPunctuation(text, before);
    before = part.at(-1) ?? before;
    return abbreviate?.(text) ?? text;
  });
}
