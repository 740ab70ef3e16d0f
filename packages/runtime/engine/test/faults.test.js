import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { readFiles, ssg, writeFiles } from '@millrace/testing';
import { itWith, OWN_MOUNTS, UNPRIVILEGED } from '@millrace/testing/machine';
import { shell } from '@millrace/testing/running';
import {
  assertNextBuildIsClean,
  built,
  itOnPosix,
  outputOf,
  pipelineOf,
  project,
  refused,
  sourcesOf,
  stepOf,
} from '@millrace/testing/site';

const STACK = /^\s+at .*:\d+/m;
const many = (count, text = 'Page') =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`content/p${index}.md`, `${text} ${index}`]),
  );
const withStep = (hook, head, more) => ({
  'ssg.yaml': pipelineOf('markdown, ./step.js, copy', more),
  'step.js': stepOf(hook, head),
});

const itWithMounts = itWith('user namespaces');
const itWithPermissions = itWith('a user bound by permissions');
const itWithSecondDisk = itWith('a second file system');

describe('faults of the system', () => {
  for (const [disk, flags] of [
    ['.ssg', ''],
    ['.ssg', '--plain'],
    ['public', ''],
  ]) {
    itWithMounts(`a full disk under ${disk} leaves the output as it was ${flags}`, async () => {
      const dir = project({ ...many(3), 'big.bin': 'x'.repeat(3e6) });
      const { code, printed } = await shell(
        dir,
        `set -e; mkdir ${disk}; mount -t tmpfs -o size=1m none ${disk}
        ssg -q ${flags}; cp -r public before; mv big.bin content; echo new > content/p0.md
        ssg ${flags} || echo "exit $?"; diff -r before public
        mount -o remount,size=20m ${disk}; ssg -q ${flags}; cp -r public after`,
        OWN_MOUNTS,
      );
      assert.match(printed, /The disk is full.*exit 1/s);
      assert.doesNotMatch(printed, STACK);
      assert.equal(code, 0, printed);
      assert.deepEqual(outputOf(dir, 'after'), await built(dir));
    });
  }

  for (const [locked, mode] of [
    ['public', 555],
    ['public/p1', 555],
    ['public/p1/index.html', 0],
    ['content/p1.md', 0],
    ['content/more', 0],
    ['.ssg', 555],
  ]) {
    itWithPermissions(`no access to ${locked} is told in words, and changes nothing`, async () => {
      const dir = project({ ...many(3), 'content/more/a.txt': 'a' });
      const before = await built(dir);
      writeFiles(dir, many(4, 'New'));
      const { code, printed } = await shell(
        dir,
        `chmod ${mode} ${locked}; ssg; code=$?; chmod 755 ${locked}; exit $code`,
        UNPRIVILEGED,
      );
      assert.ok(printed.includes(locked) && /permissions/.test(printed), printed);
      assert.doesNotMatch(printed, STACK);
      assert.deepEqual([code, outputOf(dir)], [1, before]);
      await assertNextBuildIsClean(dir);
    });
  }

  itWithSecondDisk('the output may be on another file system', async () => {
    const output = fs.mkdtempSync('/dev/shm/millrace-test-');
    try {
      const dir = project(many(3));
      await built(dir, { output });
      writeFiles(dir, { ...many(2, 'New'), 'content/p2.md': null });
      assert.deepEqual(await built(dir, { output }), await built(dir));
      assert.deepEqual(fs.readdirSync(output), ['p0', 'p1']);
    } finally {
      fs.rmSync(output, { recursive: true });
    }
  });

  for (const flags of ['--jobs 4', '--plain']) {
    itOnPosix(`128 file handles are enough with ${flags}`, async () => {
      const assets = Object.fromEntries(
        Array.from({ length: 400 }, (_, index) => [`content/${index}.txt`, 'x']),
      );
      const dir = project({ ...many(400), ...assets });
      assert.deepEqual(await shell(dir, `ulimit -n 128; ssg -q ${flags}`), { code: 0, printed: '' });
      assert.equal(Object.keys(outputOf(dir)).length, 800);
    });
  }
});

describe('sources that change', () => {
  for (const plain of [false, true]) {
    for (const name of ['z.md', 'z.txt']) {
      it(`${name} vanishing in a${plain ? ' plain' : ''} build is named, and nothing is written`, async () => {
        const hook = `file(file, context) { fs.rmSync(context.root + '/content/${name}', { force: true }); }`;
        const dir = project({
          'ssg.yaml': pipelineOf('{ ./step.js: { include: p0.md } }, markdown, copy'),
          'step.js': stepOf(hook, "import fs from 'node:fs';"),
          ...many(40),
          [`content/${name}`]: 'Z',
        });
        assert.match(
          await refused(dir, { plain, jobs: 1 }),
          new RegExp(`content.${name}: .*(?:vanished|no such file)`),
        );
        assert.deepEqual(outputOf(dir), {});
        await assertNextBuildIsClean(dir);
      });
    }

    it(`a file and a folder may swap names in a${plain ? ' plain' : ''} build`, async () => {
      const dir = project({});
      for (const [file, folder] of ['ab', 'ba', 'ab']) {
        writeFiles(dir, {
          content: null,
          [`content/${file}`]: 'file',
          [`content/${folder}/deep/x`]: 'inner',
        });
        assert.deepEqual(await built(dir, { plain }), { [file]: 'file', [`${folder}/deep/x`]: 'inner' });
      }
    });
  }
});

