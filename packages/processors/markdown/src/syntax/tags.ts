import { escapeHtml } from '@millrace/core';
import { json5 } from '../libraries.ts';

/** A shortcode or a tag of JSX, as it was typed. */
export interface CallTag {
  name: string;
  args: Record<string, unknown>;
  positional: unknown[];
  typed: string;
  edge: 'start' | 'end' | 'both';
}

/** Bounds the search for the end of a tag that has none. */
const LONGEST = 20_000;
const SHORTCODE =
  /\{\{[<%]\s*(\/?)\s*([\p{L}_][\p{L}\p{N}_./-]*?)((?:\s(?:"(?:[^"\\]|\\.)*"|`[^`]*`|(?!\{\{|[>%]\}\})[^"`])*?)?)(\/?)\s*[>%]\}\}/suy;
const ARGUMENT = /(?:([\p{L}\p{N}_-]+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|`([^`]*)`|'([^']*)'(?!\S)|(\S+))/gsu;

function plainValue(word: string): unknown {
  if (word === 'true' || word === 'false') return word === 'true';
  return String(Number(word)) === word && word !== 'NaN' ? Number(word) : word;
}

export function parseArguments(text: string): Pick<CallTag, 'args' | 'positional'> {
  const named: [string, unknown][] = [];
  const positional: unknown[] = [];
  for (const [, key, quoted, raw, single, word = ''] of text.matchAll(ARGUMENT)) {
    const value = quoted?.replaceAll('\\"', '"') ?? raw ?? single ?? plainValue(word);
    if (key) named.push([key, value]);
    else positional.push(value);
  }
  return { args: Object.fromEntries(named), positional };
}

export function shortcodeAt(text: string, at: number): CallTag | undefined {
  SHORTCODE.lastIndex = 0;
  const [typed, isEnd, name, written = '', isWhole] = SHORTCODE.exec(text.slice(at, at + LONGEST)) ?? [];
  if (!typed || !name) return undefined;
  return { name, ...parseArguments(written), typed, edge: isEnd ? 'end' : isWhole ? 'both' : 'start' };
}

/** The offset after the brace that closes the one at `at`. */
export function endOfBraces(text: string, at: number): number | undefined {
  const signs = /[{}]|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`|\/\*.*?\*\//gs;
  let depth = 0;
  for (const { 0: sign, index } of text.slice(at, at + LONGEST).matchAll(signs)) {
    if (sign === '{') depth++;
    else if (sign === '}' && --depth === 0) return at + index + 1;
  }
  return undefined;
}

/** An expression is not run. Plain data and the paths of imported files are understood; the rest stays text. */
function dataOf(expression: string, imports?: ReadonlyMap<string, string>): unknown {
  const [, , path] = /^(?:require|useBaseUrl)\((['"])(.*?)\1\)(?:\.default)?$/.exec(expression) ?? [];
  const file = path ?? imports?.get(expression.replace(/\.src$/, ''));
  if (file) return file.replace(/^@site(?:\/static)?/, '');
  if (/^`[^`]*`$/.test(expression)) return expression.slice(1, -1);
  try {
    return json5().parse(expression);
  } catch {
    return expression;
  }
}

const JSX_START = /<(\/?)([a-z][\w.-]*)(?=[\s/>])/iy;
const JSX_PART = /\s*(?:(\/?>)|([\w:@#.-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\{)|([^\s"'<>/]+)))?|(\{))/y;

export function jsxAt(text: string, at: number, imports?: ReadonlyMap<string, string>): CallTag | undefined {
  JSX_START.lastIndex = at;
  const [start, isEnd, name] = JSX_START.exec(text) ?? [];
  if (!start || !name) return undefined;
  const named: [string, unknown][] = [];
  for (let end: number | undefined = at + start.length; end !== undefined && end < at + LONGEST; ) {
    JSX_PART.lastIndex = end;
    const [part, close, key, double, single, brace, word, spread] = JSX_PART.exec(text) ?? [];
    if (!part) break;
    const after: number = end + part.length;
    if (close) {
      const edge = isEnd ? 'end' : close === '/>' ? 'both' : 'start';
      return { name, args: Object.fromEntries(named), positional: [], typed: text.slice(at, after), edge };
    }
    end = brace || spread ? endOfBraces(text, after - 1) : after;
    if (!key || end === undefined) continue;
    const written = double ?? single ?? word;
    // Vue writes an expression as :key="…".
    const expression = brace ? text.slice(after, end - 1) : key.startsWith(':') ? written : undefined;
    named.push([key.replace(/^:/, ''), expression ? dataOf(expression.trim(), imports) : (written ?? true)]);
  }
  return undefined;
}

const VOID = /^(?:area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const HTML_NAMES: Record<string, string> = { className: 'class', htmlFor: 'for' };

function styleOf(rules: object): string {
  const isLength = (key: string): boolean =>
    !/^(?:opacity|flex|zIndex|lineHeight|fontWeight|order)/.test(key);
  return Object.entries(rules)
    .map(([key, value]) => {
      const unit = typeof value === 'number' && isLength(key) ? 'px' : '';
      return `${key.replace(/[A-Z]/g, '-$&').toLowerCase()}:${value}${unit}`;
    })
    .join(';');
}

/** An element of JSX as HTML has it. */
export function htmlOfJsx({ name, args, edge, typed }: CallTag): string {
  if (edge === 'end') return typed;
  const attributes = Object.entries(args).map(([key, value]) => {
    if (value === false || value === null || /^on[A-Z]/.test(key)) return '';
    const text = typeof value === 'object' ? styleOf(value) : String(value);
    // An entity that was typed stays one.
    const written = value === true ? '' : `="${escapeHtml(text).replace(/&amp;(?=#?\w+;)/g, '&')}"`;
    return ` ${Object.hasOwn(HTML_NAMES, key) ? HTML_NAMES[key] : key}${written}`;
  });
  return `<${name}${attributes.join('')}>${edge === 'both' && !VOID.test(name) ? `</${name}>` : ''}`;
}

export const isComponentName = (name: string): boolean =>
  /^[A-Z]/.test(name) && !/^(?:BR|HR|IMG)$/.test(name);
