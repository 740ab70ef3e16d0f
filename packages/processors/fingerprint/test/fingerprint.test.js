import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import fingerprint from '@millrace/fingerprint';
import { makeFolder, readFiles, throughStreams } from '@millrace/testing';

const HASH = /\.[\da-f]{10}(?=\.)/g;
const site = { url: 'https://example.org/shop/' };

async function build(files, options) {
  const inContent = Object.entries(files).map(([name, text]) => [`content/${name}`, text]);
  const folder = makeFolder(Object.fromEntries(inContent));
  const { texts, output, warnings } = await throughStreams(folder, [fingerprint({ site, ...options })], {
    dot: true,
  });
  const nameOf = (old) => Object.keys(texts).find((name) => name.replace(HASH, '') === old);
  return { texts, output, warnings, nameOf };
}

/** `§` stands where the picture's hash belongs: the source is without it, and the result must have it. */
async function assertRewrites(name, marked) {
  const { texts, nameOf } = await build({ [name]: marked.replaceAll('§', ''), 'img/é pot.png': 'pot' });
  assert.equal(texts[nameOf(name)], marked.replaceAll('§', nameOf('img/é pot.png').match(HASH)[0]));
}

const POT = 'img/%C3%A9%20pot§.png';
const PLAIN = POT.replace('§', '');

