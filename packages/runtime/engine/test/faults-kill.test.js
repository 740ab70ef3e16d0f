import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { runNode, ssgBin, touchCache, writeFiles } from '@millrace/testing';
import { rounds } from '@millrace/testing/random';
import { build, built, itOnPosix, outputOf, project, sourcesOf } from '@millrace/testing/site';
import { dyingAt } from './support/dying-disk.js';

const preload = new URL('./support/kill-at.js', import.meta.url).href;
const runUntil = (dir, change) =>
  runNode(['--import', preload, ssgBin, '-q'], { cwd: dir, env: { KILL_AT: String(change) } });

/** From one edition to the other, files change, come and go, and a file and a folder swap names. */
function edition(number) {
  const files = { content: null, [number ? 'content/swap' : 'content/swap/inner.txt']: 'swap' };
  for (let index = 0; index < 6; index++) {
    files[`content/page-${index}.md`] = `Edition ${number}. `.repeat(200);
    files[`content/only-${number}/${index}.txt`] = `${index}`;
    files[`content/file-${index}.txt`] = `${number}`.repeat(5000);
  }
  return files;
}

describe('a build that is killed leaves inputs alone and outputs whole, and the next build is clean', () => {
  let expected;
  before(async () => {
    expected = [await built(project(edition(0))), await built(project(edition(1)))];
  });

  /**
   * A built site. `kill` edits it and has `buildUntil` stop at a change to the disk. Then the writer goes on, or
   * takes the edit back. It resolves to false if the build had fewer changes than that.
   */
  async function victim(buildUntil) {
    const dir = project(edition(0));
    await built(dir);
    let current = 0;
    const site = {
      midCommit: 0,
      async kill(change, goesOn) {
        const sources = sourcesOf(writeFiles(dir, edition(1 - current)));
        const wasKilled = await buildUntil(dir, change);
        const output = outputOf(dir);
        const where = `change ${change}, from edition ${current}`;
        assert.deepEqual(sourcesOf(dir), sources, where);
        for (const [name, text] of Object.entries(output)) {
          const isWhole = expected.some((whole) => whole[name] === text);
          assert.ok(isWhole, `${name} is not whole: ${where}`);
        }
        if (!expected.some((whole) => isDeepStrictEqual(whole, output))) site.midCommit++;
        if (goesOn) current = 1 - current;
        touchCache(dir);
        const next = await built(writeFiles(dir, edition(current)), { strict: true });
        assert.deepEqual(next, expected[current], where);
        return wasKilled;
      },
    };
    return site;
  }

  for (const goesOn of [true, false]) {
    it(`at each of its changes to the disk, if the writer ${goesOn ? 'goes on' : 'takes the edit back'}`, async () => {
      const site = await victim((dir, change) => dyingAt(change, () => build({ dir })));
      let change = 1;
      while (await site.kill(change, goesOn)) change++;
      assert.ok(
        change > 50 && site.midCommit >= 10,
        `only ${site.midCommit} of ${change} kills fell in the commit`,
      );
    }).timeout(300_000);
  }

  itOnPosix('by SIGKILL, from its first change to its last', async function () {
    this.timeout(rounds(300_000));
    const sample = project(edition(0));
    await built(sample);
    const changes = Number((await runUntil(writeFiles(sample, edition(1)), 1e6)).stdout);
    const site = await victim(async (dir, change) => (await runUntil(dir, change)).signal === 'SIGKILL');
    let kills = 0;
    const tries = rounds(10);
    for (let count = 0; count <= tries; count++)
      kills += await site.kill(Math.ceil((changes * count) / tries) || 1, count % 2 === 0);
    assert.ok(kills >= 0.9 * tries && site.midCommit > 0, `${kills} kills, ${site.midCommit} in the commit`);
  });
});
