import { collatorOf, needsCollating } from '@millrace/text';
import type { Liquid } from 'liquidjs';
import { oneOf } from './arguments.ts';
import { addFilter, type Call, scopeOf } from './call.ts';
import { bare, equals, identityOf, isDate, timeOf } from './compare.ts';
import { evalToken, isTruthy, Tokenizer, toValue, toValueSync, Value } from './library.ts';
import { BLANK, EMPTY, keepFloats } from './literals.ts';
import { toText } from './markup.ts';
import { calculate, isNumber, isNumeric, toNumber } from './numbers.ts';
import { isPlain } from './render-context.ts';

type Reader = (item: unknown) => unknown;
type Test = (item: unknown) => boolean;

/** What a list has of its own. Any other key is looked for in its items. */
const LIST_KEY = /^(?:first|last|size|\d+)(?:\.|$)/;

const textOf = (call: Call, value: unknown): string => toText(value, scopeOf(call).context);

function listOf(call: Call, input: unknown): unknown[] {
  const list = Array.isArray(input) ? input : bare(input) === undefined ? [] : [input];
  call.context.memoryLimit.use(list.length);
  return list;
}

export function flatListOf(call: Call, input: unknown): unknown[] {
  const list = listOf(call, input);
  return list.some(Array.isArray)
    ? list.flatMap((item) => (Array.isArray(item) ? flatListOf(call, item) : [item]))
    : list;
}

/** A mapping of records, as a folder of data files is, stands for its records. */
function recordsOf(call: Call, input: unknown): unknown[] {
  const isMapping = isPlain(input) && Object.keys(input).every((key) => isPlain(input[key]));
  return listOf(call, isMapping ? Object.values(input) : input);
}

function byKey(call: Call, key: unknown): Reader {
  const { context } = call;
  const name = textOf(call, key);
  if (!name) return (item) => item;
  if (name.includes('[')) {
    const token = new Tokenizer(name).readScopeValue();
    return (item) => toValueSync(evalToken(token, context.spawn(item as object)));
  }
  const path = name.split('.');
  return (item) => context._getFromScope(item, path);
}

function byExpression(call: Call, variable: unknown, expression: unknown): Reader {
  const text = textOf(call, expression);
  const name = textOf(call, variable);
  const value = keepFloats(new Value(text, call.liquid), text);
  return (item) => {
    call.context.push({ [name]: item });
    const result = toValueSync(value.value(call.context));
    call.context.pop();
    return result;
  };
}

/** Looser than `==`, as in Jekyll: 5 matches '5', and a list matches any of its items. */
function matches(call: Call, value: unknown, wanted: unknown): boolean {
  if (typeof value === 'string' && typeof wanted === 'string') return value === wanted;
  if (equals(value, wanted, call.context)) return true;
  if (wanted === EMPTY || wanted === BLANK) return bare(value) === undefined;
  if (bare(wanted) === undefined) return false;
  if (Array.isArray(value)) return value.some((item) => matches(call, item, wanted));
  const isSimple = (each: unknown): boolean => /string|number|boolean/.test(typeof bare(each));
  return isSimple(value) && isSimple(wanted) && textOf(call, value) === textOf(call, wanted);
}

const SEARCHES: Record<string, (items: unknown[], test: Test) => unknown> = {
  where: (items, test) => items.filter(test),
  reject: (items, test) => items.filter((item) => !test(item)),
  has: (items, test) => items.some(test),
  find: (items, test) => items.find(test),
  find_index(items, test) {
    const index = items.findIndex(test);
    return index < 0 ? undefined : index;
  },
};

type Rank = number | string | Rank[] | undefined;

function compareRanks(a: Rank, b: Rank, collator?: Intl.Collator): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    return (
      a
        .slice(0, b.length)
        .map((each, index) => compareRanks(each, b[index], collator))
        .find(Boolean) ?? a.length - b.length
    );
  }
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a === 'number' || typeof b === 'number') return typeof a === 'number' ? -1 : 1;
  if (collator) return collator.compare(String(a), String(b));
  return String(a) < String(b) ? -1 : Number(String(a) > String(b));
}

function rankOf(call: Call, input: unknown, asNumber: boolean): Rank {
  const value = bare(input);
  if (value === undefined) return undefined;
  if (Array.isArray(value)) return value.map((item) => rankOf(call, item, asNumber));
  if (asNumber && isNumeric(value)) return Number(value);
  return (isDate(value) ? timeOf(value, call.context) : undefined) ?? textOf(call, value);
}

