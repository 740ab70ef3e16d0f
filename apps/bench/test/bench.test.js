import assert from 'node:assert/strict';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { makeFolder, runNode, writeFiles } from '@millrace/testing';
import { series, share, speed } from '../dist/figures.js';
import { postsFrom, seededPosts } from '../dist/inputs/posts.js';
import { PostSite } from '../dist/post-site.js';
import { interleaved } from '../dist/site.js';
import { toTable } from '../dist/table.js';

describe('bench', () => {
  it('makes the same varied posts of about 6 KB every time', () => {
    const texts = () => Array.from({ length: 200 }, (_, index) => seededPosts(200).at(index).text);
    const first = texts();
    assert.deepEqual(texts(), first);
    assert.equal(new Set(first).size, 200);
    const mean = Buffer.byteLength(first.join('')) / 200;
    assert.ok(mean > 5500 && mean < 6500, `${mean} bytes`);
  });

  it("uses the bodies of a folder's Markdown, without front matter or shortcodes", () => {
    const posts = postsFrom(makeFolder({ 'x/a.md': '+++\ndraft = true\n+++\nA {{< b >}}', 'c.txt': '' }));
    assert.equal(posts.count, 1);
    assert.match(posts.at(0).text, /---\n\nA \{\{ < b >\}\}\n/);
    assert.doesNotMatch(posts.at(0).text, /draft/);
  });

  it('accepts no build that lacks a page or an edit', () => {
    const site = new PostSite({ name: 'Tool', plain: {} }, makeFolder(), seededPosts(2));
    const publish = (slug) =>
      writeFiles(site.outputPath(), {
        [`posts/${slug}/index.html`]: `${fs.readFileSync(`${site.folder}/content/posts/${slug}.md`)}</html>`,
      });
    publish('post-1');
    assert.throws(() => site.check(), /Tool did not write posts\/post-2/);
    publish('post-2');
    site.check();
    assert.throws(() => site.edit().check(), /without "This is revision 1\."/);
  });

  it('lets each tool go first in turn', () => {
    assert.equal([...interleaved(['a', 'b', 'c'], 3)].join(''), 'abcbcacab');
  });

  it('judges medians against targets', () => {
    const both = [series('Ours', [9, 1, 2]), series('Theirs', [4, 6])];
    const table = toTable([speed('Cold', both, 2), share('Memory', 'MB', both, 0.3)]);
    assert.match(table, /Cold +\| 2\.00 s +\| Theirs 5\.00 s \| 2\.50× as fast \| at least 2: met/);
    assert.match(table, /0\.40× as much \| at most 0\.3: missed/);
  });

  it('refuses an unknown scenario or a size that is no number', async () => {
    const main = fileURLToPath(new URL('../dist/index.js', import.meta.url));
    for (const args of [['post'], ['--posts', 'many'], ['--fast']]) {
      assert.equal((await runNode([main, ...args])).code, 2);
    }
  });
});
