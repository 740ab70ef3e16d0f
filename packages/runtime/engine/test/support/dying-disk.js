import fs from 'node:fs';

const CHANGES =
  'writeFileSync renameSync unlinkSync mkdirSync rmdirSync rmSync linkSync copyFileSync symlinkSync';

/**
 * Runs `work` as a process that is killed at its nth change to the disk: that one fails, halfway through if it
 * is a write, and so do all later ones, so nothing can be cleared up. Resolves to whether it got that far.
 */
export async function dyingAt(change, work) {
  const originals = Object.fromEntries(CHANGES.split(' ').map((name) => [name, fs[name]]));
  let left = change;
  for (const [name, original] of Object.entries(originals)) {
    fs[name] = (...args) => {
      if (--left > 0) return original(...args);
      if (left === 0 && name === 'writeFileSync') original(args[0], args[1].slice(0, args[1].length >> 1));
      throw new Error('killed');
    };
  }
  try {
    await work();
  } catch (error) {
    if (left > 0) throw error;
  } finally {
    Object.assign(fs, originals);
  }
  return left <= 0;
}
