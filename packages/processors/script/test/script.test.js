import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { collections } from '@millrace/collections';
import { feed } from '@millrace/feed';
import { markdown } from '@millrace/markdown';
import { changeData, generate, readMarkup } from '@millrace/script';
import { template } from '@millrace/template';
import { makeFolder, throughStreams } from '@millrace/testing';

const build = (files, ...streams) => throughStreams(makeFolder(files), streams);
const pageAt = ({ files }, url) => files.find(({ page }) => page?.url === url)?.page;

describe('changeData', () => {
  it('takes dates and addresses from a key, and links follow', async () => {
    const fromPath = changeData(({ path }) => path && { date: path.slice(0, 10), permalink: `${path}/` });
    const site = await build(
      { 'content/a.md': '+++\npath = "2031/03/01/Kiln-1.2"\n+++\nA', 'content/b.md': '[a](a.md)' },
      markdown(),
      fromPath(),
      generate(({ pages }) => ({ path: 'b.txt', contents: String(pages.at(-1).content) }))(),
    );
    assert.deepEqual(pageAt(site, '/2031/03/01/Kiln-1.2/').date, new Date('2031-03-01'));
    assert.match(site.texts['b.txt'], /href="\/2031\/03\/01\/Kiln-1.2\/"/);
  });

  it('sets titles and slugs, removes keys, and makes drafts', async () => {
    const step = changeData(async (data, page, { options }) => {
      data.seen = true;
      return {
        title: page.title + options.mark,
        slug: 'new',
        date: null,
        author: undefined,
        draft: data.old,
      };
    });
    const site = await build(
      {
        'content/a.md': '---\ndate: 2031-03-01\nauthor: Bo\n---\n# A',
        'content/b.md': '---\nold: true\n---',
      },
      markdown(),
      step({ mark: '!' }),
    );
    assert.deepEqual(Object.keys(site.texts), ['new/index.html']);
    const [{ page, data }] = site.files;
    assert.deepEqual([page.title, page.date], ['A!', undefined]);
    assert.deepEqual(data, { author: 'Bo', seen: true, title: 'A!', slug: 'new' });
  });

  it('warns once when it comes before the markdown step', async () => {
    const { warnings } = await build({ 'content/a.md': '', 'content/b.md': '' }, changeData(() => ({}))());
    assert.equal(warnings.length, 1);
    assert.match(warnings[0].remedy, /after the markdown step/);
  });

  it('names the line that threw, and the page', async () => {
    const folder = makeFolder({
      'content/a.md': '',
      'my (steps)/a.mjs': 'export default (data) =>\n  data.path.trim();',
    });
    const change = await import(pathToFileURL(`${folder}/my (steps)/a.mjs`));
    await assert.rejects(
      throughStreams(folder, [markdown(), changeData(change.default)()]),
      /my \(steps\)\/a.mjs:2:13: Cannot read .* \(while working on content\/a.md\)/,
    );
  });

  it('refuses what is not plain data', async () => {
    const attempt = (change) => build({ 'content/a.md': '' }, markdown(), changeData(change)());
    await assert.rejects(
      attempt(() => ({ a: [Promise.resolve()] })),
      /a.md: The data "a" .* Promise. Await it/,
    );
    await assert.rejects(
      attempt(() => 'A'),
      /other than keys with values/,
    );
  });
});

