import { Html, isHtml, orUndefined } from '@millrace/core';
import { lazy } from '@millrace/text';

const devalue = lazy<typeof import('devalue')>('devalue', import.meta.url);
const DEEPEST = 100;

type KeyPath = (string | number)[];

const REDUCERS = {
  Html: (value: unknown) => isHtml(value) && [String(value)],
  Buffer: (value: unknown) => Buffer.isBuffer(value) && [value.toString('base64')],
};
const REVIVERS = {
  Html: ([text]: string[]) => new Html(text),
  Buffer: ([text = '']: string[]) => Buffer.from(text, 'base64'),
};

/** Whether JSON can hold a value but for dates and `undefined`, whose places are added to `others`. */
function isPlain(value: unknown, at: KeyPath, others: KeyPath[]): boolean {
  if (value === undefined) return others.push([...at]) > 0;
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (value === null) return true;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Date.prototype) return !Number.isNaN(Number(value)) && others.push([...at]) > 0;
  const keys = Array.isArray(value) ? value.keys() : prototype === Object.prototype && Object.keys(value);
  if (!keys || at.length > DEEPEST) return false;
  for (const key of keys) {
    const item = (value as Record<string, unknown>)[key];
    if (typeof item === 'string') continue;
    at.push(key);
    if (!isPlain(item, at, others)) return false;
    at.pop();
  }
  return true;
}

/**
 * A value as text, or undefined for one with a function or a class instance in it. Nearly all values are
 * JSON with a date or two, and JSON is several times as fast as devalue, which takes the rest.
 */
export function encodeValue(value: unknown): string | undefined {
  const others: KeyPath[] = [];
  if (isPlain(value, ['value'], others))
    return others.length > 0 ? `*${JSON.stringify({ value, others })}` : JSON.stringify(value);
  return orUndefined(() => `+${devalue().stringify(value, REDUCERS)}`);
}

export function decodeValue<Value>(text: string): Value {
  if (text[0] === '+') return devalue().parse(text.slice(1), REVIVERS);
  if (text[0] !== '*') return JSON.parse(text);
  const whole = JSON.parse(text.slice(1));
  for (const path of whole.others as KeyPath[]) {
    const key = path.pop() as string;
    const holder = path.reduce((outer, step) => outer[step], whole);
    holder[key] = typeof holder[key] === 'string' ? new Date(holder[key]) : undefined;
  }
  return whole.value;
}
