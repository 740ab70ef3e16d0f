import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, writeFiles } from '@millrace/testing';
import { build, built, itOnPosix, outputOf, pipelineOf, project, wordsOf } from '@millrace/testing/site';

const filesAt = (...names) => Object.fromEntries(names.map((name) => [name, name]));
const published = async (dir, options) => Object.keys(await built(dir, options));
const everything = (steps) => pipelineOf(steps).replace('content', '.');

describe('the input', () => {
  it('leaves out state, tools, layouts, temporaries and most dotfiles', async () => {
    const kept = ['.htaccess', '.nojekyll', '.well-known/security.txt', 'a.txt'];
    const dir = project({
      'ssg.yaml': everything('markdown, template, copy'),
      ...filesAt(...kept, '.env', '.git/config', 'node_modules/x/i.js', 'layouts/default.html'),
      ...filesAt('a.txt~', '#a.txt#', 'a.txt.swp', '~$a.docx', 'Thumbs.db'),
    });
    for (const options of [{}, {}, { plain: true }]) assert.deepEqual(await published(dir, options), kept);
  });

  it('leaves out the usual pipeline file when another is chosen', async () => {
    const dir = project({ 'live.yaml': everything('copy'), 'a.txt': 'a' });
    assert.deepEqual(await published(dir, { config: path.join(dir, 'live.yaml') }), ['a.txt']);
  });

  it('leaves out an earlier output, until its name is used for something else', async () => {
    const dir = project({ 'ssg.yaml': everything('copy'), 'a.txt': 'a' });
    await built(dir, { output: path.join(dir, 'www') });
    assert.deepEqual(await published(dir), ['a.txt']);
    writeFiles(dir, { www: null, 'www/mine.txt': 'mine' });
    assert.deepEqual(await published(dir), ['a.txt', 'www/mine.txt']);
  });

  it('is not published unless a step takes it', async () => {
    const dir = project({
      'ssg.yaml': pipelineOf('markdown'),
      ...filesAt('content/a.md', 'content/tax.pdf'),
    });
    assert.deepEqual(await published(dir), ['a/index.html']);
  });

  it('belongs to the deepest pipeline, which has its own output and settings', async () => {
    const inner =
      '  - input: content/deep\n    output: low\n    site: { title: Inner }\n    steps: [markdown, template]\n';
    const dir = project({
      'ssg.yaml': `site: { title: Outer, author: A }\n${pipelineOf('markdown, template, copy', inner)}`,
      'layouts/default.html': '{{ site.title }} {{ site.author }} {{ page.url }}',
      ...filesAt('content/a.md', 'content/deep/b.md', 'content/deep/c.txt'),
    });
    assert.deepEqual(await built(dir), {
      'a/index.html': 'Outer A /a/',
      'low/b/index.html': 'Inner A /low/b/',
    });
  });

  for (const [rule, expected] of [
    ["include: '*.TXT'", ['a.txt', 'old/b.txt']],
    ['exclude: old', ['a.txt', 'c [1].css']],
    ['exclude: old\\*.txt', ['a.txt', 'c [1].css']],
    ["exclude: ['c [1].css', content/old]", ['a.txt']],
    ["include: ['*.txt', '!b.txt']", ['a.txt']],
    ["include: ['!content/old/**']", ['a.txt', 'c [1].css']],
  ]) {
    it(`is narrowed by ${rule}, on a pipeline or a step`, async () => {
      const files = filesAt('content/a.txt', 'content/old/b.txt', 'content/c [1].css');
      const onStep = `pipelines:\n  - input: content\n    steps:\n      - copy:\n          ${rule}\n`;
      for (const text of [pipelineOf('copy', `    ${rule}\n`), onStep])
        assert.deepEqual(await published(project({ 'ssg.yaml': text, ...files })), expected);
    });
  }

  itOnPosix(
    'follows links within the site, and warns of those that loop, dangle, leave it or reach a dotfile',
    async () => {
      const dir = project({
        'content/a.txt': 'a',
        'shared/b.txt': 'b',
        '.env': 'secret',
        '.github/d.txt': 'd',
      });
      const links = {
        in: '../shared',
        loop: '.',
        self: 'self',
        env: '../.env',
        'd.txt': '../.github/d.txt',
        '.#a.md': 'me@host',
        out: makeFolder({ 'c.txt': 'c' }),
      };
      for (const [name, target] of Object.entries(links))
        fs.symlinkSync(target, path.join(dir, 'content', name));
      const { warnings } = await build({ dir });
      assert.deepEqual(
        warnings.map(({ file }) => path.basename(file)),
        ['env', 'loop', 'out', 'self'],
      );
      assert.deepEqual(outputOf(dir), { 'a.txt': 'a', 'd.txt': 'd', 'in/b.txt': 'b' });
      assert.equal((await built(dir, { set: ['followLinks=true'] }))['out/c.txt'], 'c');
      const excluded = await build({ dir, set: ['pipelines.0.exclude=["env","loop","out","self"]'] });
      assert.equal(wordsOf(excluded.warnings), '');
    },
  );

  itOnPosix('leaves out layouts that are reached through a link', async () => {
    const dir = project({
      'ssg.yaml': everything('markdown, template, copy'),
      'a.md': 'a',
      'theme/default.html': 'x',
    });
    fs.symlinkSync('theme', path.join(dir, 'layouts'));
    assert.deepEqual(await built(dir), { 'a/index.html': 'x' });
  });
});
