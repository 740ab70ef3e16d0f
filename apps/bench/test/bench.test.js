import assert from 'node:assert/strict';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { makeFolder, runNode, writeFiles } from '@millrace/testing';
import { against, pair, series, share, speed } from '../dist/figures.js';
import { millrace } from '../dist/generators/millrace.js';
import { ownGeneratorOf } from '../dist/generators/own-generator.js';
import { readCorpus } from '../dist/inputs/corpus.js';
import { postsFor } from '../dist/inputs/repeat.js';
import { seededPosts } from '../dist/inputs/seeded-posts.js';
import { MovedSite } from '../dist/moved-site.js';
import { BareSite, PostSite } from '../dist/post-site.js';
import { race } from '../dist/race.js';
import { expectSamePages, expectSameSite } from '../dist/same-pages.js';
import { interleaved } from '../dist/site.js';
import { toTable } from '../dist/table.js';

const textsOf = (files, count) => {
  const posts = postsFor([readCorpus(makeFolder(files))], count);
  return Array.from({ length: count }, (_, index) => posts.at(index).text);
};

const toolSite = (name, count, side = 'ours') =>
  new PostSite({ name, side, plain: {}, caches: [] }, makeFolder(), seededPosts(count));

describe('bench', () => {
  it('makes the same varied posts of about 6 KB every time', () => {
    const texts = () => Array.from({ length: 200 }, (_, index) => seededPosts(200).at(index).text);
    const first = texts();
    assert.deepEqual(texts(), first);
    assert.equal(new Set(first).size, 200);
    const mean = Buffer.byteLength(first.join('')) / 200;
    assert.ok(mean > 5500 && mean < 6500, `${mean} bytes`);
  });

  it('keeps the format of front matter, and puts its keys where no tool obeys them', () => {
    const [toml] = textsOf({ 'a.md': '+++\ntitle = "Kiln"\ndraft = true\n+++\nHot', 'b.txt': 'No post' }, 1);
    assert.match(toml, /^\+\+\+\ntitle = "Kiln"\n.*\[original\]\n.*draft = true\n\+\+\+\n\nHot\n/s);
    const [yaml] = textsOf({ 'a.md': '\uFEFF---\r\ntitle: Kiln\r\ndraft: true\r\n---\r\nHot' }, 1);
    assert.match(yaml, /^---\ntitle: Kiln\n.*\n {2}draft: true\n---\n\nHot\n/s);
    for (const text of ['Hot', '---\n---\nHot', '---\ntitle: [\n---\nHot']) {
      assert.match(textsOf({ 'kiln.md': text }, 1)[0], /^---\ntitle: kiln\n.*\n---\n\nHot\n/s);
    }
  });

  it('turns highlight tags into fences, and leaves Hugo no shortcode to run', () => {
    const body =
      '{% highlight ruby %}\na\n{% endhighlight %}\n{{< highlight go >}}\nb\n{{< /highlight >}}\n{{< c >}} {{% d %}}';
    assert.ok(
      textsOf({ 'a.md': body }, 1)[0].includes('```ruby\na\n```\n```go\nb\n```\n{{ < c >}} {{ % d %}}'),
    );
  });

  it('makes copies that differ, each linking within itself', () => {
    const links = [
      '[a](/2020/01/02/kiln/#top)',
      '[b]({% post_url 2020-01-02-kiln %})',
      '[c](https://own.example/2020/01/02/kiln.html)',
      '[d]({{< ref "kiln.md" >}})',
      '[e](https://other.example/kiln/)',
      '[f](https://own.example/glaze/)',
    ];
    const texts = textsOf({ '2020-01-02-kiln.md': 'Hot', 'glaze.md': `See ${links.join(' ')}` }, 4);
    for (const mark of ['', 'Copy1 ']) {
      const slugWith = (words) => `post-${texts.findIndex((text) => text.includes(`\n${mark}${words}`)) + 1}`;
      const kiln = slugWith('Hot');
      assert.equal(
        texts.join('').match(new RegExp(`^${mark}See (.*)`, 'm'))[1],
        `[a](/posts/${kiln}/#top) [b](/posts/${kiln}/) [c](/posts/${kiln}/) [d](${kiln}.md) ${links[4]} [f](/posts/${slugWith('See')}/)`,
      );
    }
  });

  it('accepts other markup from a peer, but no other pages or words', () => {
    const [ours, theirs] = [toolSite('Ours', 1), toolSite('Theirs', 1)];
    const publish = (site, html) =>
      writeFiles(site.outputPath(), { 'posts/post-1/index.html': `<main>${html}</main>` });
    publish(ours, '<p>Caf&eacute; 窑很热</p>'.repeat(20));
    publish(theirs, '<div><span>Ca</span>fé 窑很热</div>'.repeat(20));
    expectSamePages(ours, theirs);
    publish(theirs, '<p>Café 窑很</p>'.repeat(20));
    assert.throws(() => expectSamePages(ours, theirs), /20 words of posts\/post-1\/index.html, such as "热"/);
    writeFiles(theirs.outputPath(), { 'extra.html': '' });
    assert.throws(() => expectSamePages(ours, theirs), /only Theirs wrote extra.html/);
  });

  it('accepts another theme around a moved site, but no lost pages or words', () => {
    const original = makeFolder({ 'mkdocs.yml': 'site_name: Kiln', '.git/HEAD': '' });
    const [ours, theirs] = ['Ours', 'Theirs'].map((name) => new MovedSite({ name }, makeFolder(), original));
    assert.deepEqual(fs.readdirSync(ours.folder), ['mkdocs.yml']);
    assert.throws(() => ours.check(), /Ours wrote no pages/);
    const text = 'Hot kiln. '.repeat(20);
    writeFiles(theirs.outputPath(), {
      'a.html': `<main>${'Menu '.repeat(20)}<article>${text}</article></main>`,
    });
    writeFiles(ours.outputPath(), { 'a.html': `<nav>Search</nav>${text}`, '404.html': '' });
    expectSameSite(ours, theirs);
    writeFiles(ours.outputPath(), { 'a.html': 'Hot' });
    assert.throws(() => expectSameSite(ours, theirs), /lack 20 of 40 words.*a\.html/);
    writeFiles(theirs.outputPath(), { 'b.html': '' });
    assert.throws(() => expectSameSite(ours, theirs), /only Theirs wrote b.html/);
  });

  it("knows a site's generator by its configuration, and says how to name a missing one", () => {
    const programs = { mkdocs: process.execPath, jekyll: `${makeFolder()}/jekyll` };
    const ownOf = (name) => ownGeneratorOf(makeFolder({ [name]: '' }), programs);
    assert.equal(ownOf('mkdocs.yml').target, 3);
    assert.throws(() => ownOf('_config.yml'), /Install Jekyll.*--jekyll PATH/);
    assert.throws(() => ownOf('book.toml'), /has no mkdocs.yml or _config.yml/);
  });

  it('accepts no bare folder whose search missed an edit', () => {
    const site = new BareSite(millrace, makeFolder(), seededPosts(1));
    const publish = (index) =>
      writeFiles(site.outputPath(), {
        'posts/post-1/index.html': `<input type="search">${fs.readFileSync(`${site.sources}/post-1.md`)}</html>`,
        'search/index.json': index,
      });
    publish('first');
    site.check();
    site.edit();
    publish('first');
    assert.throws(() => site.check(), /left its search index as it was/);
    publish('second');
    site.check();
  });

  it('takes turns, times a slow peer once, and leaves Hugo out of rebuilds', async () => {
    const turns = [];
    const sites = Object.entries({ ours: 30, hugo: 1, baseline: 30 }).map(([side, seconds]) => {
      const site = toolSite(side, 1, side);
      site.samples = (label) => turns.filter((turn) => turn === `${side} ${label}`).map(() => seconds);
      site.time = (label) => {
        turns.push(`${side} ${label}`);
        writeFiles(site.outputPath(), { 'posts/post-1/index.html': 'Hot' });
      };
      return site;
    });
    await race(sites, { runs: 2, peerSeconds: 15 }, ['one edit']);
    assert.equal(
      turns.join(', '),
      'ours cold, hugo cold, baseline cold, hugo cold, ours cold, ours one edit, baseline one edit, ours one edit',
    );
  });

  it('judges against the faster Hugo, and gives no verdict without a rival', () => {
    const timed = (side, name, seconds) => ({
      side,
      seconds: series(name, [seconds]),
      shown: series(name, [seconds]),
    });
    const all = [timed('ours', 'Ours', 2), timed('hugo', 'Slow', 9), timed('hugo', 'Fast', 3)];
    assert.match(
      toTable([speed('Cold', against('hugo', all), 2)]),
      /Fast 3\.00 s, Slow 9\.00 s \| 1\.50× as fast \| at least 2: missed/,
    );
    assert.match(toTable([speed('Cold', against('baseline', all), 2)]), /at least 2: needs --baseline/);
  });

  it('accepts no build that lacks a page or an edit', () => {
    const site = toolSite('Tool', 2);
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
    const both = pair(series('Ours', [9, 1, 2]), series('Theirs', [4, 6]));
    const table = toTable([speed('Cold', both, 2), share('Memory', 'MB', both, 0.3)]);
    assert.match(
      table,
      /Cold +\| 2\.00 s +\| Theirs 5\.00 s \(2 runs\) +\| 2\.50× as fast \| at least 2: met/,
    );
    assert.match(table, /0\.40× as much \| at most 0\.3: missed/);
  });

  it('refuses an unknown scenario or a size that is no number', async () => {
    const main = fileURLToPath(new URL('../dist/index.js', import.meta.url));
    for (const args of [['post'], ['--size', 'many'], ['--fast']]) {
      assert.equal((await runNode([main, ...args])).code, 2);
    }
  });
});
