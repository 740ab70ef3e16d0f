import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { makeFolder, runNode, ssgBin } from '@millrace/testing';
import { itWith } from '@millrace/testing/machine';
import { outputOf, pipelineOf, project } from '@millrace/testing/site';

const MB = 1024 * 1024;
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** A build with a small heap and a deadline, which must also stay small outside the heap. */
async function capped(dir, flags = [], timeout = 30_000) {
  const args = ['--max-old-space-size=256', '--import', PRINT_PEAK, ssgBin, '-q', ...flags];
  const run = await runNode(args, { cwd: dir, timeout, killSignal: 'SIGKILL' });
  assert.equal(run.signal, null, run.stderr);
  assert.ok(Number(run.stdout) * 1024 < 400 * MB, `the peak was ${run.stdout} kB`);
  return run;
}

function sparse(dir, name, size) {
  fs.appendFileSync(path.join(dir, name), '');
  fs.truncateSync(path.join(dir, name), size);
  return dir;
}

function pngClaiming(side) {
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(zlib.crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  for (const at of [0, 4]) header.writeUInt32BE(side, at);
  const chunks = [
    chunk('IHDR', header),
    chunk('IDAT', zlib.deflateSync(Buffer.alloc(99))),
    chunk('IEND', Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks]);
}

const aliases = Array.from(
  { length: 12 },
  (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : 'x')}]`,
).join('\n');
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const templated = { 'ssg.yaml': pipelineOf('markdown, template'), 'content/a.md': 'A' };

describe('limits', () => {
  it('refuses a page of 1 GB in a bare folder without loading it', async () => {
    const run = await capped(sparse(makeFolder({ 'b.md': 'B' }), 'a.md', 1024 * MB));
    assert.match(run.stderr, /a\.md.*larger than 16 MB/);
  });

  for (const [what, files, expected] of [
    ['a page of 17 MB', { 'content/a.md': 'word '.repeat(3.5 * MB) }, /a\.md.*16 MB/],
    ['quotes nested 50,000 deep', { 'content/a.md': `${'>'.repeat(50_000)} x` }, /a\.md.*nest/],
    ['lists nested 20,000 deep', { 'content/a.md': `${'- '.repeat(20_000)}x` }, /a\.md.*nest/],
    ['deep front matter', { 'content/a.md': `---\na: ${nested(50_000)}\n---\n` }, /a\.md.*(?:nest|depth)/i],
    [
      'a deep sidecar',
      { 'content/a.md': 'A', 'content/a.json': `{"a":${nested(50_000)}}` },
      /a\.json.*nested/,
    ],
    ['multiplying aliases in a page', { 'content/a.md': `---\n${aliases}\n---\n` }, /a\.md.*aliases/],
    ['multiplying aliases in the pipeline file', { 'ssg.yaml': aliases }, /ssg\.yaml.*aliases/],
    [
      'layouts that nest in each other',
      {
        ...templated,
        'layouts/default.html': '---\nlayout: outer\n---\n',
        'layouts/outer.html': '---\nlayout: default\n---\n',
      },
      /layouts.\w+\.html/,
    ],
    [
      'a partial that renders itself',
      {
        ...templated,
        'layouts/default.html': "{% render 'loop' %}",
        'layouts/partials/loop.html': "{% render 'loop' %}{% render 'loop' %}",
      },
      /loop\.html/,
    ],
    [
      'a component that calls itself',
      { ...templated, 'layouts/default.tsx': 'const Loop = () => <p><Loop /></p>;\nexport default Loop;' },
      /default\.tsx/,
    ],
    [
      'a picture of 3,600 megapixels',
      { 'ssg.yaml': pipelineOf('{ resize: { width: 100 } }'), 'content/a.png': pngClaiming(60_000) },
      /a\.png.*pixelLimit/,
    ],
  ]) {
    it(`refuses ${what} by name`, async () => {
      const dir = project(files);
      const { code, stderr } = await capped(dir);
      assert.match(stderr.split('\n')[0], expected);
      assert.doesNotMatch(stderr, /^\s+at .*:\d+/m);
      assert.ok(code > 0 && stderr.length < 5000, `exit ${code}, with ${stderr.length} characters`);
      assert.deepEqual(outputOf(dir), {});
    });
  }

  const itWithSpace = itWith('6 GB of free disk');
  for (const flags of [[], ['--plain']]) {
    itWithSpace(`refuses a page of 3 GB by name ${flags}`, async () => {
      const { code, stderr } = await capped(
        sparse(project({ 'content/a.md': 'A' }), 'content/a.md', 3072 * MB),
        flags,
      );
      assert.match(stderr, /a\.md.*error/);
      assert.equal(code, 1);
    });

    itWithSpace(`copies a video of over 2 GB in constant memory ${flags}`, async function () {
      this.timeout(240_000);
      const dir = sparse(project({ 'content/a.md': '[Film](film.mp4)' }), 'content/film.mp4', 2048 * MB);
      try {
        fs.appendFileSync(path.join(dir, 'content/film.mp4'), 'end');
        assert.equal((await capped(dir, flags, 200_000)).stderr, '');
        const tail = await fs
          .createReadStream(path.join(dir, 'public/film.mp4'), { start: 2048 * MB })
          .toArray();
        assert.equal(tail.join(''), 'end');
      } finally {
        fs.rmSync(dir, { recursive: true });
      }
    });
  }
});
