import assert from 'node:assert/strict';
import fs from 'node:fs';
import { feed } from '@millrace/feed';
import { makeFolder, throughStreams } from '@millrace/testing';
import { layout, pages } from '@millrace/testing/stand-ins';
import fc from 'fast-check';
import { parseAtomFeed, parseJsonFeed, parseRssFeed } from 'feedsmith';
import { SaxesParser } from 'saxes';

const SITE = { title: 'Kiln', description: 'Pots', url: 'https://example.org/shop/', author: 'Sam' };
const formats = ['atom', 'rss', 'json'];

const post = (data, body = '<p>Text</p>') => `---\n${JSON.stringify(data)}\n---\n${body}`;
const inContent = (files) =>
  makeFolder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`content/${name}`, text])));
const buildFolder = (folder, options, site = SITE) =>
  throughStreams(folder, [pages({ site }), layout({ html: '<nav>Menu</nav>CONTENT' }), feed(options)]);
const build = (files, options, site) => buildFolder(inContent(files), options, site);

/** The texts of all elements with a name. The parser is strict: it throws on XML that is not well-formed. */
function textsOf(xml, name) {
  const parser = new SaxesParser({ xmlns: true });
  const found = [];
  let text = '';
  parser.on('opentag', () => {
    text = '';
  });
  parser.on('text', (piece) => {
    text += piece;
  });
  parser.on('closetag', (tag) => tag.name === name && found.push(text));
  parser.write(xml).close();
  return found;
}
const entryTitles = (xml) => textsOf(xml, 'title').slice(1);

const POSTS = {
  'old.md': post({ title: 'Old', date: '2031-01-01', updated: '2031-06-01', tags: ['Clay', 'C++'] }),
  'new.md': post(
    {
      title: 'New',
      date: '2031-03-01 10:00 -0700',
      author: 'Kim',
      tags: ['clay', 'CLAY', 'чай'],
      series: 'A b',
    },
    '<p>Lead</p><p>More</p>',
  ),
  'about.md': post({ title: 'About' }),
};