describe('readMarkup', () => {
  it('makes pages that get a layout whatever their names', async () => {
    const folder = makeFolder({
      'content/a.adoc': 'Ash',
      'layouts/default.html': '<main>{{ content }}</main>',
    });
    const read = readMarkup({ include: '*.adoc', urls: 'bare', read: (text) => text });
    assert.deepEqual((await throughStreams(folder, [read(), template()])).texts, { a: '<main>Ash</main>' });
  });

  const read = (text) =>
    text.replace(/^= (.*)$/gm, '<h2>$1</h2>').replace(/^=> (\S+)$/gm, '<p><a href="$1">Link</a></p>');

  it('makes pages with front matter, headings and settled links', async () => {
    const site = await build(
      {
        'content/2031-03-01-a.txt':
          '\uFEFF---\r\ntags: clay\r\n---\r\n= Salt &amp; ash\r\n= Salt &amp; ash\r\n=> b.txt#x',
        'content/b.txt': '<h1 id="x">B</h1><!-- <h2>No</h2> -->',
        'content/b.json': '{ "slug": "bee" }',
        'content/other.json': '{}',
        'content/draft.txt': '---\ndraft: true\n---',
      },
      readMarkup({ include: '*.txt', read })(),
    );
    assert.deepEqual(Object.keys(site.texts), ['a/index.html', 'bee/index.html', 'other.json']);
    const page = pageAt(site, '/a/');
    assert.deepEqual([page.title, page.tags, page.date], ['Salt & ash', ['clay'], new Date('2031-03-01')]);
    assert.deepEqual(
      page.headings.map(({ id }) => id),
      ['salt-and-ash', 'salt-and-ash-1'],
    );
    assert.match(site.texts['a/index.html'], /<h2 id="salt-and-ash-1">.*href="\/bee\/#x"/s);
    assert.deepEqual(pageAt(site, '/bee/').headings, [{ depth: 1, text: 'B', id: 'x' }]);
    assert.ok(!site.files.find(({ basename }) => basename === 'other.json').taken);
  });

  it("uses the format's own header, below front matter", async () => {
    const step = readMarkup({
      include: '*.json',
      urls: 'file',
      read: (text) => ({ html: '<p>Hi</p>', data: JSON.parse(text) }),
    });
    const site = await build(
      {
        'content/a.json': '---\ntitle: Mine\n---\n{"title":"Its","author":"Bo"}',
        'content/b.json': '{"Draft":"yes"}',
      },
      step(),
    );
    assert.deepEqual(
      site.files.map(({ page }) => [page.url, page.title, page.author]),
      [['/a.html', 'Mine', 'Bo']],
    );
  });

  it('says when read returns no HTML', () =>
    assert.rejects(
      build({ 'content/a.txt': '' }, readMarkup({ include: '*.txt', read() {} })()),
      /a.txt: "read" returned no HTML/,
    ));
});

