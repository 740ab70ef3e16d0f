import assert from 'node:assert/strict';
import fs from 'node:fs';
import { Readable } from 'node:stream';
import { sitemap } from '@millrace/sitemap';
import { makeFolder, throughStreams } from '@millrace/testing';
import { pages } from '@millrace/testing/stand-ins';
import { SaxesParser } from 'saxes';
import Vinyl from 'vinyl';

const site = { url: 'https://example.org/shop/' };
const page = (data) => `---\n${JSON.stringify(data)}\n---\nText`;
const inContent = (files) =>
  makeFolder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`content/${name}`, text])));
const build = (files, options, pageOptions) =>
  throughStreams(inContent(files), [pages({ site, ...pageOptions }), sitemap(options)]);

/** Parses strictly, and gives the root's name and each child as an object. */
function parse(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const result = { entries: [] };
  let name;
  parser.on('opentag', (tag) => {
    assert.equal(tag.uri, 'http://www.sitemaps.org/schemas/sitemap/0.9');
    result.root ??= tag.name;
    if (tag.name === 'url' || tag.name === 'sitemap') result.entries.push({});
    name = tag.name;
  });
  parser.on('text', (text) => {
    if (text.trim()) result.entries.at(-1)[name] = text;
  });
  parser.write(String(xml)).close();
  return result;
}
const listed = ({ texts }) =>
  parse(texts['sitemap.xml']).entries.map(({ loc }) => loc.replace(site.url, '/'));

/** What the step adds to so many HTML files, which never touch the disk. */
async function madeFrom(count, nameOf) {
  function* files() {
    for (let index = 0; index < count; index++) {
      yield new Vinyl({ base: '/site', path: `/site/${nameOf(index)}.html`, contents: Buffer.alloc(0) });
    }
  }
  const made = {};
  for await (const file of Readable.from(files()).pipe(sitemap({ site }))) {
    if (file.taken) made[file.relative] = file.contents;
  }
  return made;
}

