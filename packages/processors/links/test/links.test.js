import assert from 'node:assert/strict';
import { links } from '@millrace/links';
import { makeFolder, throughStreams, writeFiles } from '@millrace/testing';
import { layout, pages } from '@millrace/testing/stand-ins';

const SHOP = { url: 'https://example.org/shop/' };
const a = (...hrefs) => hrefs.map((href) => `<a href="${href}">x</a>`).join('\n');

async function check(files, { site, urls, html = 'CONTENT', project = {}, ...options } = {}) {
  const folder = makeFolder(project);
  writeFiles(`${folder}/content`, files);
  const { warnings } = await throughStreams(folder, [
    pages({ site, urls }),
    layout({ html }),
    links(options),
  ]);
  return warnings;
}
const places = (warnings) => warnings.map(({ file, line }) => `${file}:${line}`);
const suggestions = (warnings) => warnings.map(({ remedy }) => /^Did you mean "(.*)"\?$/.exec(remedy)?.[1]);

describe('links', () => {
  it('accepts every way of reaching what exists', async () => {
    const hrefs = ['b.md#part', '../b/', '/b', '/b/index.html?x=1#old', 'blue pot.jpg', '/blue%20pot.jpg'];
    const anchors = [
      '#',
      '#top',
      '#чай',
      '#%D1%87%D0%B0%D0%B9',
      '?page=2',
      '#:~:text=x',
      '#/route',
      'c.pdf#page=2',
    ];
    const outside = [
      'https://other.example/x',
      '//other.example/x',
      'mailto:a@b.c',
      'data:,x',
      'javascript:;',
    ];
    const files = {
      'a.md': `<h2 id="чай">T</h2>${a(...hrefs, ...anchors, ...outside, 'https://example.org/elsewhere/')}`,
      'b.md': '<h2 id=part>P</h2><a name="old"></a><form action="/api/send"></form>',
      'blue pot.jpg': 'x',
      'c.pdf': 'x',
    };
    assert.deepEqual(await check(files, { site: SHOP }), []);
    assert.deepEqual(await check(files), []);
  });

  it('reports all broken links together, each at its source file and line', async () => {
    const warnings = await check({
      'a.md': `---\ntitle: A\n---\n${a('nowhere.md', 'b.md', 'nowhere.md')}`,
      'b.md': '\n<img src="gone.png"\n  srcset="ok.png 1x, lost.png 2x">',
      'ok.png': 'x',
    });
    assert.deepEqual(places(warnings), [
      'content/a.md:4',
      'content/a.md:6',
      'content/b.md:2',
      'content/b.md:3',
    ]);
    assert.equal(
      warnings[0].message,
      'The link "nowhere.md" is broken: nothing is published at /nowhere.md.',
    );
    assert.match(warnings[3].message, /^The image "lost\.png"/);
  });

  it('does not look in code, comments, scripts or Markdown that is only copied', async () => {
    const text = `<code>&lt;a href="/x"&gt;</code><!-- ${a('/y')} --><script>'${a('/z')}'</script>`;
    const folder = makeFolder({ 'content/a.html': text, 'content/b.md': a('/gone/') });
    assert.deepEqual((await throughStreams(folder, [links()])).warnings, []);
  });

  it('checks anchors on the same page and on others, those of the layout included', async () => {
    const files = {
      'a.md': `<h2 id="glazing">G</h2>\n${a('#glazng', 'b.md#fireing', 'b.md#footer', 'b.md#sample')}`,
      'b.md': '<h2 id="firing">F</h2><code>&lt;p id="sample"&gt;</code>',
    };
    const html = 'CONTENT<p id="footer"></p>';
    const warnings = await check(files, { html });
    assert.deepEqual(places(warnings), ['content/a.md:2', 'content/a.md:3', 'content/a.md:5']);
    assert.deepEqual(suggestions(warnings), ['#glazing', '#firing', undefined]);
    assert.match(warnings[1].message, /an anchor that content\/b\.md does not have/);
    assert.deepEqual(await check(files, { html, anchors: false }), []);
  });

  it('suggests the likely target, spelt as the link was', async () => {
    const files = {
      'notes/a.md': a(
        'klin.md',
        '/notes/Kiln/',
        '/kiln/',
        'kiln.html#x',
        '../pot.jpeg',
        '/notes/v1.3/',
        '/zebra/',
      ),
      'notes/kiln.md': '<p id="x"></p>',
      'notes/v1.2.md': '',
      'pot.jpg': 'x',
    };
    assert.deepEqual(suggestions(await check(files)), [
      'kiln.md',
      '/notes/kiln/',
      '/notes/kiln/',
      '../pot.jpg',
      undefined,
      undefined,
    ]);
  });

  it('finds a suggestion among many pages, whether the slip is early or late', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 200 }, (_, index) => [`post-${index}-on-glaze.md`, '']),
    );
    const warnings = await check({ ...files, 'a.md': a('/xost-150-on-glaze/', '/post-77-on-glase/') });
    assert.deepEqual(suggestions(warnings), ['/post-150-on-glaze/', '/post-77-on-glaze/']);
  });

  it("checks full addresses of the site's own pages", async () => {
    const files = {
      'about.md': '',
      'a.md': a(`${SHOP.url}about/`, `${SHOP.url}abuot/`, 'https://example.org/shopping/'),
    };
    const warnings = await check(files, { site: SHOP });
    assert.deepEqual(places(warnings), ['content/a.md:2']);
    assert.deepEqual(suggestions(warnings), [`${SHOP.url}about/`]);
  });

  it("reports a layout's link once, at the layout's line", async () => {
    const html = `<nav>\n${a('/abuot/', '#main')}</nav>CONTENT`;
    const files = { 'about.md': '', 'b.md': '', 'c.md': a('/abuot/') };
    const warnings = await check(files, { html, project: { 'layouts/parts/nav.html': html } });
    assert.deepEqual(places(warnings), [
      'content/c.md:1',
      'layouts/parts/nav.html:2',
      'layouts/parts/nav.html:3',
    ]);
    assert.match(warnings[2].message, /A layout puts it on 3 pages, such as content\/about\.md\.$/);
    assert.deepEqual(places(await check({ 'a.md': '', 'b.md': '' }, { html: a('gone.css') })), [
      'content/a.md:undefined',
    ]);
  });

  it('finds the line of a link that a layout takes from front matter', async () => {
    const warnings = await check(
      { 'a.md': '---\ncover: /gone.jpg\n---\n' },
      { html: '<img src="/gone.jpg">' },
    );
    assert.deepEqual(places(warnings), ['content/a.md:2']);
  });

  it('does not report a link again where a summary repeats it', async () => {
    const files = { 'a.md': `<p>${a('/gone/')}</p>`, 'index.md': '' };
    assert.deepEqual(places(await check(files, { html: `CONTENT${a('/gone/')}` })), ['content/a.md:1']);
  });

  it('notices a link that lacks the sub-path', async () => {
    const [warning, ...rest] = await check({ 'about.md': '' }, { site: SHOP, html: a('/about/') });
    assert.match(warning.message, /leads outside the site, which is served at \/shop\//);
    assert.deepEqual(suggestions([warning, ...rest]), ['/shop/about/']);
  });

  it('checks copied HTML, with its base, scripts, previews and redirects', async () => {
    const html = [
      '<base href="/assets/">',
      '<link rel="stylesheet" href="site.css">',
      '<script src="gone.js"></script>',
      '<meta property="og:image" content="/gone.png">',
      '<meta http-equiv="refresh" content="0; url=/gone/">',
    ].join('\n');
    const warnings = await check({ 'old/a.html': html, 'assets/site.css': '' });
    assert.deepEqual(
      places(warnings),
      [3, 4, 5].map((line) => `content/old/a.html:${line}`),
    );
  });

  it('checks pages whose addresses have no extension', async () => {
    const warnings = await check({ 'a.md': a('b.md#x', 'b.md#y'), 'b.md': '<p id="x">' }, { urls: 'bare' });
    assert.deepEqual(places(warnings), ['content/a.md:2']);
  });

  it('ignores what it is told to', async () => {
    const files = { 'a.md': a('/api/v1/x', 'paper.pdf', '#comments', 'b.md#live', '/apiary/'), 'b.md': '' };
    const ignore = ['/api/', '*.pdf', '#comments', '/b/#live'];
    for (const site of [undefined, SHOP]) {
      assert.deepEqual(places(await check(files, { site, ignore })), ['content/a.md:5']);
    }
  });

  it('fails with every broken link when they are errors', async () => {
    await assert.rejects(check({ 'a.md': a('/x/'), 'b.md': a('/y/') }, { severity: 'error' }), (error) => {
      assert.deepEqual(places(error.diagnostics), ['content/a.md:1', 'content/b.md:1']);
      return true;
    });
  });

  it('takes nothing and changes nothing', async () => {
    const { files, texts } = await throughStreams(makeFolder({ 'content/a.html': a('/x/') }), [links()]);
    assert.deepEqual(texts, { 'a.html': a('/x/') });
    assert.equal(files[0].taken, undefined);
  });
});
