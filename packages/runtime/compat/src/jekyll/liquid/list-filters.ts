import { compileCondition } from './expressions.ts';
import type { Filter, Scope } from './scope.ts';
import {
  BLANK,
  compare,
  Drop,
  EMPTY,
  isEmpty,
  isHash,
  isNil,
  lookUp,
  plain,
  toInteger,
  toText,
} from './values.ts';

const flat = (input: unknown): unknown[] => (isNil(input) ? [] : [input].flat(20));

/** Jekyll's filters go through a table's values, and leave alone what is no list. */
function onItems(
  change: (scope: Scope, items: unknown[], first: unknown, second: unknown) => unknown,
): Filter<unknown> {
  return (scope, input, first, second) => {
    const items = isHash(input) ? Object.values(input) : input;
    return Array.isArray(items) ? change(scope, items, first, second) : input;
  };
}

function propertyOf({ host }: Scope, item: unknown, path: unknown): unknown {
  const value = String(path)
    .split('.')
    .reduce((owner, key) => lookUp(owner, key, host), item);
  return typeof value === 'string' && /^\s*-?(?:\d+\.?\d*|\.\d+)\s*$/.test(value)
    ? Number(value)
    : plain(value);
}

function having(scope: Scope, key: unknown, wanted: unknown): (item: unknown) => boolean {
  const target = toText(wanted, scope.host);
  return (item) => {
    const value = String(key)
      .split('.')
      .reduce((owner, name) => lookUp(owner, name, scope.host), item);
    if (isNil(wanted)) return isNil(value);
    if (wanted === EMPTY || wanted === BLANK) return isNil(value) || isEmpty(value);
    return flat(value).some((each) => toText(each, scope.host) === target);
  };
}

function passing(scope: Scope, name: unknown, condition: unknown): (item: unknown) => unknown {
  const test = compileCondition(String(condition));
  return (item) => scope.with({ [String(name)]: item }, () => test(scope));
}

function sortedBy(
  { host }: Scope,
  items: unknown[],
  keyOf: (item: unknown) => unknown,
  nils: number,
): unknown[] {
  const order = (a: unknown, b: unknown): number => {
    if (isNil(a) || isNil(b)) return (Number(isNil(a)) - Number(isNil(b))) * nils;
    const difference = compare(a, b, host);
    return Number.isNaN(difference) ? compare(toText(a, host), toText(b, host), host) : difference;
  };
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => order(a.key, b.key))
    .map(({ item }) => item);
}

export function groupsOf(items: unknown[], nameOf: (item: unknown) => unknown): unknown[] {
  const groups = new Map<string, { name: unknown; items: unknown[]; size: number }>();
  for (const item of items) {
    const name = nameOf(item);
    const key = JSON.stringify(name);
    const group = groups.get(key) ?? { name, items: [], size: 0 };
    group.size = group.items.push(item);
    groups.set(key, group);
  }
  return [...groups.values()];
}

const onArray =
  (change: (items: unknown[], argument: unknown) => unknown): Filter<unknown> =>
  (_scope, input, argument) =>
    Array.isArray(input) ? change(input, argument) : input;

export const LIST_FILTERS: Record<string, Filter<unknown>> = {
  first: ({ host }, input) => lookUp(input, 'first', host, true),
  last: ({ host }, input) => lookUp(input, 'last', host, true),
  join: ({ host }, input, glue = ' ') =>
    flat(input)
      .map((item) => toText(item, host))
      .join(toText(glue, host)),
  reverse: (_scope, input) => flat(input).reverse(),
  concat: (_scope, input, more) => [...flat(input), ...(Array.isArray(more) ? more : [])],
  map: ({ host }, input, key) => flat(input).map((item) => lookUp(item, key, host)),
  compact: ({ host }, input, key) =>
    flat(input).filter((item) => !isNil(key ? lookUp(item, key, host) : item)),
  uniq({ host }, input, key) {
    const seen = new Set<unknown>();
    return flat(input).filter((item) => {
      const value = key ? lookUp(item, key, host) : item;
      const identity = value instanceof Drop ? value : `${typeof value} ${toText(value, host)}`;
      return !seen.has(identity) && seen.add(identity);
    });
  },
  sort(scope, input, key, nils) {
    const items = isHash(input) ? Object.entries(input) : Array.isArray(input) ? input : flat(input);
    const ownKey = (item: unknown): unknown => (item instanceof Drop ? item.get('date', scope.host) : item);
    return sortedBy(
      scope,
      items,
      key ? (item) => propertyOf(scope, item, key) : ownKey,
      nils === 'last' ? 1 : -1,
    );
  },
  sort_natural(scope, input, key) {
    const keyOf = (item: unknown): unknown => {
      const value = key ? lookUp(item, key, scope.host) : item;
      return isNil(value) ? value : toText(value, scope.host).toLowerCase();
    };
    return sortedBy(scope, flat(input), keyOf, 1);
  },
  where: onItems((scope, items, key, value) => items.filter(having(scope, key, value))),
  find: onItems((scope, items, key, value) => items.find(having(scope, key, value))),
  where_exp: onItems((scope, items, name, test) => items.filter(passing(scope, name, test))),
  find_exp: onItems((scope, items, name, test) => items.find(passing(scope, name, test))),
  group_by: onItems((scope, items, key) =>
    groupsOf(items, (item) => toText(propertyOf(scope, item, key), scope.host)),
  ),
  push: onArray((items, item) => [...items, item]),
  unshift: onArray((items, item) => [item, ...items]),
  pop: onArray((items, count) => items.slice(0, Math.max(0, items.length - toInteger(count ?? 1)))),
  shift: onArray((items, count) => items.slice(toInteger(count ?? 1))),
  // Builds are reproducible, so the sample is always the same one.
  sample: onArray((items, count) => (toInteger(count) > 1 ? items.slice(0, toInteger(count)) : items[0])),
  array_to_sentence_string({ host }, input, connector = 'and') {
    const words = flat(input).map((item) => toText(item, host));
    if (words.length < 3) return words.join(` ${connector} `);
    return `${words.slice(0, -1).join(', ')}, ${connector} ${words.at(-1)}`;
  },
};