describe('sitemap', () => {
  it('leaves out the pages that ask not to be indexed, however they say it', async () => {
    const hidden = [
      { noindex: true },
      { noindex: 'Yes', robots: 'nofollow' },
      { robots: 'noindex' },
      { robots: 'NOFOLLOW,NOINDEX' },
      { robots: 'nofollow noindex' },
      { robots: 'none' },
      { robots: ['noarchive', 'noindex'] },
    ];
    const shown = [{ noindex: false }, { robots: 'nofollow' }, { robots: 'max-image-preview: none' }];
    const named = (list, name) => list.map((data, index) => [`${name}${index}.md`, page(data)]);
    const result = await build(Object.fromEntries([...named(hidden, 'hidden'), ...named(shown, 'shown')]));
    assert.deepEqual(listed(result), ['/shown0/', '/shown1/', '/shown2/']);
  });

  it('keeps a copied file whose robots tag only limits previews', async () => {
    const result = await build({
      'a.html': '<meta name="robots" content="max-image-preview:none">',
      'b.html': '<META NAME=ROBOTS CONTENT=NONE>',
    });
    assert.deepEqual(listed(result), ['/a.html']);
  });

  it('lists pages in order, with the date of their last change where they have one', async () => {
    const { texts } = await build({
      'index.md': 'Home',
      'b.md': page({ date: '2031-01-01', updated: '2031-02-03 10:00 +0100' }),
      '2031-03-01-a.md': 'A',
    });
    assert.deepEqual(parse(texts['sitemap.xml']), {
      root: 'urlset',
      entries: [
        { loc: 'https://example.org/shop/' },
        { loc: 'https://example.org/shop/a/', lastmod: '2031-03-01T00:00:00Z' },
        { loc: 'https://example.org/shop/b/', lastmod: '2031-02-03T09:00:00Z' },
      ],
    });
  });

  it('lists pages with no extension, list pages and copied HTML, but no other file', async () => {
    const files = {
      'a.md': 'A',
      'tags.md': page({ page: { unlisted: true } }),
      'old/index.html': '',
      'b.HTM': '',
    };
    const built = await build({ ...files, 'c.pdf': '', CNAME: '' }, {}, { urls: 'bare' });
    assert.deepEqual(listed(built), ['/a', '/b.HTM', '/old/', '/tags']);
  });

  it('lists other files when asked', async () => {
    assert.deepEqual(listed(await build({ 'a.md': '', 'c.pdf': '' }, { files: ['*.pdf'] })), [
      '/a/',
      '/c.pdf',
    ]);
  });

  it('leaves out 404 pages, redirects and pages that opt out, also beside an exclude', async () => {
    const files = {
      'a.md': 'A',
      '404.md': 'Lost',
      'fr/404.html': 'Perdu',
      'moved.md': page({ page: { redirect: '/a/' } }),
      'quiet.md': page({ sitemap: false }),
      'private/b.md': 'B',
      'hidden.html': '<meta name="robots" content="noindex, follow">',
      'gone.html': '<meta http-equiv="Refresh" content="0; url=/a/">',
    };
    assert.deepEqual(listed(await build(files, { exclude: 'private' })), ['/a/']);
  });

  it('percent-encodes an address once, then escapes it once', async () => {
    const built = await build({ 'a.md': page({ permalink: '/salt&ash/é/' }), "glaze #2's.md": '' });
    assert.match(
      built.texts['sitemap.xml'],
      /<loc>https:\/\/example\.org\/shop\/salt&amp;ash\/%C3%A9\/<\/loc>/,
    );
    assert.deepEqual(listed(built), ["/glaze%20%232's/", '/salt&ash/%C3%A9/']);
  });

  it('warns of an address too long for the protocol', async () => {
    const built = await build({ 'a.md': page({ permalink: `/${`${'é'.repeat(100)}/`.repeat(4)}` }) });
    assert.deepEqual(listed(built), []);
    assert.equal(built.warnings[0].file, 'content/a.md');
  });

  it('does not change when a source is only touched', async () => {
    const folder = inContent({ 'a.md': 'A', 'b.html': 'B' });
    const run = async () => (await throughStreams(folder, [pages({ site }), sitemap()])).texts['sitemap.xml'];
    const before = await run();
    for (const name of ['a.md', 'b.html']) fs.utimesSync(`${folder}/content/${name}`, 2e9, 2e9);
    assert.equal(await run(), before);
  });

  it('writes an index for 50,001 pages', async () => {
    const made = await madeFrom(50_001, (index) => `p${index}`);
    assert.deepEqual(parse(made['sitemap.xml']), {
      root: 'sitemapindex',
      entries: [{ loc: `${site.url}sitemap-1.xml` }, { loc: `${site.url}sitemap-2.xml` }],
    });
    assert.equal(parse(made['sitemap-1.xml']).entries.length, 50_000);
    assert.equal(parse(made['sitemap-2.xml']).entries.length, 1);
  });

  it('keeps each part within 50 MB', async () => {
    const made = await madeFrom(5300, (index) => `${'&'.repeat(1900)}${index}`);
    const parts = [made['sitemap-1.xml'], made['sitemap-2.xml']];
    assert.ok(parts[0].length > 49_900_000 && parts[0].length <= 50_000_000);
    assert.equal(parts.join('').split('<url>').length - 1, 5300);
  });

  it('writes robots.txt only when asked', async () => {
    assert.equal((await build({ 'a.md': '' })).texts['robots.txt'], undefined);
    const { texts } = await build({ 'a.md': '' }, { robots: true, path: 'map.xml' });
    assert.equal(
      texts['robots.txt'],
      'User-agent: *\nDisallow:\n\nSitemap: https://example.org/shop/map.xml\n',
    );
    assert.equal(parse(texts['map.xml']).entries.length, 1);
  });

  it("adds its line to the site's own robots.txt, once", async () => {
    const rules = 'User-agent: *\nDisallow: /drafts/\n';
    const expected = `${rules}\nSitemap: https://example.org/shop/sitemap.xml\n`;
    for (const own of [rules, expected]) {
      const { texts, files } = await build({ 'robots.txt': own }, { robots: true });
      assert.equal(texts['robots.txt'], expected);
      assert.equal(files.filter((file) => file.basename === 'robots.txt').length, 1);
    }
    const { texts, warnings } = await build({ 'robots.txt': rules }, { robots: true, exclude: '*.txt' });
    assert.equal(texts['robots.txt'], rules);
    assert.match(warnings[0].remedy, /Add the line "Sitemap: /);
  });

  it('says how to set the address of the site when it is missing', async () => {
    await assert.rejects(build({ 'a.md': '' }, {}, { site: {} }), /site\.url is not set.*ssg\.yaml/s);
  });
});
