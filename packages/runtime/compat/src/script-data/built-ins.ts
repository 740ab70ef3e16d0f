import { posix } from 'node:path';
import { Formula, isScalar, isTable, Unknown } from './values.ts';

/** Stands for a call that is not one of those below. */
export const NOT_BUILT_IN = Symbol('not built in');

const TEXT_METHODS = new Set(
  'toLowerCase toUpperCase trim slice substring startsWith endsWith includes indexOf split replace replaceAll charAt concat toString'.split(
    ' ',
  ),
);
const LIST_METHODS = new Set('concat slice flat at toReversed'.split(' '));
const SCALAR_LIST_METHODS = new Set('join includes indexOf'.split(' '));

const invoke = (target: unknown, name: string, args: unknown[]): unknown =>
  Reflect.apply((target as Record<string, () => unknown>)[name] as () => unknown, target, args);

/** The methods of text and lists that only reshape data. `apply` works out a function that is given to one. */
export function methodOf(
  target: unknown,
  name: string,
  args: unknown[],
  apply: (formula: unknown, args: unknown[]) => unknown,
): unknown {
  if (typeof target === 'string' && TEXT_METHODS.has(name) && args.every(isScalar))
    return invoke(target, name, args);
  if (typeof target === 'number' && name === 'toString') return String(target);
  if (!Array.isArray(target)) return NOT_BUILT_IN;
  if (name === 'reverse') return target.toReversed();
  if (LIST_METHODS.has(name)) return invoke(target, name, name === 'flat' ? [] : args);
  if (SCALAR_LIST_METHODS.has(name) && [...target, ...args].every(isScalar))
    return invoke(target, name, args);
  const [given] = args;
  if (!(given instanceof Formula || (given instanceof Unknown && given.name === 'Boolean')))
    return NOT_BUILT_IN;
  const results = target.map((item, index) =>
    given instanceof Formula ? apply(given, [item, index]) : item,
  );
  if (name === 'map') return results;
  if (name === 'flatMap') return results.flat();
  if (given instanceof Formula && results.some((result) => result instanceof Unknown)) return NOT_BUILT_IN;
  if (name === 'filter') return target.filter((_, index) => results[index]);
  if (name === 'find') return target.find((_, index) => results[index]);
  return name === 'some' ? results.some(Boolean) : NOT_BUILT_IN;
}

/** Functions of the language and of packages whose result is known without them. Paths start at the project. */
export function functionOf(name: string, args: unknown[]): unknown {
  const [first] = args;
  const last = name.replace(/^.*\./, '');
  // By custom these only give types to a configuration, or add plugins to it.
  if (/^(?:(?:define|extend|create|wrap)\w*Config\w*|with[A-Z]\w*|freeze)$/.test(last)) return first;
  if (name === 'Object.assign' && args.every(isTable))
    return Object.fromEntries(args.flatMap(Object.entries));
  if (/^Object\.(?:keys|values|entries)$/.test(name) && isTable(first)) return invoke(Object, last, [first]);
  if (
    name === 'Object.fromEntries' &&
    Array.isArray(first) &&
    first.every((pair) => typeof pair?.[0] === 'string')
  )
    return Object.fromEntries(first);
  if (first instanceof Unknown || first instanceof Formula) return NOT_BUILT_IN;
  if (name === 'Array.isArray') return Array.isArray(first);
  if (name === 'Boolean') return Boolean(first);
  if (!args.every(isScalar)) return NOT_BUILT_IN;
  if (name === 'String') return String(first);
  if (name === 'Number') return Number(first);
  if (/^(?:path\.)?(?:join|resolve)$/.test(name)) return posix.join(...args.map(String));
  return NOT_BUILT_IN;
}

const OPERATORS: Record<string, (a: number, b: number) => unknown> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

export function operate(operator: string, a: unknown, b: unknown): unknown {
  const isSame = operator.length === 3 ? a === b : (a ?? null) === (b ?? null);
  if (/^[=!]==?$/.test(operator)) return isSame === operator.startsWith('=');
  const compute = isScalar(a) && isScalar(b) && OPERATORS[operator];
  return compute ? compute(a as number, b as number) : NOT_BUILT_IN;
}
