import { isRecord } from '@millrace/core';

/** Ruby tells 2.0 from 2, in printing and in dividing. Any other fraction is a plain number. */
export class WholeFloat {
  constructor(readonly value: number) {}
}

/** What a value needs to know of the page being rendered. */
export interface Calendar {
  /** Milliseconds since 1970, if the value is a date or spells one. */
  timeOf(value: unknown): number | undefined;
  formatDate(value: unknown, format: string): string;
}

/** An object whose keys are worked out when they are read, so that a page depends only on what it shows. */
export abstract class Drop<Host = unknown> {
  abstract get(key: string, host: Host): unknown;
  abstract keys(host: Host): string[];

  /** What a loop goes through. */
  entries(host: Host): unknown[] {
    return this.keys(host);
  }

  /** What a filter is given. */
  whole(_host: Host): unknown {
    return this;
  }

  text(_host: Host): string {
    return '';
  }
}

export const NOW = Symbol('now');
export const EMPTY = Symbol('empty');
export const BLANK = Symbol('blank');

export const isNil = (value: unknown): value is null | undefined => value === undefined || value === null;
export const isTruthy = (value: unknown): boolean => value !== false && !isNil(value);
export const isTime = (value: unknown): boolean => value instanceof Date || value === NOW;
export const isHash = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && !(value instanceof Drop || value instanceof WholeFloat || value instanceof Date);
export const plain = (value: unknown): unknown => (value instanceof WholeFloat ? value.value : value);

export const wholeOf = (value: unknown, host: unknown): unknown =>
  value instanceof Drop ? value.whole(host) : value;

export function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string') return /[\ud800-\udbff]/.test(value) ? [...value].length : value.length;
  if (Array.isArray(value)) return value.length;
  return isHash(value) ? Object.keys(value).length : undefined;
}

export const isEmpty = (value: unknown): boolean =>
  value === '' || (typeof value === 'object' && sizeOf(value) === 0);

export function inspect(value: unknown, host: Calendar): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => inspect(item, host)).join(', ')}]`;
  return isNil(value) ? 'nil' : toText(value, host);
}

/** As Ruby's `to_s`. */
export function toText(value: unknown, host: Calendar): string {
  if (typeof value === 'string') return value;
  if (isNil(value) || value === EMPTY || value === BLANK) return '';
  if (isTime(value)) return host.formatDate(value, '%F %T %z');
  if (typeof value !== 'object') return String(value);
  if (value instanceof WholeFloat) return `${value.value}.0`;
  if (value instanceof Drop) return value.text(host);
  if (Array.isArray(value)) return inspect(value, host);
  const pairs = Object.entries(value).map((pair) => pair.map((each) => inspect(each, host)).join('=>'));
  return `{${pairs.join(', ')}}`;
}

/** What `{{ value }}` shows. */
export function print(value: unknown, host: Calendar): string {
  return Array.isArray(value) ? value.map((item) => print(item, host)).join('') : toText(value, host);
}

/** `value[key]`. After a dot, `size`, `first` and `last` are understood too. */
export function lookUp(value: unknown, key: unknown, host: Calendar, isDotted = false): unknown {
  if (isNil(value) || isNil(key)) return undefined;
  if (value instanceof Drop) return value.get(String(key), host);
  if (Array.isArray(value)) {
    if (typeof key === 'number') return value.at(key);
  } else if (isHash(value) && typeof key !== 'object' && Object.hasOwn(value, key as string)) {
    return value[key as string];
  }
  if (!isDotted) return undefined;
  if (key === 'size') return sizeOf(value);
  if (key === 'first' && isHash(value)) return Object.entries(value)[0];
  if (!Array.isArray(value)) return undefined;
  return key === 'first' ? value[0] : key === 'last' ? value.at(-1) : undefined;
}

/** YAML's `1.10` is kept as text so that it shows as typed. Beside a number it is one again. */
const beside = (value: unknown, other: unknown): unknown =>
  typeof plain(other) === 'number' && typeof value === 'string' && /^-?\d+\.\d+$/.test(value)
    ? Number(value)
    : plain(value);

export function equals(left: unknown, right: unknown, host: Calendar): boolean {
  const [a, b] = [beside(left, right) ?? undefined, beside(right, left) ?? undefined];
  // Without Rails, nothing answers Ruby's `blank?`.
  if (a === BLANK || b === BLANK) return false;
  if (a === b) return true;
  if (a === EMPTY || b === EMPTY) return isEmpty(a === EMPTY ? b : a);
  if (isTime(a) && isTime(b)) return host.timeOf(a) === host.timeOf(b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => equals(item, b[index], host));
  return isHash(a) && isHash(b) && equals(Object.entries(a), Object.entries(b), host);
}

/** Negative if `left` comes first. NaN, which fails every test, if the two have no order. */
export function compare(left: unknown, right: unknown, host: Calendar): number {
  const [a, b] = [beside(left, right), beside(right, left)];
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  if (isTime(a) || isTime(b)) return Number(host.timeOf(a)) - Number(host.timeOf(b));
  if (!Array.isArray(a) || !Array.isArray(b)) return Number.NaN;
  const at = a.findIndex((item, index) => index < b.length && !equals(item, b[index], host));
  return at === -1 ? a.length - b.length : compare(a[at], b[at], host);
}

export function contains(whole: unknown, part: unknown, host: Calendar): boolean {
  if (!isTruthy(part)) return false;
  if (typeof whole === 'string') return whole.includes(toText(part, host));
  if (Array.isArray(whole)) return whole.some((item) => equals(item, part, host));
  if (whole instanceof Drop) return !isNil(whole.get(String(part), host));
  return isHash(whole) && Object.hasOwn(whole, toText(part, host));
}

export function toInteger(value: unknown): number {
  const number = typeof value === 'string' ? Number.parseInt(value, 10) : plain(value);
  return typeof number === 'number' ? Math.trunc(number) || 0 : 0;
}
