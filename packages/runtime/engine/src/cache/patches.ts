/** A run shorter than this is cheaper to repeat than to refer to. */
const SHORTEST_RUN = 32;
const MOST_RUNS = 200;
/** How far past a difference to look for the place where the two agree again. */
const SKIPS = [0, 48, 160, 640];
const RUN_BYTES = 12;

/** How many bytes agree from these offsets on. */
function agreement(bytes: Buffer, at: number, base: Buffer, from: number): number {
  let [good, bad] = [0, Math.min(bytes.length - at, base.length - from)];
  const agreeUpTo = (end: number): boolean =>
    bytes.compare(base, from + good, from + end, at + good, at + end) === 0;
  if (agreeUpTo(bad)) return bad;
  while (bad - good > 4) {
    const middle = (good + bad) >> 1;
    if (agreeUpTo(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/**
 * `bytes` as runs of `base` with new bytes between them, or undefined if they share little. A step that wraps
 * a file, or changes it in a few places, thus stores only what it added.
 */
export function makePatch(bytes: Buffer, base: Buffer): Buffer | undefined {
  const runs: number[] = [];
  const added: Buffer[] = [];
  let [at, from, shared] = [0, 0, 0];
  for (let tries = 0; tries < SKIPS.length && added.length < MOST_RUNS; tries++) {
    const start = from + (SKIPS[tries] as number);
    if (start + SHORTEST_RUN > base.length) break;
    const found = bytes.indexOf(base.subarray(start, start + SHORTEST_RUN), at);
    if (found === -1) continue;
    const length = agreement(bytes, found, base, start);
    runs.push(found - at, start, length);
    added.push(bytes.subarray(at, found));
    [at, from, shared, tries] = [found + length, start + length, shared + length, -1];
  }
  if (shared < 4 * SHORTEST_RUN) return undefined;
  const head = Buffer.allocUnsafe(4 + added.length * RUN_BYTES);
  for (const [index, number] of [added.length, ...runs].entries()) head.writeUInt32LE(number, 4 * index);
  return Buffer.concat([head, ...added, bytes.subarray(at)]);
}

export function applyPatch(patch: Buffer, base: Buffer): Buffer {
  const end = 4 + patch.readUInt32LE(0) * RUN_BYTES;
  const parts: Buffer[] = [];
  let at = end;
  for (let run = 4; run < end; run += RUN_BYTES) {
    const [added, start] = [patch.readUInt32LE(run), patch.readUInt32LE(run + 4)];
    parts.push(patch.subarray(at, at + added), base.subarray(start, start + patch.readUInt32LE(run + 8)));
    at += added;
  }
  return Buffer.concat([...parts, patch.subarray(at)]);
}
