import type { Filter } from './scope.ts';
import { toInteger, WholeFloat } from './values.ts';

function read(value: unknown): { number: number; isFloat: boolean } {
  if (value instanceof WholeFloat) return { number: value.value, isFloat: true };
  if (typeof value === 'number') return { number: value, isFloat: !Number.isInteger(value) };
  const isFloat = typeof value === 'string' && /^\s*-?\d+\.\d+\s*$/.test(value);
  return { number: isFloat ? Number(value) : toInteger(value), isFloat };
}

const toFloat = (number: number): unknown => (Number.isInteger(number) ? new WholeFloat(number) : number);

function arithmetic(work: (a: number, b: number) => number, isExact = true): Filter<unknown> {
  return (_scope, left, right) => {
    const [a, b] = [read(left), read(right)];
    const result = work(a.number, b.number);
    if (!a.isFloat && !b.isFloat) return Math.floor(result);
    // Ruby reckons in decimals here, so that 0.1 and 0.2 make 0.3.
    return toFloat(isExact ? Number(result.toPrecision(15)) : result);
  };
}

export const NUMBER_FILTERS: Record<string, Filter<unknown>> = {
  plus: arithmetic((a, b) => a + b),
  minus: arithmetic((a, b) => a - b),
  times: arithmetic((a, b) => a * b),
  divided_by: arithmetic((a, b) => a / b, false),
  modulo: arithmetic((a, b) => ((a % b) + b) % b),
  at_least: arithmetic(Math.max),
  at_most: arithmetic(Math.min),
  abs: arithmetic((a) => Math.abs(a)),
  ceil: (_scope, input) => Math.ceil(read(input).number),
  floor: (_scope, input) => Math.floor(read(input).number),
  to_integer: (_scope, input) => (input === true ? 1 : toInteger(input)),
  round(_scope, input, places) {
    const [{ number, isFloat }, scale] = [read(input), 10 ** toInteger(places)];
    const rounded =
      (Math.sign(number) * Math.round(Number((Math.abs(number) * scale).toPrecision(15)))) / scale;
    return isFloat && scale > 1 ? toFloat(rounded) : rounded;
  },
};
