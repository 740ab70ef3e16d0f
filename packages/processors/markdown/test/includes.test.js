import assert from 'node:assert/strict';
import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, writeFiles } from '@millrace/testing';
import * as site from '@millrace/testing/site';
import { build, buildOne } from './build.js';

const tidy = (html) => html.replace(/\n/g, '');
const FILES = {
  'parts/p.md': '---\ntitle: P\n---\nOne\n\n<!-- #region two -->\nTwo\n<!-- #endregion two -->',
  'parts/a.x': 'a\n// ANCHOR: mid\nb\n// ANCHOR_END: mid\n# --8<-- [start:end]\nc\n# --8<-- [end:end]\n',
  'content/deep/Note.md':
    '# Top\n\n## Heat\n\nHot %%secret%%\n\n### Cones\n\n- one\n- two ^item\n\n## Cold\n\nIce ^ice',
};
const code = (text) => `<pre><code class="language-x">${text}</code></pre>`;
const embed = (html) => `<div class="embed">${html}</div>`;

describe('includes', () => {
  for (const [text, expected, options] of [
    ['--8<-- "parts/p.md:1:1"', '<p>One</p>'],
    ['--8<--\np.md:two\n; none.md\n--8<--', '<p>Two</p>', { includePaths: ['parts'] }],
    ['- ```x\n  --8<-- "parts/a.x:end"\n  ```', `<ul><li>${code('c')}</li></ul>`],
    [';--8<-- "parts/p.md"', '<p>--8&lt;-- "parts/p.md"</p>'],
    ['> So {{#include ../parts/a.x:1}}!', '<blockquote><p>So a!</p></blockquote>'],
    ['```x\n{{#include ../parts/a.x:mid}}\n```', code('b')],
    ['```\n{{#include ../parts/a.x::1}}\n```', '<pre><code>a</code></pre>', { dialect: 'mdbook' }],
    ['<<< @/parts/a.x#mid', code('b')],
    [':::tip\n<!--@include: ../parts/p.md#two-->\n:::', /Tip<\/p><p>Two<\/p><\/div>$/],
    ["import P from '../parts/p.md'\n\n<P />", /^<p>One<\/p>/, { dialect: 'docusaurus' }],
    ['Text', /^<p>Text<\/p><p>One/, { append: ['parts/p.md'] }],
    [
      '![[note#Heat]]',
      /^<div class="embed"><h2 id="heat">Heat<\/h2><p>Hot<\/p><h3.*two<\/li><\/ul><\/div>$/,
      { wikiLinks: true },
    ],
    ['![[Note#^ice]]', embed('<p>Ice</p>')],
    ['See ![[deep/Note#^item]]', `<p>See</p>${embed('<ul><li>two</li></ul>')}`],
    [
      '![[a.mp3]] ![[a.mp4]] ![[a.pdf#page=2]]',
      /<audio src="\/a.mp3" controls.*<video src="\/a.mp4".*<object class="pdf" data="\/a.pdf#page=2"/,
    ],
  ]) {
    it(`reads ${JSON.stringify(text)}`, async () => {
      for (const engine of ['satteri', 'unified']) {
        const html = tidy(
          (await build({ 'a.md': text }, { ...options, engine }, FILES)).texts['a/index.html'],
        );
        if (typeof expected === 'string') assert.equal(html, expected);
        else assert.match(html, expected);
      }
    });
  }

  it('warns of a missing file or part, and of an address on the web, at the line', async () => {
    const text = 'a\n\n--8<-- "none.md"\n\n<<< @/parts/a.x#none\n\n--8<-- "https://example.org/a"';
    const { warnings } = await build({ 'a.md': text }, { comments: true }, FILES);
    assert.match(
      warnings.map(({ line, message }) => `${line} ${message}`).join(),
      /^3 There is no file.*5 .*no part "none".*7 .*fetches nothing/,
    );
  });

  it('does not publish a private page, or what lies in its folder', async () => {
    const hidden = {
      'd.md': '---\ndraft: true\n---\nSecret',
      'f/index.md': '---\ndraft: true\n---',
      'f/b.txt': 'Secret',
    };
    const text = '![[d]]\n\n{{#include d.md}}\n\n<<< ./d.md\n\n--8<-- "f/b.txt"';
    const { texts, warnings } = await build({ ...hidden, 'a.md': text });
    assert.doesNotMatch(texts['a/index.html'], /Secret/);
    assert.equal(warnings.filter(({ message }) => message.includes('is private')).length, 4);
  });

  it('cannot leave the project, even by a symbolic link', async () => {
    await assert.rejects(buildOne('{{#include ../../a.txt}}'), /a\.md:1.*outside the project/);
    const dir = site.project({
      'ssg.yaml': site.pipelineOf('markdown'),
      'content/a.md': '--8<-- "out/a.txt"',
    });
    symlinkSync(makeFolder({ 'a.txt': 'Secret' }), join(dir, 'out'));
    assert.match(await site.refused(dir), /outside the project/);
  });

  it('refuses a circle, and includes that multiply', async () => {
    await assert.rejects(
      buildOne('{{#include ../b.md}}', {}, { 'b.md': '\n{{#include content/a.md}}' }),
      /b\.md:2.*circle: content\/a.md → b.md → content\/a.md/,
    );
    const levels = Array.from({ length: 9 }, (_, at) => [`${at}.txt`, `--8<-- "${at + 1}.txt"\n`.repeat(9)]);
    await assert.rejects(
      buildOne('--8<-- "0.txt"', {}, { ...Object.fromEntries(levels), '9.txt': 'a' }),
      /10000 files/,
    );
  }).timeout(20_000);

  it('refuses a huge page by its size', async () => {
    const dir = site.project({ 'ssg.yaml': site.pipelineOf('markdown'), 'content/a.md': '' });
    // Node cannot read a file of this size at once, so any other way gives another message.
    truncateSync(join(dir, 'content/a.md'), 5 * 2 ** 30);
    assert.match(await site.refused(dir), /a\.md.*larger than 16 MB/);
  });

  it('rebuilds a page when what it includes is added or edited', async () => {
    const dir = site.project({
      'ssg.yaml': site.pipelineOf('markdown'),
      'content/a.md': '--8<-- "p.txt"\n\n![[n]]',
    });
    await site.build({ dir });
    for (const word of ['one', 'two']) {
      writeFiles(dir, { 'p.txt': word, 'content/b/n.md': word });
      await site.build({ dir });
      assert.equal(tidy(site.outputOf(dir)['a/index.html']), `<p>${word}</p>${embed(`<p>${word}</p>`)}`);
    }
    await site.assertNextBuildIsClean(dir);
  });
});