/** Text goes by character code, as in Jekyll, unless that would go against the site's alphabet. */
function sorted(call: Call, items: unknown[], rank: (item: unknown) => Rank, nilFirst: boolean): unknown[] {
  const ranked = items.map((item) => ({ item, rank: rank(item) }));
  const { language } = scopeOf(call).context.site;
  const isCollated = needsCollating(
    ranked.flatMap((each) => each.rank),
    language,
  );
  const collator = isCollated ? collatorOf(language, false) : undefined;
  const nils = ranked.filter((each) => each.rank === undefined);
  const others = ranked
    .filter((each) => each.rank !== undefined)
    .sort((a, b) => compareRanks(a.rank, b.rank, collator));
  return (nilFirst ? [...nils, ...others] : [...others, ...nils]).map(({ item }) => item);
}

function groups(items: unknown[], read: Reader): { name: unknown; items: unknown[]; size: number }[] {
  const found = new Map<string, { name: unknown; items: unknown[]; size: number }>();
  for (const item of items) {
    const name = read(item);
    const identity = identityOf(name);
    const group = found.get(identity) ?? { name, items: [], size: 0 };
    group.size = group.items.push(item);
    found.set(identity, group);
  }
  return [...found.values()];
}

/** Filters that search, order and group lists. They compare numbers and dates by value. */
export function registerListFilters(liquid: Liquid): void {
  const add = addFilter.bind(undefined, liquid);
  const entriesOf = (call: Call, input: unknown): unknown[] =>
    listOf(call, isPlain(input) ? Object.entries(input) : input);

  for (const [name, search] of Object.entries(SEARCHES)) {
    add(name, (call, input, key, ...wanted) => {
      const read = byKey(call, key);
      return search(recordsOf(call, input), (item) =>
        wanted.length > 0 ? matches(call, read(item), wanted[0]) : isTruthy(read(item), call.context),
      );
    });
    add(`${name}_exp`, (call, input, variable, expression) => {
      const read = byExpression(call, variable, expression);
      return search(recordsOf(call, input), (item) => isTruthy(read(item), call.context));
    });
  }
  add('sort', (call, input, key, nils) => {
    const hasKey = bare(key) !== undefined;
    const nilFirst = (oneOf('sort', nils, ['first', 'last']) ?? (hasKey ? 'first' : 'last')) === 'first';
    const items = hasKey ? listOf(call, input) : entriesOf(call, input);
    const asNumber = hasKey || items.flat().some((item) => isNumber(bare(item)));
    const read = byKey(call, key);
    return sorted(call, items, (item) => rankOf(call, read(item), asNumber), nilFirst);
  });
  add('sort_natural', (call, input, key) => {
    const read = byKey(call, key);
    const rank = (item: unknown): Rank => {
      const plain = rankOf(call, read(item), false);
      return typeof plain === 'string' || Array.isArray(plain) ? String(plain).toLowerCase() : plain;
    };
    return sorted(call, itemsFor(call, input, key), rank, false);
  });
  add('group_by', (call, input, key) => groups(entriesOf(call, input), byKey(call, key)));
  add('group_by_exp', (call, input, variable, expression) =>
    groups(entriesOf(call, input), byExpression(call, variable, expression)),
  );
  add('uniq', (call, input, key) =>
    groups(itemsFor(call, input, key), byKey(call, key)).map(({ items }) => items[0]),
  );
  add('map', (call, input, key) => itemsFor(call, input, key).map(byKey(call, key)));
  add('compact', (call, input, key) => {
    const read = byKey(call, key);
    return itemsFor(call, input, key).filter((item) => bare(read(item)) !== undefined);
  });
  add('sum', (call, input, key) =>
    flatListOf(call, itemsFor(call, input, key).map(byKey(call, key))).reduce(
      (sum, each) => calculate('plus', sum, each === true ? 1 : each),
      0,
    ),
  );
  add('pop', (call, input, count = 1) =>
    Array.isArray(input) ? listOf(call, input).slice(0, Math.max(input.length - toNumber(count), 0)) : input,
  );
  add('shift', (call, input, count = 1) =>
    Array.isArray(input) ? listOf(call, input).slice(Math.max(toNumber(count), 0)) : input,
  );
  for (const [name, index] of Object.entries({ first: 0, last: -1 })) {
    add(name, (_call, input) => {
      const value = toValue(input);
      if (typeof value === 'string') return [...value].at(index);
      return Array.isArray(value)
        ? value.at(index)
        : isPlain(value)
          ? Object.entries(value).at(index)
          : undefined;
    });
  }
}

/** Lists within the list are opened, as in Jekyll, unless the key asks about those lists. */
function itemsFor(call: Call, input: unknown, key: unknown): unknown[] {
  return LIST_KEY.test(textOf(call, key)) ? listOf(call, input) : flatListOf(call, input);
}
