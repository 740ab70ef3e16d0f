/** A length of time with its unit, such as `'30s'`, `'1h'` or `'2 days'`. */
export type Duration = `${number}${string}`;

const UNITS: [RegExp, number][] = [
  [/^(?:ms|milliseconds?)$/i, 1],
  [/^(?:s|secs?|seconds?)$/i, 1000],
  [/^(?:m|mins?|minutes?)$/, 60_000],
  [/^(?:h|hrs?|hours?)$/i, 3_600_000],
  [/^(?:d|days?)$/i, 86_400_000],
  [/^(?:w|weeks?)$/i, 604_800_000],
];

/** In milliseconds; undefined for anything but a number with a unit. */
export function parseDuration(typed: unknown): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-z]+)$/i.exec(String(typed).trim()) ?? [];
  const size = UNITS.find(([names]) => names.test(unit))?.[1];
  return size && Number(amount) * size;
}
