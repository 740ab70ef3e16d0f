import { Html, isHtml } from '@millrace/core';

const TAG = '$';
const MAX_DEPTH = 400;

/** Thrown for a function, a class instance or a cycle. */
const UNSTORABLE = Symbol('unstorable');

const tagged = (kind: string, value?: unknown): unknown => ({ [TAG]: kind, value });

function packInstance(value: object, depth: number): unknown {
  if (value.constructor === Date) return tagged('date', (value as Date).getTime());
  if (Buffer.isBuffer(value)) return tagged('bytes', value.toString('base64'));
  if (value.constructor === Map) return tagged('map', pack([...(value as Map<unknown, unknown>)], depth));
  if (value.constructor === Set) return tagged('set', pack([...(value as Set<unknown>)], depth));
  if (value instanceof RegExp) return tagged('pattern', [value.source, value.flags]);
  if (isHtml(value)) return tagged('html', String(value));
  throw UNSTORABLE;
}

/** Copies only the parts that JSON cannot hold as they are. */
function pack(value: unknown, depth: number): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : tagged('number', String(value));
  if (typeof value === 'bigint') return tagged('bigint', String(value));
  if (value === undefined) return tagged('undefined');
  if (typeof value !== 'object' || depth > MAX_DEPTH) throw UNSTORABLE;
  if (Array.isArray(value)) {
    let copy = value;
    for (let index = 0; index < value.length; index++) {
      const item = pack(value[index], depth + 1);
      if (item === value[index]) continue;
      if (copy === value) copy = [...value];
      copy[index] = item;
    }
    return copy;
  }
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return packInstance(value, depth + 1);
  if (Object.hasOwn(value, TAG)) return tagged('object', pack(Object.entries(value), depth + 1));
  let copy = value as Record<string, unknown>;
  for (const key in value) {
    const original = (value as Record<string, unknown>)[key];
    const item = pack(original, depth + 1);
    if (item === original) continue;
    if (copy === value) copy = { ...copy };
    copy[key] = item;
  }
  return copy;
}

const REVIVERS: Record<string, (value: never) => unknown> = {
  date: (time: number | null) => new Date(time ?? Number.NaN),
  bytes: (text: string) => Buffer.from(text, 'base64'),
  map: (entries: [unknown, unknown][]) => new Map(entries),
  set: (items: unknown[]) => new Set(items),
  pattern: ([source, flags]: [string, string]) => new RegExp(source, flags),
  html: (text: string) => new Html(text),
  number: Number,
  bigint: BigInt,
  undefined: () => undefined,
  object: (entries: [string, unknown][]) => Object.fromEntries(entries),
};

function unpack(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const holder = value as Record<string, unknown>;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) value[index] = unpack(value[index]);
  } else if (holder[TAG] !== undefined) {
    return REVIVERS[holder[TAG] as string]?.(unpack(holder.value) as never);
  } else {
    for (const key in holder) if (typeof holder[key] === 'object') holder[key] = unpack(holder[key]);
  }
  return value;
}

/** JSON that also keeps dates, `undefined`, bytes, maps and sets. Undefined for what cannot be stored. */
export function encodeValue(value: unknown): string | undefined {
  try {
    return JSON.stringify(pack(value, 0));
  } catch (error) {
    if (error === UNSTORABLE) return undefined;
    throw error;
  }
}

export function decodeValue<Value>(text: string): Value {
  return unpack(JSON.parse(text)) as Value;
}
