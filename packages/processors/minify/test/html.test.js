import assert from 'node:assert/strict';
import minify from '@millrace/minify';
import { makeFolder, throughStreams } from '@millrace/testing';

const run = (html, options) => throughStreams(makeFolder({ 'content/a.html': html }), [minify(options)]);
const page = async (html, options) => (await run(html, options)).texts['a.html'];

const VERBATIM = [
  '<pre>\n\n  a  <b> b </b>\n<!-- c --> <pre> d </pre>  e\n</pre>',
  '<textarea>\n  a  <p>  b </textarea>',
  '<p><code>a   b</code></p>',
  '<div style="white-space: pre-wrap"> a  <div> b </div>  c </div>',
  '<svg><text> a  b </text><title/></svg>',
  '<script type="text/template"> <p>  a </p> </script>',
  '<p title="a  >  b">a\u00a0\u00a0b < c</p>',
  '<p>a<b>b</b>c <i>d</i> <img src="x"> e</p>',
  '<div> </div>',
];

describe('minify, on pages', function () {
  this.timeout(20_000);

  it('removes comments and the white space that is not shown', async () => {
    assert.equal(
      await page(
        '<!doctype html>\n<html>\n<head>\n <meta charset="utf-8">\n <title>A</title>\n</head>\n<body>\n <!-- note -->\n <p\n class="a" >\n  One   <em>two</em> <!-- x --> <a href=/x/ >three</a>\n </p>\n <ul>\n <li>a</li>\n <li>b</li>\n </ul>\n</body>\n</html>\n',
      ),
      '<!doctype html><html><head><meta charset="utf-8"><title>A</title></head><body><p class="a">One <em>two</em> <a href=/x/>three</a></p><ul><li>a</li> <li>b</li></ul></body></html>',
    );
  });

  for (const html of VERBATIM) {
    it(`keeps ${JSON.stringify(html)}, also when tidying`, async () => {
      assert.equal(await page(html), html);
      assert.ok((await page(`<main>${html}</main>`, { html: 'tidy' })).includes(html));
    });
  }

  it('keeps the gaps around what is not laid out as a block, and conditional comments', async () => {
    const html = 'a <div hidden>b</div> c <script src="x"></script> d </div> e <!--[if IE]>f<![endif]-->';
    assert.equal(await page(html), html);
    assert.equal(await page('<div>a</div>\n\n<div>b</div>', { keepGaps: true }), '<div>a</div> <div>b</div>');
  });

  it('takes only indentation between blocks from the body of a page with CSS, unless told otherwise', async () => {
    const link = '<link rel="stylesheet" href="a.css">';
    const html = `<head>\n  ${link}\n</head>\n<body>\n  <div>\n    <!-- x --><p>a  <b>b</b></p>\n  </div>\n</body>`;
    assert.equal(await page(html), `<head>${link}</head><body>\n<div>\n<p>a  <b>b</b></p>\n</div>\n</body>`);
    assert.equal(
      await page(html, { keepGaps: false }),
      `<head>${link}</head><body><div><p>a <b>b</b></p></div></body>`,
    );
  });

  it('minifies inline code, and JSON-LD without touching its values', async () => {
    assert.equal(
      await page(
        '<style>\n a { color: #ff0000 }\n</style><script>\n // note\n say( "</scr" + "ipt>" )\n</script><script type="application/ld+json">\n{ "a": "x  <\\/script>", "n": 12345678901234567890 }\n</script>',
      ),
      '<style>a{color:#ff0000}</style><script>say("<\\/script>");</script><script type="application/ld+json">{"a":"x  <\\/script>","n":12345678901234567890}</script>',
    );
  });

  it('leaves inline code that a security policy names by its hash', async () => {
    const html = `<meta http-equiv="Content-Security-Policy" content="script-src 'sha256-x'"><script> f( 1 ) </script>`;
    assert.equal(await page(html), html);
  });

  it('warns of a faulty inline script, and leaves it', async () => {
    const { texts, warnings } = await run('<p>a</p>\n<script>\nlet = = 1\n</script>');
    assert.match(texts['a.html'], /\nlet = = 1\n/);
    assert.match(warnings[0].message, /<script> at line 3/);
  });

  it('indents blocks, and breaks no line of text', async () => {
    const tidy = await page(
      '<!doctype html><html><head><title>A</title></head><body><main><p>a<b>b</b> c</p><ul><li>one<li>two</ul><pre> x\n y</pre></main></body></html>',
      { html: 'tidy' },
    );
    assert.equal(
      tidy,
      `<!doctype html>
<html>
  <head>
    <title>A</title>
  </head>
  <body>
    <main>
      <p>a<b>b</b> c</p>
      <ul>
        <li>one
        <li>two
      </ul>
      <pre> x
 y</pre>
    </main>
  </body>
</html>
`,
    );
    assert.equal(await page(tidy, { html: 'tidy' }), tidy);
  });

  it('never joins or splits words, on 200 seeded pages', async () => {
    let seed = 5;
    const pick = (list) => {
      seed = (seed * 48271) % 2147483647;
      return list[seed % list.length];
    };
    const grow = (depth) =>
      Array.from({ length: pick([1, 2, 3, 4]) }, () => {
        if (depth === 0 || pick([true, false]))
          return pick(['a', 'b ', ' c', '\n', '  ', '<!-- x -->', '<img>']);
        const name = pick(['div', 'span', 'em', 'section', 'a']);
        return `<${name}>${grow(depth - 1)}</${name}>`;
      }).join('');
    const words = (html) =>
      html
        .replace(/<\/?(?:div|section)>/g, ' ')
        .replaceAll('<img>', 'i')
        .replace(/<[^>]*>/g, '')
        .trim()
        .split(/\s+/);
    const pages = Array.from({ length: 200 }, () => grow(4));
    const folder = makeFolder(
      Object.fromEntries(pages.map((html, index) => [`content/${index}.html`, html])),
    );
    for (const html of [true, 'tidy']) {
      const { texts } = await throughStreams(folder, [minify({ html })]);
      for (const [index, source] of pages.entries())
        assert.deepEqual(words(texts[`${index}.html`]), words(source));
    }
  });
});
