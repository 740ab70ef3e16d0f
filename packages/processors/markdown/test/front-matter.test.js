import assert from 'node:assert/strict';
import { markdown } from '@millrace/markdown';
import { makeFolder, throughStreams } from '@millrace/testing';
import { build, buildOne, htmlOf } from './build.js';

const withKeys = (keys, options) => buildOne(`---\n${keys}\n---\nHi`, options);

describe('text as people save it', () => {
  it('gives the same page with a BOM, CRLF or UTF-16', async () => {
    const text = '---\ntitle: Café\n---\n# A\n\n```js\nlet a;\n```\n';
    const clean = await buildOne(text);
    const utf16 = () => Buffer.from(`\uFEFF${text}`, 'utf16le');
    for (const twin of [`\uFEFF${text}`, text.replaceAll('\n', '\r\n'), utf16(), utf16().swap16()]) {
      assert.deepEqual(await buildOne(twin), clean);
    }
  });

  it('reads Windows-1252 with a warning', async () => {
    const { html, warnings } = await buildOne(Buffer.from('caf\xE9', 'latin1'));
    assert.equal(html, '<p>café</p>\n');
    assert.match(warnings[0].message, /Windows-1252/);
  });

  it('builds empty pages and loosely written fences', async () => {
    assert.equal(await htmlOf(''), '');
    assert.equal(await htmlOf('---\n---\nHi'), '<p>Hi</p>\n');
    for (const text of ['---\ntitle: A\n---', '---  \ntitle: A\n--- \n'])
      assert.equal((await buildOne(text)).page.title, 'A');
  });

  it('refuses a page over 16 MB', async () => {
    await assert.rejects(
      buildOne(Buffer.alloc(17 * 1024 * 1024, 'a')),
      /a\.md: This page is larger than 16 MB/,
    );
  });
});

describe('front matter', () => {
  const drafts = [
    '\n---\ndraft: true\n---',
    '----\ndraft: true\n----',
    '---\nDraft: yes\n---',
    '---\ndraft: "true"\n---',
    '+++\ndraft = true\n+++',
    '---\npublished: false\n---',
  ];
  for (const text of drafts) {
    it(`keeps ${JSON.stringify(text)} back unless drafts are asked for`, async () => {
      assert.deepEqual([await htmlOf(text), await htmlOf(text, { drafts: true })], [undefined, '']);
    });
  }

  it('refuses a draft value that is neither yes nor no', () =>
    assert.rejects(withKeys('draft: maybe'), /a\.md:2:1: "draft"/));

  it('is never run', () =>
    assert.rejects(buildOne('---js\n{ title: process.exit(1) }\n---'), /a\.md:1:1: .*never run/));

  it('shows values as typed', async () => {
    const { data, page } = await withKeys('lang: no\ntitle: 1.10\ntags: [on, 2031]');
    assert.deepEqual([data.lang, page.title, page.tags], ['no', '1.10', ['on', '2031']]);
  });

  it('reads one tag, several or none', async () => {
    for (const [typed, tags] of [
      ['pottery', ['pottery']],
      ['clay, glaze', ['clay', 'glaze']],
      ['', []],
    ]) {
      assert.deepEqual((await withKeys(`tags: ${typed}`)).page.tags, tags);
    }
  });

  it('places a syntax error', () =>
    assert.rejects(withKeys('a: b\ntitle: [oops\nc: d'), /content\/a\.md:3:8: .*not valid YAML/));

  it('keeps markup in a title or description as text', async () => {
    const { page } = await withKeys('title: Salt & <b>"ash"\ndescription: a <b>');
    assert.deepEqual(
      [page.title, page.description, page.summary],
      ['Salt & <b>"ash"', 'a <b>', 'a &lt;b&gt;'],
    );
  });

  it('takes the title from the first heading, else the name', async () => {
    const { pages } = await build({ 'a.md': '# A *b*', '2031-03-01-kiln.md': 'Hi' });
    assert.deepEqual([pages['a.md'].title, pages['a.md'].titleIsHeading], ['A b', true]);
    const { title, date, url } = pages['2031-03-01-kiln.md'];
    assert.deepEqual([title, date, url], ['kiln', new Date('2031-03-01'), '/kiln/']);
  });

  it('takes the summary up to <!--more-->, else from the first paragraph with words', async () => {
    const summaryOf = async (text) => (await buildOne(text)).page.summary;
    assert.equal(await summaryOf('# T\n\nOne\n\nTwo\n\n<!--more-->\n\nThree'), '<p>One</p>\n<p>Two</p>');
    assert.equal(
      await summaryOf('![](https://example.org/a.png)\n\nOne[^1]\n\nTwo\n\n[^1]: n'),
      '<p>One</p>',
    );
  });
});

