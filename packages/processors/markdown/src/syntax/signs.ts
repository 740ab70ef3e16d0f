import type { Reading } from './reading.ts';

const IN_PARAGRAPH = String.raw`(?:[^\n~]|\n(?!\n)){0,5000}`;

/**
 * Each construct has one of these texts in it, with surroundings that fit its pattern. Finding a fixed
 * text is many times as fast as trying all patterns at each letter.
 */
const SIGNS = Object.entries({
  $: /\$(?:\$|`[^`]+`\$|[^\s$`][^$`\n]*(?:\n[^$`\n]*)?(?<!\s)\$| (?=[^$\n]*[\\^])[^$`\n]* \$)/y,
  '\\': /\\(?:[(:b]|\[(?![A-Za-z ]+\\\]))/y,
  '{': /\{(?:\{ ?[<%#]|:(?!#?[?}]|\d)| ?\.(?!\.)| #|(?!#[\w-]+\}(?:\n|$)(?<=(?:^|\n)#{1,6} [^\n{]+ \{#[\w-]+\}\n?))#|(?<=[)\]*_`>]\{) ?[\w-]+[=-])/y,
  ':': /:(?:::|(?<=(?:^|\n)[ \t>]*:)[ \t:]|(?:material|fontawesome|octicons|simple|lucide)-)/y,
  // A tilde matters only if another could pair with it, and one after a space closes nothing.
  '~': new RegExp(
    String.raw`~(?=[\d$]|(?<=[^\s~]~)[^\s~/])(?:(?=${IN_PARAGRAPH}~(?!(?<=\s~)\d))|(?<=~${IN_PARAGRAPH}~)(?<!\s~))`,
    'y',
  ),
  '~~~': /(?<![\^/~] *)~{3,} ?[\w+#-]*(?:[ :]+\S|[{[=])/y,
  '```': /```(?:math| ?[\w+#-]*(?:[ :]+\S|[{[=]))/y,
  '!': /!(?:!! ?[^\s!-,./:-@`]|\[\[|(?<=\[!)code )/y,
  '<': /<(?:<<|Tab|(?<=-8<))/y,
  '@': /@(?:include|theme\/)/y,
  '???': /(?<!\w)/y,
  '===': /===[!+]* +["']/y,
  '///': /\/{3} *[a-z][\w-]*[^\S\n]*(?:\||\n|$)/iy,
  '*[': /\*\[[^\]]+\] ?:/y,
  '^[': /\^/y,
  kdown: /(?<= mar)kdown(?:[=\s][^<>\n]*)?(?<!--)>/y,
  'ghlight-': /ghlight-(?:next|start)/y,
});
const CJK = /[\u2e80-\udfff\uff00-\uffef]/;
const CJK_EMPHASIS = /[*~][\u2e80-\ud8bf\uff00-\uffef]|[*~](?<=[\u2e80-\udfff\uff00-\uffef].)/;

function hasSign(body: string): boolean {
  for (const [text, pattern] of SIGNS) {
    for (let at = body.indexOf(text); at !== -1; at = body.indexOf(text, at + 1)) {
      pattern.lastIndex = at;
      if (pattern.test(body)) return true;
    }
  }
  return CJK.test(body) && CJK_EMPHASIS.test(body);
}

const NEED_EVERY_PAGE = [
  'mark',
  'insert',
  'subscript',
  'superscript',
  'keys',
  'breaks',
  'hiddenLines',
  'lineNumbers',
  'lenient',
  'smartPunctuation',
  'wikiLinks',
] as const;

/** Whether a page may hold more than CommonMark and GFM. Most do not, and go straight to the parser. */
export function mayHoldConstructs(body: string, { syntax, readsTags }: Reading): boolean {
  if (readsTags || syntax.append.length > 0 || NEED_EVERY_PAGE.some((name) => syntax[name])) return true;
  return hasSign(body);
}