describe('fingerprint', function () {
  this.timeout(20_000);

  it('rewrites every kind of reference in a page, and nothing else', () =>
    assertRewrites(
      'notes/index.html',
      `<meta property="og:image" content="https://example.org/shop/${POT}">
      <meta name="description" content="/shop/${PLAIN}">
      <link rel="preload" imagesrcset="../${POT} 2x">
      <style>a { background: url("../${POT}") } /* url(../${PLAIN}) */</style>
      <script type="application/ld+json">{"image":"https://example.org/shop/${POT}"}</script>
      <img src="../img/é pot§.png?a=1&amp;b#c" srcset="/shop/${POT} 1x, //example.org/shop/${POT} 2x">
      <a href="/shop/${POT}" style="background: url(../${POT})" data-full="../${POT}">../${PLAIN}</a>
      <img src="https://other.example/shop/${PLAIN}"><img src="/${PLAIN}"><img src="gone.png">
      <!-- <img src="../${PLAIN}"> --><code>&lt;img src="../${PLAIN}"&gt;</code>`,
    ));

  it('follows a file that a link hands to a page', async () => {
    const encoded = encodeURIComponent(`https://example.org/shop/${POT}`).replace('%C2%A7', '§');
    await assertRewrites(
      'a/b/c.html',
      `<a href="/shop/view/?file=/shop/${POT}"><a href="/shop/view/?a=1.5&amp;file=../${POT}#top">
      <iframe src="/shop/view.html#file=${POT}"></iframe><a href="https://other.example/pin?media=${encoded}">
      <a href="https://other.example/?file=/shop/${PLAIN}"><script>open("/shop/view/?file=/shop/${POT}")</script>`,
    );
  });

  it('warns of a value that may mean a renamed file', async () => {
    const html = '<a href="view/?file=b.png"><a href="view/?file=/b.png"><a href="view/?file=c.png">';
    const { texts, warnings } = await build({ 'index.html': html, 'b.png': '' });
    assert.equal(texts['index.html'], html);
    assert.deepEqual(
      warnings.map(({ file, message }) => `${file} ${/"(.*?)"/.exec(message)[1]}`),
      ['content/index.html view/?file=b.png', 'content/index.html view/?file=/b.png'],
    );
  });

  it('honours <base>', () => assertRewrites('a/b/c.html', `<base href="/shop/"><img src="${POT}">`));

  it('rewrites url() and image-set() in a stylesheet, but not its strings', () =>
    assertRewrites(
      'css/a.css',
      `a { b: URL( ../${POT}?#x ), url(../img/é\\ pot§.png), image-set("/shop/${POT}" 1x type("image/png")); content: "url(../${PLAIN})" }`,
    ));

  it('reads past data URLs of many megabytes', () => {
    const data = `data:,${'A'.repeat(10_000_000)}`;
    return assertRewrites('a.css', `a { b: url(${data}), url("${data}"), url(${POT}) }`);
  });

  it('keeps feeds whole, with their ids', async () => {
    const [url, id] = [POT, PLAIN].map((path) => `https://example.org/shop/${path}`);
    await assertRewrites(
      'feed.xml',
      `<feed><logo>${url}</logo><id>${id}</id><link href="${url}"/><content>&lt;img src=&quot;${url}&quot;&gt; &amp;amp;</content><d><![CDATA[<img srcset="${url} 2x">]]></d></feed>`,
    );
    await assertRewrites('feed.json', JSON.stringify({ id, image: url, content_html: `<img src="${url}">` }));
  });

  it('rewrites web manifests, SVG and whole paths in scripts', async () => {
    await assertRewrites('site.webmanifest', `{"icons":[{"src": "${POT}"}]}`);
    await assertRewrites('a.svg', `<svg><image xlink:href="${POT}"/></svg>`);
    await assertRewrites('js/a.js', `new URL('../${POT}', import.meta.url); img.src = "/shop/${POT}";`);
  });

  it('changes a name when the file or anything that it leads to changes, and only then', async () => {
    const files = { 'a.css': '@import "b.css";', 'b.css': 'b{b:url(c.png)}', 'c.png': '1', 'd.css': 'd{}' };
    const [one, same, two] = await Promise.all(
      [files, files, { ...files, 'c.png': '2' }].map((each) => build(each)),
    );
    assert.deepEqual(one.texts, same.texts);
    assert.deepEqual(
      Object.keys(files).filter((name) => one.nameOf(name) === two.nameOf(name)),
      ['d.css'],
    );
    assert.equal(two.texts[two.nameOf('a.css')], `@import "${two.nameOf('b.css')}";`);
  });

  it('handles files that refer to each other', async () => {
    const files = { 'a.js': 'import "./b.js"', 'b.js': 'import("./a.js")', 'c.css': '@import "c.css";' };
    const { texts, nameOf } = await build(files);
    assert.equal(texts[nameOf('a.js')], `import "./${nameOf('b.js')}"`);
    assert.equal(texts[nameOf('b.js')], `import("./${nameOf('a.js')}")`);
    assert.equal(texts[nameOf('c.css')], `@import "${nameOf('c.css')}";`);
    assert.notEqual((await build({ ...files, 'b.js': `${files['b.js']};` })).nameOf('a.js'), nameOf('a.js'));
  });

  it('keeps the names that are asked for by name, even when told to rename everything', async () => {
    const names =
      'favicon.ico robots.txt CNAME feed.xml tags/a/rss.xml sw.js .well-known/a.png pagefind/p.js index.html';
    const files = Object.fromEntries(names.split(' ').map((name) => [name, 'x']));
    files['offline.js'] = 'self.addEventListener("fetch", f)';
    assert.deepEqual((await build(files, { assets: ['**'] })).texts, files);
  });

  it('leaves films and documents alone by default', async () => {
    const files = { 'a.mp4': '', 'a.pdf': '', 'index.html': '<video src="a.mp4"></video><a href="a.pdf">' };
    assert.deepEqual((await build(files)).texts, files);
  });

  for (const option of ['keep', 'exclude']) {
    it(`leaves a file named in "${option}", and references to it`, async () => {
      const files = { 'logo.png': '', 'index.html': '<img src="logo.png">' };
      assert.deepEqual((await build(files, { [option]: ['logo.png'] })).texts, files);
    });
  }

  it('refuses an "include" that hides the pages from it', () =>
    assert.rejects(build({ 'a.css': '', 'index.html': '' }, { include: '*.css' }), /"assets" and "keep"/));

  it('publishes the old names too when asked to', async () => {
    const { texts } = await build({ 'a.png': 'a' }, { originals: true, length: 6 });
    assert.match(Object.keys(texts).join(), /^a\.[\da-f]{6}\.png,a\.png$/);
  });

  it('moves a source map with its file', async () => {
    const { texts, nameOf } = await build({
      'a.css': 'a{}\n/*# sourceMappingURL=a.css.map */\n',
      'a.css.map': '{"version":3,"file":"a.css"}',
      'b.js': 'f()\n//# sourceMappingURL=b.js.map',
      'b.js.map': '{}',
    });
    for (const name of ['a.css', 'b.js'].map(nameOf)) {
      assert.ok(texts[name].includes(`sourceMappingURL=${name}.map`) && `${name}.map` in texts, name);
    }
    assert.equal(JSON.parse(texts[nameOf('a.css.map')]).file, nameOf('a.css'));
  });

  it('keeps an integrity value true', async () => {
    const css = 'a{b:url(a.png)}';
    const sum = (text) => `sha384-${hash('sha384', text, 'base64')}`;
    const { texts, nameOf } = await build({
      'a.css': css,
      'a.png': '',
      'a.html': `<link href="a.css" integrity="${sum(css)}">`,
    });
    assert.equal(
      texts['a.html'],
      `<link href="${nameOf('a.css')}" integrity="${sum(texts[nameOf('a.css')])}">`,
    );
  });

  it('keeps the bytes of pictures, and of pages in an older encoding', async () => {
    const picture = Buffer.from([0xff, 0xd8, 0, 0x80]);
    const { output, nameOf } = await build({
      'a.jpg': picture,
      'a.html': Buffer.from('caf\xE9<img src="a.jpg">', 'latin1'),
    });
    const bytes = readFiles(output, null);
    assert.deepEqual(bytes[nameOf('a.jpg')], picture);
    assert.equal(bytes['a.html'].toString('latin1'), `caf\xE9<img src="${nameOf('a.jpg')}">`);
  });
});
