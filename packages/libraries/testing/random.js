/** `next(n)` gives a whole number below `n`, the same ones for the same seed. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** The bytes after a few random changes: a byte replaced, a stretch cut or repeated, or the end lost. */
export function mutated(bytes, next) {
  let result = Buffer.from(bytes);
  for (let left = 1 + next(4); left > 0; left--) {
    const [at, length, kind] = [next(result.length), 1 + next(24), next(10)];
    if (kind < 6) result[at] = [0, 1, 255, next(256)][next(4)];
    else if (kind < 9) {
      const from = kind === 6 ? at + length : Math.max(0, at - length);
      result = Buffer.concat([result.subarray(0, at), result.subarray(from)]);
    } else result = result.subarray(0, at + 1);
  }
  return result;
}

/** How many rounds a seeded test runs. FUZZ_TIMES=100 runs a hundred times as many. */
export const rounds = (quick) => quick * Number(process.env.FUZZ_TIMES ?? 1);
