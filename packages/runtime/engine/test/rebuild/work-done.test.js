import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeFolder, readFiles, ssg, writeFiles } from '@millrace/testing';
import { build } from '@millrace/testing/site';
import { makePhotos } from './site-model.js';

const post = (number, body = 'Later words.', title = `Post ${number}`) =>
  `---\ntitle: ${title}\ndate: 2031-03-${10 + number}\ntags: [clay]\n---\nLead ${number}.\n\n${body}\n`;

const PIPELINES = `site: { title: Notes, url: "https://example.org/", author: Kiln }
pipelines:
  - input: content
    steps: [markdown, collections, template, { feed: { limit: 2 } }, copy]
  - input: photos
    output: photos
    steps: [{ resize: { width: 300 } }, exif, watermark]
finish: [sitemap, links]
`;

/** How often each step ran, leaving out those that did not. */
async function work(dir, changes = {}, options = {}) {
  writeFiles(dir, changes);
  const result = await build({ dir, ...options });
  assert.deepEqual(result.errors, []);
  const ran = Object.fromEntries(
    result.steps.filter((step) => step.ran > 0).map((step) => [step.step, step.ran]),
  );
  return { ...result, ran };
}

describe('the work of a rebuild', () => {
  let photos;
  let dir;

  before(async () => {
    photos = await makePhotos();
  });

  beforeEach(async () => {
    dir = makeFolder({
      'ssg.yaml': PIPELINES,
      ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((number) => [`content/p${number}.md`, post(number)])),
      'content/about.md': '---\nlayout: plain\n---\n# About',
      'layouts/default.html':
        "{% for p in pages %}{{ p.title }}{% endfor %}{% render 'footer' %}{{ content }}",
      'layouts/plain.html': '{{ data.hours.open }}{{ content }}',
      'layouts/partials/footer.html': '<hr>',
      'data/hours.yaml': 'open: 9',
      'data/unused.yaml': 'a: 1',
      'photos/a.jpg': photos[0],
      'photos/b.jpg': photos[1],
    });
    await work(dir);
  });

  it('is none when nothing changed, and no output is touched', async () => {
    const times = () =>
      Object.keys(readFiles(`${dir}/public`)).map((name) => fs.statSync(`${dir}/public/${name}`).mtimeMs);
    const before = times();
    const { ran, written, unchanged } = await work(dir);
    assert.deepEqual({ ran, written }, { ran: {}, written: [] });
    assert.ok(unchanged.includes('p1/index.html'));
    assert.deepEqual(times(), before);
  });

  it('is none for a source that was only touched', async () => {
    assert.deepEqual((await work(dir, { 'content/p1.md': post(1), 'photos/a.jpg': photos[0] })).ran, {});
  });

  it('covers an edited body and what shows it, not the pages that list its title', async () => {
    const old = await work(dir, { 'content/p1.md': post(1, 'Other words.') });
    assert.deepEqual([old.ran.markdown, old.ran.template, old.ran.feed], [1, 1, undefined]);
    assert.deepEqual(old.written, ['p1/index.html']);
    const recent = await work(dir, { 'content/p6.md': post(6, 'Other words.') });
    assert.deepEqual(recent.written, ['feed.xml', 'p6/index.html']);
  });

  it('covers the pages that list a title when it changes, and no others', async () => {
    const { ran, written } = await work(dir, { 'content/p1.md': post(1, undefined, 'Renamed') });
    assert.equal(ran.markdown, 1);
    assert.ok(written.includes('p5/index.html') && !written.includes('about/index.html'));
  });

  it('covers the pages that use an edited partial, layout or data file, and parses nothing', async () => {
    const partial = await work(dir, { 'layouts/partials/footer.html': '<br>' });
    assert.deepEqual(
      [partial.ran.markdown, partial.unchanged.includes('about/index.html')],
      [undefined, true],
    );
    assert.equal((await work(dir, { 'layouts/plain.html': '{{ data.hours.open }}!' })).ran.template, 1);
    assert.equal((await work(dir, { 'data/hours.yaml': 'open: 10' })).ran.template, 1);
    assert.deepEqual((await work(dir, { 'data/unused.yaml': 'a: 2' })).ran, {});
  });

  it('leaves photos alone when pages, their options or the title change', async () => {
    const { ran } = await work(dir, {
      'ssg.yaml': PIPELINES.replace('[markdown,', '[{ markdown: { gfm: false } },').replace('Notes', 'N'),
    });
    assert.deepEqual([ran.markdown, ran.resize], [7, undefined]);
    assert.equal((await work(dir, { 'photos/a.jpg': photos[2] })).ran.resize, 1);
  });

  it('is none in a fresh checkout in another folder with .ssg restored', async () => {
    const checkout = path.join(makeFolder(), 'deeper/site');
    fs.cpSync(dir, checkout, { recursive: true, filter: (name) => !name.endsWith('public') });
    assert.deepEqual((await work(checkout)).ran, {});
    assert.deepEqual(readFiles(`${checkout}/public`, null), readFiles(`${dir}/public`, null));
  });

  it('notices an edit that keeps size and mtime', async () => {
    const file = `${dir}/content/p1.md`;
    fs.utimesSync(file, 1000, 1000);
    await sleep(50);
    await work(dir);
    fs.writeFileSync(file, post(1, 'Later wordz.'));
    fs.utimesSync(file, 1000, 1000);
    await sleep(50);
    assert.deepEqual((await work(dir)).written, ['p1/index.html']);
  });

  it('restores edited and deleted outputs from the cache, and leaves other files', async () => {
    const whole = readFiles(`${dir}/public`, null);
    const { ran, written } = await work(dir, {
      'public/p1/index.html': 'x',
      'public/photos/a.jpg': null,
      'public/CNAME': 'c',
    });
    assert.deepEqual({ ran, written }, { ran: {}, written: ['p1/index.html', 'photos/a.jpg'] });
    assert.deepEqual(readFiles(`${dir}/public`, null), { ...whole, CNAME: Buffer.from('c') });
  });

  it("is as exact in a watcher's quick pass, which leaves the outputs to the next build", async () => {
    const watching = (changes) => {
      const changed = Object.keys(changes).map((name) => path.join(dir, name));
      return work(dir, changes, { lag: true, changed, onCommit() {} });
    };
    await sleep(50);
    await watching({ 'content/p1.md': post(1, 'One.') });
    fs.rmSync(`${dir}/public/about/index.html`);
    for (const [body, title] of [['Two.'], ['Three.', 'Renamed'], ['Four.', 'Renamed']]) {
      const { lagging } = await watching({ 'content/p1.md': post(1, body, title) });
      const page = fs.readFileSync(`${dir}/public/p1/index.html`, 'utf8');
      assert.deepEqual(
        [lagging, page.includes(`Post 2${title ?? 'Post 1'}`), page.includes(body)],
        [true, true, true],
      );
    }
    assert.deepEqual((await work(dir)).written, ['about/index.html']);
  });

  it('notices each kind of change after builds that had nothing to do', async () => {
    const changes = [
      [{ 'layouts/partials/footer.html': '<br>' }, 'p1/index.html'],
      [{ 'layouts/footer.html': '<wbr>' }, 'p1/index.html'],
      [{ 'data/hours.yaml': 'open: 11' }, 'about/index.html'],
      [{ 'content/new.md': '# New' }, 'new/index.html'],
      [{ 'public/p2/index.html': 'x' }, 'p2/index.html'],
      [{ 'ssg.yaml': PIPELINES.replace('title: Notes', 'title: Other') }, 'feed.xml'],
    ];
    for (const [change, output] of changes) {
      await sleep(40);
      await work(dir);
      assert.ok(fs.existsSync(`${dir}/.ssg/cache/last-build`));
      assert.ok((await work(dir, change)).written.includes(output), Object.keys(change)[0]);
    }
  });

  it('is not lost to a failed build', async () => {
    writeFiles(dir, { 'content/p1.md': '---\ntitle: [oops\n---', 'photos/a.jpg': photos[2] });
    for (const _twice of [1, 2]) assert.equal((await build({ dir })).errors[0].file, 'content/p1.md');
    const { ran } = await work(dir, { 'content/p1.md': post(1) });
    assert.deepEqual([ran.markdown, ran.resize], [undefined, undefined]);
  });

  it('keeps the cache bounded however often the site changes', async () => {
    const size = () =>
      Object.values(readFiles(`${dir}/.ssg/cache`, null)).reduce((sum, bytes) => sum + bytes.length, 0);
    const filler = (round) => `<!-- ${`${round} `.repeat(5000)} -->`;
    await work(dir, { 'layouts/partials/footer.html': filler(10) });
    const first = size();
    for (let round = 11; round < 40; round++) {
      await work(dir, {
        [round % 3 ? `content/p${round % 6 || 6}.md` : 'layouts/partials/footer.html']: filler(round),
      });
    }
    assert.ok(size() < first * 3, `${size()} bytes, from ${first}`);
    assert.ok(fs.readdirSync(`${dir}/.ssg/cache/blobs`).length < 16);
  });
});