describe('generate', () => {
  const post = { 'content/post.md': '# Post' };

  it('makes a page for each record, which later steps list', async () => {
    const shop = generate(async function* ({ data, site }) {
      for (const pot of data.pots) {
        yield { path: `shop/${pot.id}`, data: pot, html: `<p><a href="../post.md">${site.title}</a></p>` };
      }
    });
    const list = generate(({ pages }) => ({
      path: 'all.txt',
      contents: pages.map(({ title }) => title).join(),
    }));
    const pots = [
      { id: 'v1.2', title: 'Mug', date: '2031-03-01' },
      { id: 'x', draft: true },
    ];
    const { texts } = await build(
      post,
      markdown(),
      shop({ data: { pots }, site: { title: 'K', url: '/k/' } }),
      list(),
    );
    assert.deepEqual(Object.keys(texts), ['all.txt', 'post/index.html', 'shop/v1.2/index.html']);
    assert.equal(texts['shop/v1.2/index.html'], '<p><a href="/k/post/">K</a></p>');
    assert.equal(texts['all.txt'], 'Mug,Post');
  });

  it('places HTML and Markdown pages alike', async () => {
    const paths = {
      '/': 'index.html',
      'a/': 'a/index.html',
      b: 'b/index.html',
      'c.md': 'c/index.html',
      'd 5%41 :x.html': 'd 5%41 :x.html',
    };
    for (const kind of ['html', 'markdown']) {
      const step = generate(() => Object.keys(paths).map(async (path) => ({ path, [kind]: 'Hi' })));
      const { texts } = await build({ 'content/z.txt': '' }, step(), markdown());
      assert.deepEqual(Object.keys(texts), [...Object.values(paths), 'z.txt'].sort());
    }
  });

  it('hands Markdown to a second markdown step, with only its data as front matter', async () => {
    const step = generate(({ pages: [first] }) => ({
      path: 'more',
      data: { title: 'More', lead: first.summary, of: first.data },
      markdown: '---\nslug: moved\n---\n[*Post*](post.md)',
    }));
    const site = await build({ 'content/post.md': '    *Code*\n\nLead' }, markdown(), step(), markdown());
    assert.match(site.texts['more/index.html'], /<a href="\/post\/"><em>Post<\/em><\/a>/);
    assert.match(site.texts['post/index.html'], /^<pre><code>\*Code\*/);
    assert.deepEqual(structuredClone(site.files.at(-1).data), { title: 'More', lead: '<p>Lead</p>', of: {} });
  });

  it('makes pages that get layouts, tag lists and feed entries', async () => {
    const data = { date: '2031-03-01', tags: 'clay' };
    const step = generate(() => [
      { path: 'mug', data: { ...data, title: 'Salt & ash' }, html: '<p>Mug</p>' },
      { path: 'jug', data, markdown: '# Jug' },
    ]);
    const layout =
      '<title>{{ page.title }}</title>{{ content }}{% for p in list.pages %}[{{ p.url }}]{% endfor %}';
    const { texts } = await build(
      { ...post, 'layouts/default.html': layout },
      markdown({ site: { title: 'K', url: 'https://example.org/', author: 'Bo' } }),
      step(),
      markdown(),
      collections({ taxonomies: ['tags'] }),
      template(),
      feed(),
    );
    assert.equal(texts['mug/index.html'], '<title>Salt &amp; ash</title><p>Mug</p>');
    assert.match(texts['tags/clay/index.html'], /\[\/mug\/\]\[\/jug\/\]/);
    for (const name of ['jug', 'mug']) assert.ok(texts['feed.xml'].includes(`https://example.org/${name}/`));
  });

  it('fails when its Markdown reaches the layouts unrendered', async () => {
    const step = generate(() => ({ path: 'a', markdown: 'A' }));
    await assert.rejects(build(post, markdown(), step(), template()), /Add a markdown step/);
  });

  it('runs for each matching file, and keeps or replaces it', async () => {
    const run = ({ path, text }, { pages }) => [
      { path: `${path}.bin`, contents: new Uint8Array([65, 48 + pages.length]) },
      text === 'page' && { path: 'made', html: text },
    ];
    const files = { ...post, 'content/a.csv': '\uFEFFpage' };
    const kept = await build(files, markdown(), generate({ each: '*.csv', run })());
    assert.deepEqual(Object.keys(kept.texts), ['a.csv', 'a.csv.bin', 'made/index.html', 'post/index.html']);
    assert.equal(kept.texts['a.csv.bin'], 'A1');
    const replaced = await build(files, generate({ each: '*.csv', replace: true, run })());
    assert.equal(replaced.texts['a.csv'], undefined);
  });

  const faults = [
    [{ path: '../x', contents: '' }, /not a file inside the site/],
    [{ path: 'a', html: '', data: { permalink: '../../x' } }, /not a path inside the site/],
    [{ path: 'a', html: '', title: 'A' }, /unknown key "title". Front matter goes in "data"/],
    [{ path: 'a' }, /exactly one of/],
    [{ path: 'a', contents: {} }, /not text/],
    ['text', /has no path/],
    [
      [
        { path: 'a', html: '' },
        { path: 'a/', html: '' },
      ],
      /two files for "a\/"/,
    ],
  ];
  for (const [output, message] of faults) {
    it(`refuses ${JSON.stringify(output)}`, () =>
      assert.rejects(build(post, generate(() => output)()), message));
  }
});