describe('dates', () => {
  it('are read in all the usual spellings', async () => {
    for (const date of [
      '2031-3-1',
      '2031/03/01',
      'March 1, 2031',
      '1 March 2031',
      '2031-02-28 17:00:00 -0700',
    ]) {
      assert.deepEqual((await withKeys(`date: ${date}`)).page.date, new Date('2031-03-01'), date);
    }
    assert.deepEqual((await buildOne('+++\ndate = 2031-03-01\n+++')).page.date, new Date('2031-03-01'));
  });

  it("do not depend on the machine's zone", async () => {
    const { TZ } = process.env;
    try {
      for (const zone of ['America/Los_Angeles', 'Pacific/Auckland']) {
        process.env.TZ = zone;
        const { page } = await withKeys('date: 2031-03-01', { permalink: '/:year/:month/:day/' });
        assert.deepEqual([page.date, page.url], [new Date('2031-03-01'), '/2031/03/01/']);
      }
    } finally {
      if (TZ === undefined) delete process.env.TZ;
      else process.env.TZ = TZ;
    }
  });

  it('are left out, with a warning, when ambiguous or impossible', async () => {
    for (const [date, cause] of [
      ['03/04/2031', /ambiguous/],
      ['2031-02-30', /calendar/],
    ]) {
      const { page, warnings } = await withKeys(`title: A\ndate: ${date}`);
      assert.deepEqual([page.date, warnings[0].file, warnings[0].line], [undefined, 'content/a.md', 3]);
      assert.match(warnings[0].message, cause);
    }
  });
});

describe('files beside pages', () => {
  it('merges a sidecar and drops it; other JSON passes untaken', async () => {
    const { files, pages, paths } = await build({
      'a.md': '---\nauthor: Sam\n---',
      'a.json': '\uFEFF{"title": "A", "author": "Kim"}',
      'b.md': '',
      'b.md.json': '{"draft": true}',
      'points.json': '{"a": 1}',
    });
    assert.deepEqual([pages['a.md'].title, pages['a.md'].author], ['A', 'Sam']);
    assert.deepEqual(paths, ['a/index.html', 'points.json']);
    assert.deepEqual(
      files.filter((file) => file.taken).map((file) => file.origin.relative),
      ['a.md'],
    );
  });

  it('places a fault in a sidecar', () =>
    assert.rejects(build({ 'a.md': '', 'a.json': '{\n"a" 1}' }), /a\.json:2:/));

  it('does not read photos as Markdown when a whole folder is included', async () => {
    const { paths } = await build({ 'posts/a.txt': 'a', 'posts/b.jpg': 'b' }, { include: 'posts' });
    assert.deepEqual(paths, ['posts/a/index.html', 'posts/b.jpg']);
  });

  it('leaves the pages of an earlier markdown step alone', async () => {
    const folder = makeFolder({ 'content/a.md': '\\*a\\*', 'content/b.md': 'b' });
    const { texts } = await throughStreams(folder, [markdown({ include: 'a.md', urls: 'file' }), markdown()]);
    assert.deepEqual(texts, { 'a.html': '<p>*a*</p>\n', 'b/index.html': '<p>b</p>\n' });
  });
});