describe('a site whose index takes many lines', () => {
  it('keeps every other result through edits, also when their bytes move to another pack', async () => {
    const pages = (from, to, text) =>
      Object.fromEntries(
        Array.from({ length: to - from }, (_, n) => [`content/p${1000 + from + n}.md`, text]),
      );
    const ran = async (changes) => {
      // The index is read from disk, as in a new process.
      fs.utimesSync(path.join(dir, '.ssg/cache/index'), 0, 0);
      return (await work(dir, changes, { jobs: 1 })).ran;
    };
    const dir = makeFolder({
      'ssg.yaml': 'pipelines: [{ input: content, steps: [markdown] }]',
      ...pages(0, 600, 'Short.'),
      ...pages(600, 700, `Long.\n\n${'Words. '.repeat(2000)}`),
    });
    await work(dir, {}, { jobs: 1 });
    assert.deepEqual(await ran(pages(600, 700, 'Cut.')), { markdown: 100 });
    fs.rmSync(path.join(dir, 'public'), { recursive: true });
    assert.deepEqual(await ran(pages(3, 4, 'Edited.')), { markdown: 1 });
    assert.deepEqual(await ran(pages(699, 700, null)), {});
    const output = readFiles(path.join(dir, 'public'));
    assert.equal(Object.keys(output).length, 699);
    assert.deepEqual(
      ['p1000', 'p1003', 'p1600'].map((name) => output[`${name}/index.html`].trim()),
      ['<p>Short.</p>', '<p>Edited.</p>', '<p>Cut.</p>'],
    );
  });
});

