import type { Tool } from './generators/generator.ts';
import type { Usage } from './processes.ts';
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
  /** What the ratio compares with. Without it there is no verdict. */
  rival?: Series;
  /** Shown for information. */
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

/** Ours, its rival and any others. */
export type Sides = Pick<Figure, 'ours' | 'rival' | 'others'>;

export const pair = (ours: Series, rival: Series): Sides => ({ ours, rival, others: [] });

export function speed(name: string, sides: Sides, target?: number): Figure {
  const ratio = sides.rival && sides.rival.median / sides.ours.median;
  const met = ratio === undefined || target === undefined ? undefined : ratio >= target;
  return { name, unit: 's', ...sides, ratio, ratioOf: 'speed', target, met };
}

export function share(name: string, unit: Figure['unit'], sides: Sides, target?: number): Figure {
  const ratio = sides.rival && sides.ours.median / sides.rival.median;
  const met = ratio === undefined || target === undefined ? undefined : ratio <= target;
  return { name, unit, ...sides, ratio, ratioOf: 'share', target, met };
}

/** The series of the first side, which is ours, against the one of `rivalSide` with the least time. */
export function against(
  rivalSide: Tool['side'],
  timed: { side: Tool['side']; seconds: Series; shown: Series }[],
): Sides {
  const [rival] = timed
    .filter(({ side }) => side === rivalSide)
    .sort((a, b) => a.seconds.median - b.seconds.median);
  const [ours, ...others] = timed.filter((entry) => entry !== rival).map(({ shown }) => shown);
  return { ours: ours as Series, rival: rival?.shown, others };
}

/** The sites' figures for a case. Hugo keeps no pages between processes, so its cold build stands for every case. */
export function across(
  sites: Site<Tool>[],
  rivalSide: Tool['side'],
  label: string,
  kind: keyof Usage = 'seconds',
): Sides {
  const timed = sites.map((site) => {
    const { name, side } = site.generator;
    const measured = side === 'hugo' ? 'cold' : label;
    return {
      side,
      seconds: series(name, site.samples(measured)),
      shown: series(name, site.samples(measured, kind)),
    };
  });
  return against(rivalSide, timed);
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
