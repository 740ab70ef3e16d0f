import { SiteError } from '@millrace/core';

const MOST_LEVELS = 100;

const REMEDIES: Record<string, string> = {
  Promise: 'Await it; for a list, use Promise.all().',
  Response: 'Return await response.json().',
  Map: 'Use Object.fromEntries().',
  Set: 'Use Array.from().',
};

/**
 * A copy made only of text, numbers, booleans, null, dates, lists and plain objects, which passes
 * through a cache or to another thread unchanged. What would lose its meaning on the way is refused.
 */
export function toPlainData(result: unknown): unknown {
  const path: string[] = [];
  const holders = new Set<object>();
  const refuse = (what: string, remedy = 'Return text, numbers, dates, lists and objects.'): never => {
    const place = path.length > 0 ? ` at "${path.slice(0, 10).join('.')}"` : '';
    throw new SiteError({ message: `The loader's result has ${what}${place}.`, remedy });
  };
  const below = (key: string | number, value: unknown): unknown => {
    path.push(String(key));
    const copied = copy(value);
    path.pop();
    return copied;
  };
  const copyObject = (value: object): unknown => {
    if (Array.isArray(value)) return Array.from(value, (item, index) => below(index, item));
    // A URL, a decimal or a database's id knows its own plain form. A Buffer's is useless.
    if ('toJSON' in value && typeof value.toJSON === 'function' && !ArrayBuffer.isView(value)) {
      return copy(value.toJSON());
    }
    const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
    if (kind !== 'Object' && kind !== 'Module') refuse(`a value of type ${kind}`, REMEDIES[kind]);
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return Object.fromEntries(entries.map(([key, item]) => [key, below(key, item)]));
  };
  const copy = (value: unknown): unknown => {
    if (value === undefined || value === null) return null;
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    if (typeof value === 'function' || typeof value === 'symbol') refuse(`a ${typeof value}`);
    if (typeof value !== 'object') return value;
    if (value instanceof Date) {
      return Number.isNaN(value.getTime()) ? refuse('an invalid date', 'Check its text.') : new Date(value);
    }
    if (holders.has(value)) refuse('a value that contains itself', 'Refer to it by an id.');
    if (holders.size > MOST_LEVELS) refuse(`more than ${MOST_LEVELS} levels`, 'Flatten it.');
    holders.add(value);
    const copied = copyObject(value);
    holders.delete(value);
    return copied;
  };
  return copy(result);
}