describe("a third party's processor", () => {
  const site = (version) => ({
    'ssg.yaml': 'pipelines: [{ input: content, steps: [shout] }]',
    'content/a.txt': 'a',
    'node_modules/shout/package.json':
      '{ "name": "shout", "version": "1.0.0", "type": "module", "dependencies": { "mark": "*" } }',
    'node_modules/shout/index.js': `import { defineProcessor } from ${JSON.stringify(import.meta.resolve('@millrace/core'))};
export default defineProcessor({ name: 'shout', include: ['*.txt'], file(file, context) {
  file.contents = Buffer.from(file.contents.toString().toUpperCase() + (context.readText('suffix') ?? ''));
} });`,
    'node_modules/mark/package.json': `{ "name": "mark", "version": "${version}" }`,
  });

  it('is cached until a file that it looked for appears, a library is upgraded, or it is patched', async () => {
    const dir = makeFolder(site('1.0.0'));
    assert.deepEqual((await work(dir)).ran, { shout: 1 });
    assert.deepEqual((await work(dir)).ran, {});
    assert.deepEqual((await work(dir, { suffix: '!' })).ran, { shout: 1 });
    assert.deepEqual(readFiles(`${dir}/public`), { 'a.txt': 'A!' });
    const ranInNewProcess = async () => JSON.parse((await ssg(dir, ['build', '--json'])).stdout).steps[0].ran;
    assert.equal(await ranInNewProcess(), 0);
    writeFiles(dir, site('1.0.1'));
    // This process still has the old code loaded, so its results must not pass for those of the new.
    await work(dir, { suffix: '?' });
    assert.equal(await ranInNewProcess(), 1);
    fs.appendFileSync(`${dir}/node_modules/shout/index.js`, '// patched');
    assert.equal(await ranInNewProcess(), 1);
  });
});
