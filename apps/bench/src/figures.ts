import type { Site } from './site.ts';

export interface Series {
  name: string;
  median: number;
  samples: number[];
}

/** One row of the results. */
export interface Figure {
  name: string;
  unit: 's' | 'ms' | 'MB';
  ours: Series;
  /** The first is what the ratio compares with. */
  others: Series[];
  ratio?: number;
  /** `speed` is theirs over ours, to be at least the target; `share` is ours over theirs, to be at most that. */
  ratioOf?: 'speed' | 'share';
  target?: number;
  met?: boolean;
}

export function series(name: string, samples: number[]): Series {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const median = ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
  return { name, median, samples };
}

export function speed(name: string, [ours, ...others]: Series[], target?: number): Figure {
  const ratio = (others[0] as Series).median / (ours as Series).median;
  const met = target === undefined ? undefined : ratio >= target;
  return { name, unit: 's', ours: ours as Series, others, ratio, ratioOf: 'speed', target, met };
}

export function share(
  name: string,
  unit: Figure['unit'],
  [ours, ...others]: Series[],
  target?: number,
): Figure {
  const ratio = (ours as Series).median / (others[0] as Series).median;
  const met = target === undefined ? undefined : ratio <= target;
  return { name, unit, ours: ours as Series, others, ratio, ratioOf: 'share', target, met };
}

/** The series of those sites that have been timed under a label. */
export function across(sites: Site[], label: string, kind: 'seconds' | 'megabytes' = 'seconds'): Series[] {
  return sites
    .filter((site) => site.samples(label).length > 0)
    .map((site) => series(site.generator.name, site.samples(label, kind)));
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
