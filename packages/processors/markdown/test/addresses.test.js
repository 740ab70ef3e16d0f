import assert from 'node:assert/strict';
import { build, buildOne } from './build.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const urlsIn = (html) => [...html.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, url]) => url);

describe('addresses', () => {
  it('follow the URL style, but for indexes and the 404 page', async () => {
    for (const [urls, path] of Object.entries({ directory: 'a/index.html', file: 'a.html', bare: 'a' })) {
      const { paths } = await build(empty('404.md', 'a.md', 'b/_index.md', 'index.md'), { urls });
      assert.deepEqual(paths, ['404.html', path, 'b/index.html', 'index.html']);
    }
  });

  it('make a README the index only where there is no other', async () => {
    const { paths } = await build(empty('a/README.md', 'b/README.md', 'b/index.md'));
    assert.deepEqual(paths, ['a/index.html', 'b/README/index.html', 'b/index.html']);
  });

  it("follow a pattern, a slug, or the page's own permalink", async () => {
    const { pages } = await build(
      {
        '2031-03-01-a.md': '',
        '2031-03-01-b.md': '---\nslug: c\n---',
        'd.md': '---\npermalink: /salt&ash/é/\n---',
        'undated.md': '',
      },
      { permalink: '/:year/:slug/' },
    );
    assert.deepEqual(
      Object.values(pages)
        .map(({ url }) => url)
        .sort(),
      ['/2031/a/', '/2031/c/', '/salt&ash/%C3%A9/', '/undated/'],
    );
    await assert.rejects(buildOne('', { permalink: '/:slg/' }), /Did you mean ":slug"/);
  });

  it('never lead out of the output', async () => {
    for (const line of ['permalink: ../../x', 'slug: ../../x', 'permalink: /%2e%2e/x', 'slug: ..\\x']) {
      await assert.rejects(buildOne(`---\n${line}\n---`), /a\.md:2:1: .*not a path inside the site/);
    }
    await assert.rejects(build(empty('2031-03-01-...md')), /cannot be named/);
  });
});

describe('links', () => {
  it('reach files with awkward names', async () => {
    const { texts } = await build({
      'index.md': '[a](glaze%20%232.md) ![b](<blue pot.jpg>) [c](POST.MD) [d](a.markdown)',
      ...empty('glaze #2.md', 'blue pot.jpg', 'POST.MD', 'a.markdown'),
    });
    const urls = urlsIn(texts['index.html']);
    assert.deepEqual(urls, ['/glaze%20%232/', '/blue%20pot.jpg', '/POST/', '/a/']);
    for (const url of urls)
      assert.ok(decodeURIComponent(url).slice(1).replace(/\/$/, '/index.html') in texts, url);
  });

  it('work as in an editor, in the page and its summary, and know their lines', async () => {
    const { texts, pages } = await build({
      'notes/a.md': '---\na: b\n---\n[b](../b.md#part)\n![](pot.jpg)\n[t](#top) `[c](../b.md)`',
      'notes/pot.jpg': '',
      'b.md': '---\nslug: kiln\n---',
    });
    assert.deepEqual(urlsIn(texts['notes/a/index.html']), ['/kiln/#part', '/notes/pot.jpg', '#top']);
    const { summary, links } = pages['notes/a.md'];
    assert.deepEqual(urlsIn(summary), ['/kiln/#part', '/notes/pot.jpg', '/notes/a/#top']);
    assert.deepEqual(links[0], { href: '../b.md#part', line: 4, url: '/kiln/#part', target: 'content/b.md' });
  });

  it('know their lines when only their spaces were encoded', async () => {
    const { pages } = await build({ 'a.md': 'Hi\n\n[b](Zürich%20West.md#Über)', 'Zürich West.md': '' });
    assert.equal(pages['a.md'].links[0].line, 3);
  });

  it("gain the site's sub-path once", async () => {
    const text =
      '[x](/about/) ![](/a.png) [y](/shop/about/) [z](//example.org/) <img srcset="/a.png 1x, /b.png 2x">';
    const { html, page } = await buildOne(text, { site: { url: 'https://example.org/shop/' } });
    assert.deepEqual(urlsIn(html), ['/shop/about/', '/shop/a.png', '/shop/about/', '//example.org/']);
    assert.match(html, /srcset="\/shop\/a\.png 1x, \/shop\/b\.png 2x"/);
    assert.equal(page.url, '/shop/a/');
  });
});
