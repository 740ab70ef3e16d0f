import type { Overwrite } from '@millrace/core';
import { descend, type Loaded, uintIn } from './boxes.ts';

const MOST_SAMPLES = 5_000_000;

/** Where a track's samples lie, chunk by chunk. Undefined if its tables do not add up. */
export function chunksOf(track: Loaded): Overwrite[] | undefined {
  const [sizes, runs, short, long] = ['stsz', 'stsc', 'stco', 'co64'].map((name) =>
    descend(track, 'mdia', 'minf', 'stbl', name),
  );
  const offsets = short ?? long;
  const [count, runCount, samples] = [uintIn(offsets, 4), uintIn(runs, 4), uintIn(sizes, 8)];
  const usual = uintIn(sizes, 4);
  if (!sizes || !runs || !offsets || samples > MOST_SAMPLES) return undefined;
  if (8 + count * (short ? 4 : 8) > offsets.data.length || 8 + runCount * 12 > runs.data.length)
    return undefined;
  if (!usual && 12 + samples * 4 > sizes.data.length) return undefined;
  const chunks: Overwrite[] = [];
  let [run, sample] = [0, 0];
  for (let chunk = 0; chunk < count; chunk++) {
    while (run + 1 < runCount && uintIn(runs, 8 + (run + 1) * 12) <= chunk + 1) run++;
    const end = sample + uintIn(runs, 12 + run * 12);
    if (end > samples) return undefined;
    let length = 0;
    for (; sample < end; sample++) length += usual || uintIn(sizes, 12 + sample * 4);
    chunks.push({
      at: short
        ? uintIn(short, 8 + chunk * 4)
        : uintIn(long, 8 + chunk * 8) * 2 ** 32 + uintIn(long, 12 + chunk * 8),
      length,
    });
  }
  return sample === samples ? chunks : undefined;
}