describe('feed', () => {
  it('makes the addresses in styles absolute', async () => {
    const body = '<div style="background:url(/shop/p.jpg)">A</div><style>a{background:url("q.png")}</style>';
    const { texts } = await build({ 'a.md': post({ date: '2031-03-01' }, body) }, { formats: ['json'] });
    const html = JSON.parse(texts['feed.json']).items[0].content_html;
    assert.match(html, /url\(https:\/\/example\.org\/shop\/p\.jpg\)/);
    assert.match(html, /url\("https:\/\/example\.org\/shop\/(?:a\/)?q\.png"\)/);
  });

  it('never has an entry changed before it was published', async () => {
    const { texts } = await build(
      { 'a.md': post({ date: '2031-03-01', updated: '2030-01-01' }) },
      { formats },
    );
    assert.equal(JSON.parse(texts['feed.json']).items[0].date_modified, '2031-03-01T00:00:00Z');
    assert.deepEqual(textsOf(texts['rss.xml'], 'lastBuildDate'), ['Sat, 01 Mar 2031 00:00:00 GMT']);
    assert.doesNotMatch(texts['feed.xml'], /2030/);
  });

  it("writes the site's language and an entry's own as language tags", async () => {
    const files = { 'a.md': post({ date: '2031-03-01', lang: 'pt_br' }) };
    const { texts } = await build(files, { formats }, { ...SITE, language: 'en_US.UTF-8' });
    assert.deepEqual(texts['feed.xml'].match(/(?<=xml:lang=")[^"]*/g), ['en-US', 'pt-BR']);
    assert.deepEqual(texts['rss.xml'].match(/(?<=language>)[\w.-]+/g), ['en-US', 'pt-BR']);
    const json = JSON.parse(texts['feed.json']);
    assert.deepEqual([json.language, json.items[0].language], ['en-US', 'pt-BR']);
  });

  it('gives .NET and NET a feed each on a site without lists', async () => {
    const files = {
      'a.md': post({ title: 'A', date: '2031-03-01', tags: ['.NET'] }),
      'b.md': post({ title: 'B', date: '2031-03-02', tags: ['NET'] }),
    };
    const { texts } = await build(files, { taxonomies: 'tags' });
    assert.deepEqual(entryTitles(texts['tags/dot-net/feed.xml']), ['A']);
    assert.deepEqual(entryTitles(texts['tags/net/feed.xml']), ['B']);
  });

  it('writes only Atom by default, with all that RFC 4287 requires', async () => {
    const { texts } = await build(POSTS);
    assert.deepEqual(
      Object.keys(texts).filter((path) => !path.endsWith('.html')),
      ['feed.xml'],
    );
    const atom = parseAtomFeed(texts['feed.xml']);
    assert.equal(atom.id, 'https://example.org/shop/feed.xml');
    assert.equal(atom.title.value, 'Kiln');
    assert.equal(atom.updated, '2031-06-01T00:00:00Z');
    assert.deepEqual(atom.authors, [{ name: 'Sam' }]);
    assert.deepEqual(
      atom.links.map(({ rel, href }) => [rel, href]),
      [
        ['self', 'https://example.org/shop/feed.xml'],
        ['alternate', 'https://example.org/shop/'],
      ],
    );
    const [entry, older] = atom.entries;
    assert.equal(entry.id, 'https://example.org/shop/new/');
    assert.equal(entry.updated, '2031-03-01T17:00:00Z');
    assert.deepEqual(entry.authors, [{ name: 'Kim' }]);
    assert.equal(entry.summary.value, '<p>Lead</p>');
    assert.equal(entry.content.value, '<p>Lead</p><p>More</p>');
    assert.deepEqual([older.published, older.updated], ['2031-01-01T00:00:00Z', '2031-06-01T00:00:00Z']);
  });

  it('writes RSS 2.0', async () => {
    const rss = parseRssFeed((await build(POSTS, { formats })).texts['rss.xml']);
    assert.deepEqual([rss.title, rss.link, rss.description], ['Kiln', SITE.url, 'Pots']);
    const [item] = rss.items;
    assert.deepEqual(item.guid, { value: 'https://example.org/shop/new/', isPermaLink: true });
    assert.equal(item.pubDate, 'Sat, 01 Mar 2031 17:00:00 GMT');
    assert.equal(item.content.encoded, '<p>Lead</p><p>More</p>');
    assert.deepEqual(item.dc.creators, ['Kim']);
  });

  it('writes JSON Feed 1.1', async () => {
    const text = (await build(POSTS, { formats })).texts['feed.json'];
    assert.equal(JSON.parse(text).version, 'https://jsonfeed.org/version/1.1');
    const json = parseJsonFeed(text);
    assert.equal(json.feed_url, 'https://example.org/shop/feed.json');
    assert.deepEqual(json.items[1], {
      id: 'https://example.org/shop/old/',
      url: 'https://example.org/shop/old/',
      title: 'Old',
      summary: 'Text',
      content_html: '<p>Text</p>',
      date_published: '2031-01-01T00:00:00Z',
      date_modified: '2031-06-01T00:00:00Z',
      tags: ['Clay', 'C++'],
    });
  });

  it('stays valid with no title, author or pages', async () => {
    const { texts } = await build({ 'a.md': 'Hi' }, { formats }, { url: 'https://example.org' });
    assert.deepEqual(textsOf(texts['feed.xml'], 'name'), ['example.org']);
    assert.deepEqual(textsOf(texts['feed.xml'], 'updated'), ['1970-01-01T00:00:00Z']);
    assert.deepEqual(textsOf(texts['rss.xml'], 'description'), ['example.org']);
    assert.deepEqual(JSON.parse(texts['feed.json']).items, []);
  });

  it('holds the newest 20 pages, or as many as asked for', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 22 }, (_, day) => [`2031-01-${day + 1}-p${day + 1}.md`, 'Hi']),
    );
    const titles = async (options) => entryTitles((await build(files, options)).texts['feed.xml']);
    assert.equal((await titles()).length, 20);
    assert.deepEqual(await titles({ limit: 2 }), ['p22', 'p21']);
    assert.equal((await titles({ limit: false })).length, 22);
  });

  it('includes undated pages only when asked, after the others', async () => {
    const files = { ...POSTS, 'vague.md': post({ title: 'Vague', date: '03/04/2031' }) };
    assert.deepEqual(entryTitles((await build(files)).texts['feed.xml']), ['New', 'Old']);
    const titles = entryTitles((await build(files, { undated: true })).texts['feed.xml']);
    assert.deepEqual([...titles.slice(0, 2), ...titles.slice(2).sort()], ['New', 'Old', 'About', 'Vague']);
  });

  it('leaves out unlisted, redirect, draft and excluded pages', async () => {
    const date = '2032-01-01';
    const files = {
      ...POSTS,
      '404.md': post({ date }),
      'moved.md': post({ date, page: { redirect: '/new/' } }),
      'draft.md': post({ date, draft: true }),
    };
    assert.deepEqual(entryTitles((await build(files, { exclude: 'old.md' })).texts['feed.xml']), ['New']);
  });

  it('takes nothing', async () => {
    const { files } = await build({ 'a.txt': 'a' });
    assert.deepEqual(
      files.map((file) => [file.relative, file.taken]),
      [
        ['a.txt', undefined],
        ['feed.xml', true],
      ],
    );
  });

  it('makes links absolute and leaves code samples alone', async () => {
    const code = '<pre><code>&lt;a href="../b/"&gt;</code></pre>';
    const body = `<p><img src="pot.jpg" srcset="pot.jpg 1x, /a.png 2x"><a href="../b/">n</a><a href="#top">t</a><a href="//cdn.example/x">c</a><a href="mailto:a@b.c">m</a></p>${code}`;
    const files = { 'a.md': post({ date: '2031-01-01' }, body), 'b.md': 'B', 'pot.jpg': 'x', 'a.png': 'x' };
    const { texts } = await build(files, { formats });
    const at = 'https://example.org/shop';
    const lead = `<p><img src="${at}/pot.jpg" srcset="${at}/pot.jpg 1x, ${at}/a.png 2x"><a href="${at}/b/">n</a><a href="${at}/a/#top">t</a><a href="https://cdn.example/x">c</a><a href="mailto:a@b.c">m</a></p>`;
    assert.deepEqual(textsOf(texts['feed.xml'], 'content'), [lead + code]);
    assert.deepEqual(textsOf(texts['feed.xml'], 'summary'), [lead]);
    assert.deepEqual(textsOf(texts['rss.xml'], 'content:encoded'), [lead + code]);
    assert.equal(JSON.parse(texts['feed.json']).items[0].content_html, lead + code);
  });

  it('drops control characters and keeps the emoji beside them', async () => {
    const files = {
      'a.md': post({ title: 'a\u0008🏺\u001B', date: '2031-01-01' }, '\u001B🔥\u0008\uFFFE]]>'),
    };
    const { texts } = await build(files, { formats });
    assert.deepEqual(entryTitles(texts['feed.xml']), ['a🏺']);
    assert.deepEqual(textsOf(texts['rss.xml'], 'content:encoded'), ['🔥]]>']);
  });

  it('keeps markup in titles and tags as text', async () => {
    const title = 'Salt & <b>"ash"';
    const { texts } = await build(
      { 'a.md': post({ title, tags: [title], date: '2031-01-01' }) },
      { formats },
    );
    assert.deepEqual(entryTitles(texts['feed.xml']), [title]);
    assert.equal(parseAtomFeed(texts['feed.xml']).entries[0].categories[0].term, title);
    assert.deepEqual(entryTitles(texts['rss.xml']), [title]);
    assert.equal(JSON.parse(texts['feed.json']).items[0].title, title);
  });

  it('is well-formed whatever the text', async () => {
    const unit = fc.oneof(
      fc.integer({ min: 0, max: 0x7f }),
      fc.constantFrom(0x26, 0x3c, 0x85, 0xd83c, 0xdffa, 0xfffe, 0xffff),
    );
    const texts = fc.sample(
      fc.string({ unit: unit.map((code) => String.fromCharCode(code)), minLength: 8 }),
      {
        seed: 7,
        numRuns: 60,
      },
    );
    const files = Object.fromEntries(texts.map((_text, index) => [`2031-01-01-${index}.md`, 'Hi']));
    const streams = [pages({ site: SITE }), feed({ formats, limit: false })];
    streams[0].on('data', ({ page }) => {
      const text = texts[Number(page.title)];
      Object.assign(page, { title: text, id: text, author: text, tags: [text], summary: text });
    });
    const built = (await throughStreams(inContent(files), streams)).texts;
    assert.equal(textsOf(built['feed.xml'], 'entry').length, 60);
    assert.equal(textsOf(built['rss.xml'], 'item').length, 60);
    assert.deepEqual(new Set(JSON.parse(built['feed.json']).items.map(({ title }) => title)), new Set(texts));
  });

  it('keeps an id when the slug changes, and one that is an IRI to the letter', async () => {
    const ids = async (data) => {
      const { texts } = await build({ 'a.md': post({ date: '2031-01-01', ...data }) }, { formats });
      const { guid } = parseRssFeed(texts['rss.xml']).items[0];
      assert.equal(guid.isPermaLink, false);
      return [textsOf(texts['feed.xml'], 'id')[1], guid.value, JSON.parse(texts['feed.json']).items[0].id];
    };
    for (const slug of ['one', 'two']) {
      assert.deepEqual(await ids({ id: 'pot-1', slug }), Array(3).fill('https://example.org/shop/#pot-1'));
    }
    assert.deepEqual(await ids({ id: 'tag:old.example,2009:7' }), Array(3).fill('tag:old.example,2009:7'));
  });

  it('warns of two entries with one id', async () => {
    const text = post({ date: '2031-01-01', id: 'pot' });
    const { warnings } = await build({ 'a.md': text, 'b.md': text }, { formats });
    assert.equal(warnings.length, 1);
    assert.equal(warnings[0].file, 'content/a.md');
    assert.match(warnings[0].message, /"pot" is also that of content\/b\.md/);
  });

  it('percent-encodes an address once, then escapes it once', async () => {
    const { texts } = await build({ 'a.md': post({ date: '2031-01-01', permalink: '/salt&ash/é/' }) });
    assert.match(texts['feed.xml'], /href="https:\/\/example\.org\/shop\/salt&amp;ash\/%C3%A9\/"/);
  });

  it('does not change when a source is only touched', async () => {
    const folder = inContent(POSTS);
    const before = await buildFolder(folder, { formats, undated: true });
    for (const name of Object.keys(POSTS)) fs.utimesSync(`${folder}/content/${name}`, 2e9, 2e9);
    assert.deepEqual((await buildFolder(folder, { formats, undated: true })).texts, before.texts);
  });

  it('writes a feed for each tag, whatever its case, and for any other key', async () => {
    const { texts } = await build(POSTS, { taxonomies: ['tags', 'series'] });
    assert.deepEqual(
      Object.keys(texts).filter((path) => path.endsWith('/feed.xml')),
      ['series/a-b/feed.xml', 'tags/c-plus-plus/feed.xml', 'tags/clay/feed.xml', 'tags/чай/feed.xml'],
    );
    assert.deepEqual(entryTitles(texts['tags/clay/feed.xml']), ['New', 'Old']);
    assert.equal(textsOf(texts['series/a-b/feed.xml'], 'title')[0], 'Kiln: A b');
  });

  it('finds a folder for a tag with no letters or a very long name, and reads keys inside tables', async () => {
    const files = { 'a.md': post({ date: '2031-01-01', extra: { team: ['../..', 'я'.repeat(300)] } }) };
    const paths = Object.keys((await build(files, { taxonomies: 'extra.team' })).texts);
    assert.equal(
      paths.filter((path) => /^extra-team\/(?:я{40}-)?[\da-f]{10}\/feed\.xml$/.test(path)).length,
      2,
    );
  });

  it("limits a tag's feed by itself, and links it to the tag's page", async () => {
    const files = { ...POSTS, 'tags/c-plus-plus.md': 'List' };
    const { texts } = await build(files, { taxonomies: ['tags'], limit: 1, formats: ['rss'] });
    assert.deepEqual(entryTitles(texts['tags/clay/rss.xml']), ['New']);
    assert.deepEqual(textsOf(texts['tags/c-plus-plus/rss.xml'], 'link'), [
      'https://example.org/shop/tags/c-plus-plus/',
      'https://example.org/shop/old/',
    ]);
  });

  it('takes a title, a description and paths', async () => {
    const paths = async (path) =>
      Object.keys((await build({ 'a.txt': '' }, { formats, path })).texts).filter((name) => name !== 'a.txt');
    assert.deepEqual(await paths('/news/'), ['news/feed.json', 'news/feed.xml', 'news/rss.xml']);
    assert.deepEqual(await paths('n/atom.xml'), ['n/atom.xml', 'n/feed.json', 'n/rss.xml']);
    assert.deepEqual(await paths({ rss: 'index.xml' }), ['feed.json', 'feed.xml', 'index.xml']);
    await assert.rejects(paths({ rss: 'feed.xml' }), /atom and rss feeds would both be written to feed\.xml/);
    await assert.rejects(paths('../feed.xml'), /not a file inside the site/);
    const { texts } = await build(POSTS, { title: 'News', description: 'Fresh' });
    assert.equal(textsOf(texts['feed.xml'], 'title')[0], 'News');
    assert.deepEqual(textsOf(texts['feed.xml'], 'subtitle'), ['Fresh']);
  });

  it('can carry summaries alone', async () => {
    const { texts } = await build(POSTS, { formats, content: 'summary' });
    for (const path of ['feed.xml', 'rss.xml', 'feed.json']) {
      assert.match(texts[path], /Lead/);
      assert.doesNotMatch(texts[path], /More/);
    }
  });

  it('shows the body of a page that is a whole document', async () => {
    const html = '<!doctype html><title>T</title><body class="a"><p>Hi</p></body>';
    const { texts } = await build({ '2031-01-01-a.md': html });
    assert.deepEqual(textsOf(texts['feed.xml'], 'content'), ['<p>Hi</p>']);
  });

  it('says how to set the address of the site when it is missing or only a path', async () => {
    await assert.rejects(build(POSTS, {}, {}), /site\.url is not set.*under site in ssg\.yaml/s);
    await assert.rejects(build(POSTS, {}, { url: '/shop/' }), /site\.url is only "\/shop\/"/);
  });

  it('refuses an unknown format or a limit of nothing', () => {
    assert.throws(() => feed({ formats: ['rs'] }), /Did you mean "rss"/);
    assert.throws(() => feed({ limit: 0 }), /false for every page/);
  });
});
