/** A length of time with its unit, such as `'30s'`, `'1h'` or `'2 days'`. */
export type Duration = `${number}${string}`;

const UNITS: { names: RegExp; ms: number }[] = [
  { names: /^(?:ms|milliseconds?)$/i, ms: 1 },
  { names: /^(?:s|secs?|seconds?)$/i, ms: 1000 },
  { names: /^(?:m|mins?|minutes?)$/, ms: 60_000 },
  { names: /^(?:h|hrs?|hours?)$/i, ms: 3_600_000 },
  { names: /^(?:d|days?)$/i, ms: 86_400_000 },
  { names: /^(?:w|weeks?)$/i, ms: 604_800_000 },
];

/** In milliseconds; undefined for anything but a number with a unit. */
export function parseDuration(typed: unknown): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-z]+)$/i.exec(String(typed).trim()) ?? [];
  const size = UNITS.find(({ names }) => names.test(unit))?.ms;
  return size && Number(amount) * size;
}
