import { SiteError } from '@millrace/core';
import { Drop, toValue } from './library.ts';

/** A number such as `2.0`, which JavaScript cannot tell from 2, but which divides differently. */
export class WholeFloat extends Drop {
  readonly #value: number;

  constructor(value: number) {
    super();
    this.#value = value;
  }

  override valueOf(): number {
    return this.#value;
  }

  toJSON(): number {
    return this.#value;
  }
}

export type Numeric = number | WholeFloat;

export const ISO_DATE = /^\d{4}-\d\d?-\d\d?(?:$|[T ]\d)/;
const NUMERAL = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i;

export function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || (typeof value === 'string' && NUMERAL.test(value));
}

/** Also text such as `9.50`: YAML's numbers arrive as text where printing them would change them. */
export function isNumber(value: unknown): boolean {
  return typeof value === 'number' || (isNumeric(value) && String(Number(value)) !== value);
}

/** Text counts as the number that it starts with, a date as its milliseconds, and the rest as 0. */
export function toNumber(input: unknown): number {
  const value = toValue(input);
  if (typeof value === 'string')
    return Number(value) || (ISO_DATE.test(value) ? 0 : Number.parseInt(value, 10)) || 0;
  return typeof value === 'number' || value instanceof Date ? Number(value) : 0;
}

function isFloat(input: unknown): boolean {
  const value = toValue(input);
  if (typeof value === 'string' && value.includes('.')) return isNumeric(value);
  return input instanceof WholeFloat || !Number.isInteger(toNumber(value));
}

/** A result is a float if anything that it was made from is one. */
export function resultOf(value: number, ...operands: unknown[]): Numeric {
  return Number.isInteger(value) && operands.some(isFloat) ? new WholeFloat(value) : value;
}

function decimalOf(value: number): { digits: bigint; places: number } {
  const [mantissa = '', power = 0] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), places: fraction.length - Number(power) };
}

const QUOTIENT_PLACES = 40;

const OPERATIONS = {
  plus: { plain: (a, b) => a + b, exact: (a, b, places) => `${a + b}e-${places}` },
  minus: { plain: (a, b) => a - b, exact: (a, b, places) => `${a - b}e-${places}` },
  times: { plain: (a, b) => a * b, exact: (a, b, places) => `${a * b}e-${2 * places}` },
  modulo: { plain: (a, b) => ((a % b) + b) % b, exact: (a, b, places) => `${((a % b) + b) % b}e-${places}` },
  divide: {
    plain: (a, b) => a / b,
    exact: (a, b, places) =>
      `${(a * 10n ** BigInt(places + QUOTIENT_PLACES)) / b}e-${places + QUOTIENT_PLACES}`,
  },
} satisfies Record<
  string,
  { plain(a: number, b: number): number; exact(a: bigint, b: bigint, places: number): string }
>;

/** Reckons in decimals, so that 0.1 plus 0.2 is 0.3. */
export function calculate(operation: keyof typeof OPERATIONS, left: unknown, right: unknown): Numeric {
  const { plain, exact } = OPERATIONS[operation];
  const a = toNumber(left);
  const b = toNumber(right);
  if (b === 0 && (operation === 'divide' || operation === 'modulo')) {
    throw new SiteError({
      message: 'This divides by zero.',
      remedy: 'Test the divisor with {% if %} first. A missing value counts as 0.',
    });
  }
  if ((Number.isInteger(a) && Number.isInteger(b)) || !Number.isFinite(a + b)) {
    return resultOf(plain(a, b), left, right);
  }
  const x = decimalOf(a);
  const y = decimalOf(b);
  const places = Math.max(x.places, y.places);
  const scaled = (each: typeof x): bigint => each.digits * 10n ** BigInt(places - each.places);
  return resultOf(Number(exact(scaled(x), scaled(y), places)), left, right);
}
