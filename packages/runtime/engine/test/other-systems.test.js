import assert from 'node:assert/strict';
import path from 'node:path';
import { writeFiles } from '@millrace/testing';
import { onForeignDisk } from '@millrace/testing/foreign-disk';
import { describeWith } from '@millrace/testing/machine';
import { build, built, outputOf, pipelineOf, project, refused, wordsOf } from '@millrace/testing/site';

const withKey = (line) => `---\n${line}\n---\nText`;

describeWith('Linux')('on a disk like those of macOS and Windows', () => {
  const buildOn = (dir, disk = {}, options = {}) =>
    onForeignDisk(dir, disk, () => build({ dir, jobs: 1, ...options }));

  for (const [from, to, output] of [
    ['cafe\u0301.txt', 'caf\u00e9.txt', 'caf\u00e9.txt'],
    ['About.md', 'about.md', 'about/index.html'],
    ['Notes/Deep/a.txt', 'notes/deep/a.txt', 'notes/deep/a.txt'],
  ]) {
    it(`follows ${from} when it is respelt`, async () => {
      const dir = project({ [`content/${from}`]: 'Text' });
      await buildOn(dir);
      writeFiles(dir, { content: null, [`content/${to}`]: 'Text' });
      for (const _again of [1, 2]) {
        const { errors, warnings } = await buildOn(dir);
        assert.deepEqual([errors, warnings, Object.keys(outputOf(dir))], [[], [], [output]]);
      }
    });
  }

  it('waits for a file that is held for a moment, and says what is mixed when it stays so', async () => {
    const edition = (text) => ({ 'content/a.txt': text, 'content/b.txt': text });
    const dir = project(edition('1'));
    await buildOn(dir);
    let left = 3;
    await buildOn(writeFiles(dir, edition('22')), { isHeld: (file) => file.endsWith('b.txt') && left-- > 0 });
    assert.deepEqual(outputOf(dir), { 'a.txt': '22', 'b.txt': '22' });
    const { errors } = await buildOn(writeFiles(dir, edition('333')), {
      isHeld: (file) => file.endsWith('b.txt'),
    });
    assert.match(wordsOf(errors), /^public\/b.txt.*in use.*still old: b.txt\. Close the program/);
    assert.deepEqual((await buildOn(dir)).warnings, []);
    assert.deepEqual(outputOf(dir), { 'a.txt': '333', 'b.txt': '333' });
  }).timeout(20_000);

  it('warns of reserved names, and on Windows publishes and links usable ones', async () => {
    const files = {
      'ssg.yaml': pipelineOf('markdown, { collections: { taxonomies: [tags] } }, template'),
      'layouts/default.liquid': '{{ content }}{% for term in terms.tags %}{{ term.url }} {% endfor %}',
      'content/a.md': '---\ntags: [con]\n---\n[b](b.md)',
      'content/b.md': withKey('permalink: /what%3F/a:b/'),
    };
    const dir = project(files);
    assert.match(wordsOf((await build({ dir })).warnings), /Windows cannot hold.*what\?\/a:b.*tags\/con\//);
    assert.ok('what?/a:b/index.html' in outputOf(dir));
    for (const plain of [false, true]) {
      const other = project(files);
      assert.deepEqual((await buildOn(other, { windows: true }, { plain })).errors, []);
      const site = outputOf(other);
      assert.match(site['a/index.html'], /href="\/what_\/a_b\/".*\/tags\/con_\//s);
      assert.deepEqual(
        Object.keys(site).filter((name) => name.includes('_')),
        ['tags/con_/index.html', 'what_/a_b/index.html'],
      );
    }
  });

  it('reports folders that differ only in case', async () => {
    const dir = project({
      'content/a.md': withKey('permalink: /Docs/a/'),
      'content/b.md': withKey('permalink: /docs/b/'),
    });
    assert.match(await refused(dir), /a\.md and content\/b\.md lie in the folders "Docs" and "docs"/);
  });

  it("skips Finder's icon file, and reads backslashes in the pipeline file", async () => {
    const dir = project({
      'ssg.yaml': `pipelines: [{ input: '${path.win32.join('content', 'deep')}', steps: [copy] }]`,
      'content/deep/Icon\r': '',
      'content/deep/a.txt': 'a',
    });
    assert.deepEqual(await built(dir), { 'a.txt': 'a' });
  });
});
