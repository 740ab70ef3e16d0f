import type { Reading } from './reading.ts';

/** Each construct has one of these in it. They start with rare characters, which keeps the search quick. */
const SIGNS = new RegExp(
  [
    String.raw`\$\$|\$[^$\n]+\n?[^$\n]*\$|\\[([:b]`,
    String.raw`!!!|\?\?\?|===[!+]* +["']|:::|///|\*\[|\^\[|8<|<<<|!\[\[|@include|@theme/|<Tab`,
    String.raw`\{(?:\{ ?[<%#]|[:#.]| [#.])|[)\]*_\x60>]\{ ?[\w-]+[=-]`,
    String.raw`:(?<=(?:^|\n)[ \t>]*:)[ \t:]|:(?:material|fontawesome|octicons|simple|lucide)-`,
    String.raw`~[\d$]|~(?<=[^\s~]~)[^\s~/]| markdown[=>\s][^<>\n]*>| markdown>`,
    String.raw`(?:\x60\x60\x60|~~~) ?[\w+#-]*(?:[ :]+\S|[{[=])|\x60\x60\x60math|\[!code |highlight-(?:next|start)`,
    String.raw`[*~][\u2e80-\ud8bf\uff00-\uffef]|[*~](?<=[\u2e80-\udfff\uff00-\uffef].)`,
  ].join('|'),
);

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
  return SIGNS.test(body);
}
