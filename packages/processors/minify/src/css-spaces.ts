import { type CssToken, endOfGroup, isBlank, isSpace, textOf } from './css-parse.ts';

/** The signs after and before which white space means nothing. */
interface Signs {
  after: Set<string>;
  before: Set<string>;
}

const signs = (after: string, before: string): Signs => ({ after: new Set(after), before: new Set(before) });

export const IN_VALUE = signs(',([', ',)]!');
export const IN_SELECTOR = signs(',([>+~', ',)]>+~');
export const IN_CONDITION = signs(',(:', ',)');
/** In a selector's brackets, `+` may be arithmetic and `:` may follow a space that counts. */
const IN_BRACKETS = signs(',([', ',)]');

export const isLicence = ({ type, text }: CssToken): boolean => type === 'comment' && text.startsWith('/*!');

function isNeedless(before: CssToken, after: CssToken, free: Signs): boolean {
  // `var(--a, )` needs its space in older browsers; `u+a` and `-->` would be read as one token.
  if (before.text === ',' && after.text === ')') return false;
  if (/^(?:u\+|-->)$/i.test(before.text + after.text)) return false;
  return before.type === 'function-token' || free.after.has(before.text) || free.before.has(after.text);
}

function shortestGap(before: CssToken, gap: CssToken[]): string {
  // A comment parts two tokens without being a space. An escape such as \31 would swallow a space.
  if (!gap.some(isSpace)) return '/**/';
  return before.text.includes('\\') && !isSpace(gap[0] as CssToken) ? '/**/ ' : ' ';
}

/** The same tokens in the same order, with as little between them as keeps their meaning. */
export function squeeze(tokens: CssToken[], free: Signs): string {
  let text = '';
  let before: CssToken | undefined;
  let gap: CssToken[] = [];
  let bracketsEnd = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as CssToken;
    if (isBlank(token) && !isLicence(token)) {
      gap.push(token);
      continue;
    }
    const isInBrackets = at < bracketsEnd;
    if (before && gap.length > 0 && !isNeedless(before, token, isInBrackets ? IN_BRACKETS : free))
      text += shortestGap(before, gap);
    if (free === IN_SELECTOR && !isInBrackets) bracketsEnd = endOfGroup(tokens, at);
    // A style query compares values by their text, and `expression()` holds a script.
    const end = /^(?:style|expression)\($/i.test(token.text) ? endOfGroup(tokens, at) : at + 1;
    text += textOf(tokens.slice(at, end));
    at = end - 1;
    before = tokens[at];
    gap = [];
  }
  return text;
}
