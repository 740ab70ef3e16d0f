import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, readFiles, ssg, writeFiles } from '@millrace/testing';
import {
  build,
  built,
  clean,
  itOnPosix,
  outputOf,
  pipelineOf,
  project,
  refused,
  sourcesOf,
  wordsOf,
} from '@millrace/testing/site';

const pages = { 'content/a.md': 'A', 'content/pics/b.txt': 'B' };

describe('the output', () => {
  for (const output of ['content', '.', '..', 'layouts', 'data/site', '.ssg/site', '.git/site', 'ssg.yaml']) {
    it(`cannot be "${output}"`, async () => {
      const dir = project({
        ...pages,
        'ssg.yaml': pipelineOf('markdown, template'),
        'layouts/default.html': 'x',
      });
      const before = readFiles(dir);
      assert.match(await refused(dir, { set: [`output=${output}`] }), /The output/);
      assert.deepEqual(readFiles(dir), before);
    });
  }

  itOnPosix('cannot be a link to the input, to its parent or to itself', async () => {
    for (const target of ['content', '.', 'public']) {
      const dir = project(pages);
      fs.symlinkSync(target, path.join(dir, 'public'));
      assert.match(await refused(dir), /public/);
      assert.deepEqual(readFiles(path.join(dir, 'content')), { 'a.md': 'A', 'pics/b.txt': 'B' });
    }
  });

  itOnPosix('may be a link to a folder that is yet to be made', async () => {
    const dir = project(pages);
    fs.symlinkSync('www/site', path.join(dir, 'public'));
    await built(dir);
    assert.equal(outputOf(dir, 'www/site')['pics/b.txt'], 'B');
  });

  it('is refused in words below a file', async () => {
    const dir = project({ ...pages, notes: 'x' });
    assert.match(await refused(dir, { set: ['output=notes/site'] }), /file where a folder is needed/);
  });

  for (const git of ['.git', '.git/HEAD']) {
    it(`keeps ${git}, CNAME and other people's files through --clean and ssg clean`, async () => {
      const theirs = { [git]: 'git', CNAME: 'example.org', 'pics/theirs.txt': 'x' };
      const dir = project(pages);
      writeFiles(path.join(dir, 'public'), theirs);
      await built(dir);
      writeFiles(dir, { 'content/a.md': null });
      assert.deepEqual(await built(dir, { clean: true }), { ...theirs, 'pics/b.txt': 'B' });
      assert.equal((await ssg(dir, ['clean'])).code, 0);
      assert.deepEqual(outputOf(dir), theirs);
      assert.equal(fs.existsSync(path.join(dir, '.ssg')), false);
    });
  }

  it('is restored after a change by hand, and otherwise not touched', async () => {
    const dir = project({ ...pages, 'content/c.txt': 'C' });
    const first = await built(dir);
    const stamp = () => fs.statSync(path.join(dir, 'public/c.txt')).ctimeMs;
    const before = stamp();
    writeFiles(dir, { 'public/a': null, 'public/pics/b.txt': 'X' });
    assert.deepEqual(await built(dir), first);
    assert.equal(stamp(), before);
  });

  it('has a dropped file kept aside if it was edited by hand', async () => {
    const dir = project(pages);
    await built(dir);
    writeFiles(dir, { 'public/pics/b.txt': 'my work', 'content/pics': null });
    assert.match(wordsOf((await build({ dir })).warnings), /edited by hand/);
    assert.deepEqual(Object.values(outputOf(dir, '.ssg/edited')), ['my work']);
  });

  itOnPosix('never has files removed through a link that replaced one of its folders', async () => {
    for (const remove of [
      (dir) => clean({ dir }),
      (dir) => build({ dir, set: ['pipelines.0.exclude=pics'] }),
    ]) {
      const dir = project(pages);
      await built(dir);
      writeFiles(dir, { 'public/pics': null });
      fs.symlinkSync('../content/pics', path.join(dir, 'public/pics'));
      await remove(dir);
      assert.deepEqual(outputOf(dir, 'content/pics'), { 'b.txt': 'B' });
    }
  });

  for (const plain of [false, true]) {
    it(`stays as it was when a${plain ? ' plain' : ''} build fails`, async () => {
      const dir = project(pages);
      const before = await built(dir, { plain });
      writeFiles(dir, { 'content/a.md': 'new', 'content/pics': null, 'content/c.md': '---\na: [\n---\n' });
      await refused(dir, { plain });
      assert.deepEqual(outputOf(dir), before);
      writeFiles(dir, { 'content/c.md': 'fine', 'public/c': 'theirs' });
      assert.match(await refused(dir, { plain }), /public.c: .*did not write/);
      assert.deepEqual(outputOf(dir), { ...before, c: 'theirs' });
    });
  }

  it('has the same bytes in any time zone, locale and folder', async () => {
    const post = (title) => `---\ntitle: ${title}\ndate: 2031-03-01\ntags: [Işık, zebra, äpple]\n---\nText`;
    const files = {
      'ssg.yaml': `site: { title: T, author: A, url: 'https://example.org/' }\n${pipelineOf('markdown, { collections: { taxonomies: [tags] } }, template, feed', 'finish: [sitemap]')}`,
      ...Object.fromEntries(['Ärger', 'Zoo', 'India'].map((title) => [`content/${title}.md`, post(title)])),
    };
    const [first, ...others] = await Promise.all(
      [
        ['UTC', 'C'],
        ['America/Los_Angeles', 'tr_TR.UTF-8'],
        ['Pacific/Auckland', 'sv_SE.UTF-8'],
      ].map(async ([TZ, LC_ALL]) => {
        const dir = makeFolder(files);
        assert.equal((await ssg(dir, ['build'], { TZ, LC_ALL })).stderr, '');
        return outputOf(dir);
      }),
    );
    assert.match(first['feed.xml'], /2031-03-01T00:00:00/);
    assert.deepEqual(others, [first, first]);
  });
});

describe('the record of written outputs', () => {
  // As the first release wrote it. Every later release must read this very text.
  const VERSION_1 =
    '{"version":1,"outputs":{"public":[["old/b.txt","335w5QIVRPSDS77mSp43if","1:2:3:4","content/old/b.txt"],["c.txt","335w5QIVRPSDS77mSp43if","","content/c.txt",true]]}}';
  const withRecord = (text) =>
    project({
      'content/a.txt': 'A',
      '.ssg/outputs.json': text,
      'public/old/b.txt': 'B',
      'public/c.txt': 'B',
      'public/CNAME': 'x',
    });

  it('is read in version 1', async () => {
    const dir = withRecord(VERSION_1);
    const { removed, warnings } = await build({ dir });
    assert.deepEqual([removed, warnings], [['c.txt', 'old/b.txt'], []]);
    assert.deepEqual(outputOf(dir), { CNAME: 'x', 'a.txt': 'A' });
  });

  it('is refused in a later version', async () => {
    assert.match(await refused(withRecord('{"version":2}')), /newer Millrace/);
  });

  it('removes nothing when it is damaged or leads outside the output', async () => {
    for (const text of [VERSION_1.slice(0, 40), 'null', VERSION_1.replace('old/b.txt', '../content/a.txt')]) {
      const dir = withRecord(text);
      const before = sourcesOf(dir);
      const { removed, warnings } = await build({ dir });
      assert.match(wordsOf(warnings), /damaged/);
      assert.deepEqual([removed, sourcesOf(dir)], [[], before]);
      assert.deepEqual((await build({ dir })).warnings, []);
    }
  });
});
