import assert from 'node:assert/strict';
import fs from 'node:fs';
import { makeFolder } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import { outputOf, pipelineOf, project } from '@millrace/testing/site';

const STACK = /^\s+at .*:\d+/m;

describe('the command line', () => {
  it('prints its version and its help', async () => {
    const { version } = JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url)));
    const dir = makeFolder();
    const runs = await Promise.all(
      [['version'], ['--version'], ['help'], ['clean', '-h']].map((args) => ssg(dir, args)),
    );
    assert.deepEqual(
      runs.map(({ code }) => code),
      [0, 0, 0, 0],
    );
    assert.ok(runs[0].stdout.includes(version));
    assert.equal(runs[1].stdout, runs[0].stdout);
    assert.match(runs[2].stdout, /ssg build \[dir\].*--strict.*Exit codes/s);
    assert.match(runs[3].stdout, /^Usage: ssg clean/);
  });

  it('builds by default, and takes -i and -o from the working directory and other paths from -c', async () => {
    const dir = makeFolder({
      'site/alt.yaml': pipelineOf('copy'),
      'site/content/a.txt': 'a',
      'other/b.txt': 'b',
    });
    assert.equal((await ssg(dir, ['-c', 'site/alt.yaml'])).code, 0);
    assert.deepEqual(outputOf(dir, 'site/public'), { 'a.txt': 'a' });
    assert.equal((await ssg(dir, ['build', '-c', 'site/alt.yaml', '-i', 'other', '-o', 'www'])).code, 0);
    assert.deepEqual(outputOf(dir, 'www'), { 'b.txt': 'b' });
  });

  for (const [args, expected] of [
    [['biuld'], /"build"/],
    [['--stirct'], /--strict/],
    [['-o'], /needs a value/],
    [['--jobs', '0'], /whole number/],
    [['--set', 'title'], /no key and value/],
    [['build', 'nowhere'], /no folder/],
    [['-c', 'absent.yaml'], /no such pipeline file/],
    [['-i', 'absent'], /--input.*not a folder/],
  ]) {
    it(`exits with 2 and no stack for "${args.join(' ')}"`, async () => {
      const { code, stdout, stderr } = await ssg(project({ 'content/a.md': 'a' }), args);
      assert.match(stderr, expected);
      assert.doesNotMatch(stderr, STACK);
      assert.deepEqual([code, stdout], [2, '']);
    });
  }

  it('exits with 1 and names every faulty file, in every build', async () => {
    const bad = '---\nauthor: A\ntitle: [oops\n---\n';
    const dir = project({ 'content/a.md': bad, 'content/b.md': bad, 'content/c.md': 'fine' });
    for (const { code, stderr } of [await ssg(dir), await ssg(dir)]) {
      assert.match(stderr, /content.a\.md:3:\d+: error.*content.b\.md:3:\d+: error/s);
      assert.doesNotMatch(stderr, STACK);
      assert.equal(code, 1);
    }
    assert.deepEqual(outputOf(dir), {});
  });

  it('fails on a warning with --strict, even one from the cache', async () => {
    const dir = project({ 'content/a.md': '---\ndate: 2031-02-30\n---\n' });
    const lenient = await ssg(dir);
    assert.match(lenient.stderr, /a\.md:2.*warning/);
    assert.equal(lenient.code, 0);
    const strict = await ssg(dir, ['--strict', '--json']);
    assert.equal(strict.code, 1);
    assert.deepEqual(
      JSON.parse(strict.stdout).errors.map(({ file }) => file),
      ['content/a.md'],
    );
  });
});
