import { createRequire } from 'node:module';
import type * as Tokenizer from '@csstools/css-tokenizer';

const require = createRequire(import.meta.url);

export interface CssToken {
  /** As in the CSS Syntax standard: `ident-token`, `comment` and so on. */
  type: string;
  text: string;
  offset: number;
}

/** A rule, a declaration, or whatever else stands between semicolons and braces. */
export interface Statement {
  /** All before its block or semicolon, without the white space at either end. */
  head: CssToken[];
  /** What its block holds. */
  children?: Statement[];
  /** Its semicolon or closing brace. */
  end?: CssToken;
}

export interface Fault {
  message: string;
  offset: number;
  /** Whether it is certain that browsers lose rules by it. */
  losesRules?: boolean;
}

const CLOSERS: Record<string, string> = {
  'function-token': ')',
  '(-token': ')',
  '[-token': ']',
  '{-token': '}',
};

export const isSpace = ({ type }: CssToken): boolean => type === 'whitespace-token';
export const isBlank = (token: CssToken): boolean => isSpace(token) || token.type === 'comment';
export const textOf = (tokens: CssToken[]): string => tokens.map(({ text }) => text).join('');

/** The index just past the token at `from`, and past all that it encloses. An open bracket gives Infinity. */
export function endOfGroup(tokens: CssToken[], from: number): number {
  const awaited: string[] = [];
  for (let at = from; at < tokens.length; at++) {
    const { type, text } = tokens[at] as CssToken;
    const closer = CLOSERS[type];
    if (closer) awaited.push(closer);
    else if (text === awaited.at(-1)) awaited.pop();
    if (awaited.length === 0) return at + 1;
  }
  return Number.POSITIVE_INFINITY;
}

function tokenize(css: string, faults: Fault[]): CssToken[] {
  const { tokenize } = require('@csstools/css-tokenizer') as typeof Tokenizer;
  const onParseError = ({ message, sourceStart }: Tokenizer.ParseError): void => {
    faults.push({ message, offset: sourceStart });
  };
  return tokenize({ css }, { onParseError })
    .slice(0, -1)
    .map(([type, text, offset]) => ({ type, text, offset }));
}

/** No selector, however new, has two dots in a row. */
function checkSelector(head: CssToken[], faults: Fault[]): void {
  const dot = head.find(({ text }, at) => text === '.' && head[at + 1]?.text === '.');
  if (dot)
    faults.push({ message: 'A class name is missing after ".".', offset: dot.offset, losesRules: true });
}

/** Finds only the outline of a stylesheet. It knows no property, selector or at-rule, so none is too new. */
export function parseStatements(css: string): { statements: Statement[]; faults: Fault[] } {
  const faults: Fault[] = [];
  const tokens = tokenize(css, faults);
  const statements: Statement[] = [];
  const open: Statement[] = [];
  for (let at = 0; at < tokens.length; ) {
    const first = tokens[at] as CssToken;
    const siblings = open.at(-1)?.children ?? statements;
    if (isBlank(first) || first.text === '}') {
      if (first.type === 'comment') siblings.push({ head: [first] });
      else if (first.text === '}' && open.length > 0) (open.pop() as Statement).end = first;
      else if (first.text === '}') faults.push({ message: 'Unexpected }.', offset: first.offset });
      at++;
      continue;
    }
    const from = at;
    // The value of a custom property may hold braces.
    const stops = open.length > 0 && first.text.startsWith('--') ? [';', '}'] : [';', '}', '{'];
    while (at < tokens.length && !stops.includes((tokens[at] as CssToken).text)) at = endOfGroup(tokens, at);
    if (at > tokens.length) faults.push({ message: 'Unclosed bracket.', offset: first.offset });
    const head = tokens.slice(from, at);
    while (head.length > 0 && isSpace(head.at(-1) as CssToken)) head.pop();
    const statement: Statement = { head };
    siblings.push(statement);
    if (tokens[at]?.text === ';') statement.end = tokens[at++];
    else if (tokens[at]?.text === '{') {
      if (head.length === 0) head.push({ ...first, text: '' });
      if (first.type !== 'at-keyword-token') checkSelector(head, faults);
      statement.children = [];
      open.push(statement);
      at++;
    }
  }
  for (const { head, children = [] } of open) {
    const { type, offset } = head[0] as CssToken;
    // Browsers close a block at the end of the file, but by then it has swallowed the rules after it.
    const losesRules = type !== 'at-keyword-token' && children.some((child) => child.children && child.end);
    faults.push({ message: 'Unclosed block.', offset, losesRules });
  }
  return { statements, faults };
}
