import type { Liquid } from 'liquidjs';
import { addFilter, wrapFilter } from './call.ts';
import { isDate, timeOf } from './compare.ts';
import { toValue } from './library.ts';
import { calculate, resultOf, toNumber } from './numbers.ts';

/** Rounding a quotient shows that its fraction is wanted, as in `words | divided_by: 200 | ceil`. */
const THEN_ROUNDED = /\s*(?:\|\s*times\s*:[^|%}\n]*)?\|\s*(?:round|ceil)\b/y;

/** Arithmetic that tells whole numbers from floats, as Jekyll's does. */
export function registerNumberFilters(liquid: Liquid): void {
  for (const name of ['plus', 'minus', 'times', 'modulo'] as const) {
    addFilter(liquid, name, (_call, left, right) => calculate(name, left, right));
  }
  addFilter(liquid, 'divided_by', ({ token }, left, right, whole) => {
    const quotient = calculate('divide', left, right);
    THEN_ROUNDED.lastIndex = token.end;
    const hasFloat = resultOf(0, left, right) !== 0;
    const keepsFraction = whole === undefined ? hasFloat || THEN_ROUNDED.test(token.input) : !toValue(whole);
    return keepsFraction ? quotient : Math.floor(toNumber(quotient));
  });
  for (const [name, sign] of Object.entries({ at_least: 1, at_most: -1 })) {
    addFilter(liquid, name, (_call, value, limit) => {
      const chosen = sign * (toNumber(limit) - toNumber(value)) > 0 ? limit : value;
      return resultOf(toNumber(chosen), chosen);
    });
  }
  addFilter(liquid, 'abs', (_call, value) => resultOf(Math.abs(toNumber(value)), value));
  addFilter(liquid, 'ceil', (_call, value) => Math.ceil(toNumber(value)));
  addFilter(liquid, 'floor', (_call, value) => Math.floor(toNumber(value)));
  addFilter(liquid, 'to_integer', ({ context }, value) => {
    const time = isDate(value) ? timeOf(value, context) : undefined;
    return value === true ? 1 : Math.trunc(time === undefined ? toNumber(value) : time / 1000);
  });
  wrapFilter(
    liquid,
    'round',
    (standard) =>
      function (value, digits) {
        const places = Math.trunc(toNumber(digits));
        const rounded = standard.call(this, toNumber(value), places) as number;
        return places > 0 ? resultOf(rounded, value) : rounded;
      },
  );
}