describe('faulty steps', () => {
  for (const [fault, hook, expected, more] of [
    ['throws', "file() { throw new Error('boom'); }", /step\.js:3.*boom.*p0\.md/],
    ['throws at the end', "end() { throw 'boom'; }", /step\.js.*boom/],
    [
      'throws from a timer',
      "file: () => new Promise(() => setTimeout(() => { throw new Error('boom'); }))",
      /boom.*The build failed/s,
    ],
    ['waits for nothing', 'file: () => new Promise(() => {})', /mine.*never finished/],
    [
      'waits for ever',
      'file: () => new Promise(() => setInterval(() => {}, 50))',
      /did not finish in 2 seconds/,
      'timeout: 2\n',
    ],
  ]) {
    it(`one that ${fault} fails the build, and leaves the output`, async () => {
      const dirs = [project(many(2)), project(many(2))];
      const before = await built(dirs[0]);
      await built(dirs[1]);
      for (const dir of dirs) writeFiles(dir, { ...many(2, 'New'), ...withStep(hook, '', more) });
      const runs = await Promise.all([ssg(dirs[0], []), ssg(dirs[1], ['--plain'])]);
      for (const [index, dir] of dirs.entries()) {
        assert.match(runs[index].stderr, expected);
        assert.deepEqual([runs[index].code, outputOf(dir)], [1, before]);
        await assertNextBuildIsClean(writeFiles(dir, withStep('file() {}')));
      }
    });
  }

  const THREADS = "import fs from 'node:fs'; import { isMainThread } from 'node:worker_threads';";
  /** The main thread waits for a worker to die, so that one is sure to have been given files. */
  const CRASH = "await new Promise(() => setImmediate(() => { throw new Error('crash'); }))";
  const crashing = (condition, crash = CRASH) =>
    withStep(
      `costly: true, async file(file, { root }) {
        const died = () => fs.existsSync(root + '/died');
        while (isMainThread && !died()) await new Promise((resolve) => setTimeout(resolve, 20));
        if (!isMainThread && ${condition}) { fs.writeFileSync(root + '/died', ''); ${crash}; }
      }`,
      THREADS,
    );

  it('the files of a worker thread that dies are done again', async () => {
    const dir = project({ ...many(40), ...crashing('!died()') });
    assert.equal((await ssg(dir, ['--jobs', '2'])).stderr, '');
    assert.deepEqual(outputOf(dir), await built(project(many(40))));
  });

  it('a step that ends its worker thread fails the build in words', async () => {
    const dir = project({ ...many(14), ...crashing('true', 'process.exit(0)') });
    const { code, stderr } = await ssg(dir, ['--jobs', '2']);
    assert.match(stderr, /error: .*(?:exit|died)/);
    assert.deepEqual([code, outputOf(dir)], [1, {}]);
  });

  it('a file that kills every worker is named', async () => {
    const dir = project({ ...many(14), ...crashing('true') });
    const { code, stderr } = await ssg(dir, ['--jobs', '2']);
    assert.match(stderr, /p\d+\.md: error: A worker thread died/);
    assert.deepEqual([code, outputOf(dir)], [1, {}]);
  });
});

describe('the state folder', () => {
  const flipped = (bytes) => bytes.map((byte, at) => (at % 97 === 40 ? byte ^ 1 : byte));
  for (const [damage, change] of Object.entries({
    truncated: (bytes) => bytes.subarray(0, bytes.length >> 1),
    flipped,
    deleted: () => null,
  })) {
    it(`any file of the cache may be ${damage}`, async () => {
      const files = { ...many(5), 'content/long.md': 'word '.repeat(70_000) };
      const expected = await built(project(files));
      for (let index = 0, count = 1; index < count; index++) {
        const dir = project(files);
        await built(dir);
        const cache = Object.entries(readFiles(path.join(dir, '.ssg/cache'), null)).sort(
          (a, b) => a[1].length - b[1].length,
        );
        count = cache.length;
        // The number of files differs from one build to another.
        const [name, bytes] = cache[index] ?? cache.at(-1);
        writeFiles(dir, { [`.ssg/cache/${name}`]: change(bytes), public: null });
        assert.deepEqual(await built(dir, { strict: true }), expected, name);
        assert.deepEqual(await built(writeFiles(dir, { public: null })), expected, name);
      }
    });
  }

  it('builds at once take turns', async () => {
    // A second build inside the first would find the folder there.
    const hook = `async end({ root }) {
      fs.mkdirSync(root + '/busy');
      await new Promise((resolve) => setTimeout(resolve, 300));
      fs.rmdirSync(root + '/busy');
    }`;
    const dir = project({ ...many(20), ...withStep(hook, "import fs from 'node:fs';") });
    const sources = sourcesOf(dir);
    const runs = await Promise.all([['--clean'], ['--clean'], ['--plain']].map((flags) => ssg(dir, flags)));
    for (const { code, stderr } of runs) assert.equal(code, 0, stderr);
    assert.deepEqual([outputOf(dir), sourcesOf(dir)], [await built(project(many(20))), sources]);
  });

  itOnPosix("a dead build's lock is taken over", async () => {
    const dir = project({ ...many(2), ...withStep("file() { process.kill(process.pid, 'SIGKILL'); }") });
    assert.equal((await ssg(dir)).signal, 'SIGKILL');
    assert.equal(fs.readdirSync(path.join(dir, '.ssg/locks')).length, 1);
    writeFiles(dir, withStep('file() {}'));
    await built(dir, { onWait: () => assert.fail('it waited') });
    assert.deepEqual(fs.readdirSync(path.join(dir, '.ssg/locks')), []);
  });
});
