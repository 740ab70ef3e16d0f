import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { runNode, ssgBin, writeFiles } from '@millrace/testing';
import { built, itOnPosix, outputOf, project, sourcesOf } from '@millrace/testing/site';

const preload = new URL('./support/kill-at.js', import.meta.url).href;
const buildUntil = (dir, change) =>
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

function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

describe('a build that is killed', () => {
  itOnPosix(
    'leaves inputs alone and outputs whole, and the next build is clean, a hundred times',
    async function () {
      this.timeout(900_000);
      const expected = [await built(project(edition(0))), await built(project(edition(1)))];
      const sample = project(edition(0));
      await built(sample);
      const changes = Number((await buildUntil(writeFiles(sample, edition(1)), 1e6)).stdout);
      let [kills, midCommit] = [0, 0];
      const lane = async (seed) => {
        const random = seeded(seed);
        const dir = project(edition(0));
        await built(dir);
        for (let [current, left] = [0, 50]; left > 0; ) {
          const sources = sourcesOf(writeFiles(dir, edition(1 - current)));
          const change = 1 + random(changes);
          const { signal } = await buildUntil(dir, change);
          if (signal === 'SIGKILL') [kills, left] = [kills + 1, left - 1];
          const output = outputOf(dir);
          const where = `seed ${seed}, change ${change}`;
          assert.deepEqual(sourcesOf(dir), sources, where);
          for (const [name, text] of Object.entries(output))
            assert.ok(
              expected.some((whole) => whole[name] === text),
              `${name} is not whole: ${where}`,
            );
          if (!expected.some((whole) => isDeepStrictEqual(whole, output))) midCommit++;
          // The writer may go on, or take the edit back.
          current = random(2);
          assert.deepEqual(
            await built(writeFiles(dir, edition(current)), { strict: true }),
            expected[current],
            where,
          );
        }
      };
      await Promise.all([lane(2031), lane(77)]);
      assert.equal(kills, 100);
      assert.ok(midCommit >= 10, `only ${midCommit} kills fell in the commit`);
    },
  );
});
