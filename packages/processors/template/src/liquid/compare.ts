import { isHtml, parseDate } from '@millrace/core';
import type { Context, Operators } from 'liquidjs';
import { isTruthy, toValue } from './library.ts';
import { BLANK, EMPTY } from './literals.ts';
import { toText } from './markup.ts';
import { ISO_DATE, isNumber, isNumeric } from './numbers.ts';
import { isPlain, renderingOf } from './render-context.ts';

/** Without Liquid's wrappers, and with one kind of nil. */
export function bare(value: unknown): unknown {
  return isHtml(value) ? value.toString() : (toValue(value) ?? undefined);
}

/** Dates in front matter and data arrive as text. */
export const isDate = (value: unknown): boolean =>
  value instanceof Date || (typeof value === 'string' && ISO_DATE.test(value));

export function timeOf(value: unknown, context: Context): number | undefined {
  if (value instanceof Date) return value.getTime();
  if (typeof value !== 'string') return undefined;
  return parseDate(value, renderingOf(context).scope.context.site.timezone).date?.getTime();
}

export function isEmpty(value: unknown): boolean {
  if (typeof value === 'string' || Array.isArray(value)) return value.length === 0;
  return isPlain(value) && Object.keys(value).length === 0;
}

function isBlank(value: unknown): boolean {
  return typeof value === 'string'
    ? !/\S/.test(value)
    : value === undefined || value === false || isEmpty(value);
}

/** The same for values with the same contents. A page is known by its source, so that no more of it is read. */
export function identityOf(input: unknown): string {
  const value = bare(input);
  if (value instanceof Date) return `date ${value.getTime()}`;
  if (Array.isArray(value)) return `[${value.map(identityOf)}]`;
  if (!isPlain(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if ('backlinks' in value && 'source' in value) return `page ${identityOf(value.source)}`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => identityOf([key, value[key]]))}}`;
}

export function equals(left: unknown, right: unknown, context: Context): boolean {
  if (right === EMPTY || right === BLANK) return (right === EMPTY ? isEmpty : isBlank)(bare(left));
  if (left === EMPTY || left === BLANK) return equals(right, left, context);
  const a = bare(left);
  const b = bare(right);
  if (a === b) return true;
  if (typeof a === 'number' || typeof b === 'number')
    return isNumber(a) && isNumber(b) && Number(a) === Number(b);
  if (a instanceof Date || b instanceof Date) return timeOf(a, context) === timeOf(b, context);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => equals(item, b[index], context));
  }
  return isPlain(a) && isPlain(b) && identityOf(a) === identityOf(b);
}

/** Negative if `left` comes first. NaN, which fails every test, if the two have no order. */
function difference(left: unknown, right: unknown, context: Context): number {
  if ([left, right].some((each) => each === EMPTY || each === BLANK)) return Number.NaN;
  const a = bare(left);
  const b = bare(right);
  if (isNumeric(a) && isNumeric(b) && (isNumber(a) || isNumber(b))) return Number(a) - Number(b);
  if (a instanceof Date || b instanceof Date || (isDate(a) && isDate(b))) {
    const time = Number(timeOf(a, context)) - Number(timeOf(b, context));
    if (!Number.isNaN(time)) return time;
  }
  if (typeof a !== 'string' || typeof b !== 'string') return Number.NaN;
  return a === b ? 0 : a < b ? -1 : 1;
}

function contains(left: unknown, right: unknown, context: Context): boolean {
  const whole = bare(left);
  const part = bare(right);
  if (part === undefined || part === false) return false;
  if (Array.isArray(whole)) return whole.some((item) => equals(item, right, context));
  if (typeof part === 'object' && isEmpty(part)) return false;
  if (typeof whole === 'string') return whole.includes(toText(part, renderingOf(context).scope.context));
  return isPlain(whole) && typeof part === 'string' && Object.hasOwn(whole, part);
}

const differs = (left: unknown, right: unknown, context: Context): boolean => !equals(left, right, context);

/** All are plain functions, which `compileValue` counts on. Liquid's own are generators. */
export const OPERATORS: Operators = {
  not: (value: unknown, context: Context) => !isTruthy(value, context),
  and: (left: unknown, right: unknown, context: Context) =>
    isTruthy(left, context) && isTruthy(right, context),
  or: (left: unknown, right: unknown, context: Context) =>
    isTruthy(left, context) || isTruthy(right, context),
  '==': equals,
  '!=': differs,
  '<>': differs,
  '<': (left: unknown, right: unknown, context: Context) => difference(left, right, context) < 0,
  '>': (left: unknown, right: unknown, context: Context) => difference(left, right, context) > 0,
  '<=': (left: unknown, right: unknown, context: Context) => difference(left, right, context) <= 0,
  '>=': (left: unknown, right: unknown, context: Context) => difference(left, right, context) >= 0,
  contains,
};
