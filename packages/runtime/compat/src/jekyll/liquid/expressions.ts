import type { Evaluate, Filter } from './scope.ts';
import {
  BLANK,
  type Calendar,
  compare,
  contains,
  EMPTY,
  equals,
  isTruthy,
  lookUp,
  toInteger,
  WholeFloat,
  wholeOf,
} from './values.ts';

const ENCLOSED = String.raw`"[^"]*"|'[^']*'|\[[^[\]]*\]|\([^()]*\.\.[^()]*\)`;
/** One value. Ruby's Liquid picks these out and passes over whatever stands between them, and sites rely on that. */
export const FRAGMENT: string = String.raw`(?:"[^"]*"|'[^']*'|(?:${ENCLOSED}|[^\s,|'"])+)`;
const FIRST = new RegExp(FRAGMENT);
const FILTERS = /(?:"[^"]*"|'[^']*'|[^|])+/g;
const ARGUMENTS = new RegExp(String.raw`[:,]\s*(?:(\w+)\s*:\s*)?(${FRAGMENT})`, 'g');
const WORDS = new RegExp(String.raw`[=!<>]+|(?:${ENCLOSED}|[^\s,|'"=!<>])+|\|`, 'g');
const LITERALS = new Map<string, unknown>(
  Object.entries({ '': null, nil: null, null: null, true: true, false: false, empty: EMPTY, blank: BLANK }),
);

const OPERATORS = new Map<string, (left: unknown, right: unknown, host: Calendar) => boolean>([
  ['==', equals],
  ['!=', (left, right, host) => !equals(left, right, host)],
  ['<>', (left, right, host) => !equals(left, right, host)],
  ['<', (left, right, host) => compare(left, right, host) < 0],
  ['>', (left, right, host) => compare(left, right, host) > 0],
  ['<=', (left, right, host) => compare(left, right, host) <= 0],
  ['>=', (left, right, host) => compare(left, right, host) >= 0],
  ['contains', contains],
]);

function compilePath<Host>(markup: string): Evaluate<Host> {
  const [first = '', ...rest] = markup.match(/\[(?:[^[\]]|\[[^[\]]*\])+\]|[\w-]+\??/g) ?? [];
  const inBrackets = (part: string): Evaluate<Host> | undefined =>
    part.startsWith('[') ? compileValue(part.slice(1, -1)) : undefined;
  const name = inBrackets(first);
  const start: Evaluate<Host> = (scope) => scope.get(name ? String(name(scope)) : first);
  return rest.reduce((owner: Evaluate<Host>, part): Evaluate<Host> => {
    const key = inBrackets(part);
    return (scope) => lookUp(owner(scope), key ? key(scope) : part, scope.host, !key);
  }, start);
}

/** A literal, a range or a variable. */
export function compileValue<Host>(typed: string): Evaluate<Host> {
  const markup = typed.trim();
  const constant = (value: unknown) => () => value;
  if (LITERALS.has(markup)) return constant(LITERALS.get(markup));
  if (/^(["']).*\1$/s.test(markup)) return constant(markup.slice(1, -1));
  if (/^-?\d+\.0*$/.test(markup)) return constant(new WholeFloat(Number(markup)));
  if (/^-?\d+(?:\.\d+)?$/.test(markup)) return constant(Number(markup));
  const [from, to] = (/^\((.+)\.\.(.+)\)$/.exec(markup)?.slice(1) ?? []).map(compileValue<Host>);
  if (!from || !to) return compilePath(markup);
  return (scope) => {
    const first = toInteger(from(scope));
    const length = Math.max(0, toInteger(to(scope)) - first + 1);
    scope.spend(length);
    return Array.from({ length }, (_item, index) => first + index);
  };
}

/** A value with its filters. Named arguments come last, as one object. */
export function compileOutput<Host>(
  markup: string,
  filterNamed: (name: string) => Filter<Host> | undefined,
): Evaluate<Host> {
  const first = FIRST.exec(markup);
  if (!first) return () => undefined;
  const rest = markup.slice(first.index + first[0].length);
  const calls = rest.includes('|') ? (rest.slice(rest.indexOf('|')).match(FILTERS) ?? []) : [];
  return calls.reduce((input: Evaluate<Host>, call): Evaluate<Host> => {
    const name = /\w+/.exec(call)?.[0];
    const filter = name && filterNamed(name);
    if (!filter) return input;
    const args: Evaluate<Host>[] = [];
    const named: [string, Evaluate<Host>][] = [];
    for (const [, key, value = ''] of call.matchAll(ARGUMENTS)) {
      if (key) named.push([key, compileValue(value)]);
      else args.push(compileValue(value));
    }
    if (named.length > 0)
      args.push((scope) => Object.fromEntries(named.map(([key, of]) => [key, of(scope)])));
    return (scope) => filter(scope, wholeOf(input(scope), scope.host), ...args.map((arg) => arg(scope)));
  }, compileValue(first[0]));
}

function compileComparison<Host>([first = '', operator = '', second = '']: string[]): Evaluate<Host> {
  const [left, right] = [compileValue<Host>(first), compileValue<Host>(second)];
  const test = OPERATORS.get(operator);
  return test ? (scope) => test(left(scope), right(scope), scope.host) : (scope) => isTruthy(left(scope));
}

function compileWords<Host>(words: string[]): Evaluate<Host> {
  const at = words.findIndex((word) => word === 'and' || word === 'or');
  if (at === -1) return compileComparison(words);
  const [left, right] = [
    compileComparison<Host>(words.slice(0, at)),
    compileWords<Host>(words.slice(at + 1)),
  ];
  return words[at] === 'and'
    ? (scope) => left(scope) && right(scope)
    : (scope) => left(scope) || right(scope);
}

/** `and` and `or` group from the right, and have no precedence. */
export const compileCondition = <Host>(markup: string): Evaluate<Host> =>
  compileWords(markup.match(WORDS) ?? []);
