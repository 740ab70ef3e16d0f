import assert from 'node:assert/strict';
import { findCssUrls, findReferences, rewriteCssUrls, rewriteTags, rewriteUrls } from '@millrace/text';

const listed = (references) => references.map(({ kind, url }) => `${kind} ${url}`);
const moved = (html) => rewriteUrls(html, (url) => `/x/${url}`);

describe('references in HTML', () => {
  const cases = {
    '<a href=" a "><area href=b><a xlink:href="c">': ['link a', 'link b', 'link c'],
    '<img src=a srcset="b 1x,c,d 2x, e"><video poster=f src=g>': [
      ...['a', 'b', 'c,d', 'e', 'f'].map((url) => `image ${url}`),
      'file g',
    ],
    '<link rel="alternate stylesheet" href=a><object data=b><p data=c>': ['stylesheet a', 'file b'],
    '<base href=a><form action=b><button formaction=c>': ['base a', 'form b', 'form c'],
    '<span style="background:url(a)"><td style="b:URL(&quot;b&quot;)">': ['image a', 'image b'],
    '<td background=a><x-map background="red">': ['image a'],
    '<style>@import "a"; p { b: image-set("b" 1x) }</style>': ['stylesheet a', 'image b'],
    '<STYLE media=print>p{b:url(a)}</STYLE><style type="text/less">p{b:url(b)}</style>': ['image a'],
    '<svg><title/><image href=a /><use href="b#c"/><path fill="url(d#e)" mask="url(#f)"/>': [
      'image a',
      'file b#c',
      'image d#e',
    ],
    '<meta content=a property=og:image><meta name=twitter:image content=b>': ['image a', 'image b'],
    '<meta property=og:image:width content=9><meta name=description content=a.png>': [],
    '<meta http-equiv=Refresh content="0; URL=\'a b\'"><meta http-equiv=refresh content="1,c">': [
      'link a b',
      'link c',
    ],
    '<meta http-equiv=refresh content=30>': [],
    '<img data-src=a.png data-srcset="b.png 1.5x" data-id=7>': ['possible a.png', 'possible b.png'],
    '<pre><code>p { b: url(a) } &lt;img src="b"&gt;</code></pre> url(c) <p title="url(d)">': [],
    '<!-- <a href=a> --><textarea><a href=b></textarea><script>"<a href=c>"</script>': [],
    '<!--><a href=a><a title=a<b href=b><a/href=c><a href=d href=e>': [
      'link a',
      'link b',
      'link c',
      'link d',
    ],
    '<a title=x?y="z><a href="a">': ['link a'],
  };
  for (const [html, expected] of Object.entries(cases))
    it(`reads ${html}`, () => assert.deepEqual(listed(findReferences(html)), expected));

  it('says where each is written, entities and escapes included', () => {
    const html = `<a href=' a&amp;b'><p style="c:&#x22;&eacute;&#34;;b:url(&quot;d\\ e&quot;),url(f&amp;)"><style>@import "g";</style>`;
    assert.deepEqual(
      findReferences(html).map(({ url, start, end, attribute }) => [url, html.slice(start, end), attribute]),
      [
        ['a&b', 'a&amp;b', 'href'],
        ['d e', 'd\\ e', 'style'],
        ['f&', 'f&amp;', 'style'],
        ['g', 'g', ''],
      ],
    );
  });

  it('rewrites styles and refreshes, but not values that only look like paths', () => {
    assert.equal(
      moved(
        '<p style="b:url(a)" data-b=a.png><style>p{b:url("b")}</style><meta http-equiv=refresh content="0;url=c">',
      ),
      '<p style="b:url(/x/a)" data-b=a.png><style>p{b:url("/x/b")}</style><meta http-equiv=refresh content="0;url=/x/c">',
    );
  });

  it('spells a new address so that it reads back the same', () => {
    const url = `a b"'()\\&amp;</style>`;
    const html = rewriteUrls(`<p style='b:url(a)'><style>p{b:url('a')}</style><a href=a>`, () => url);
    assert.deepEqual(listed(findReferences(html)), [`image ${url}`, `image ${url}`, `link ${url}`]);
  });

  it('keeps what a visitor does to the tag', () => {
    const html = rewriteUrls('<img alt=a src=b>', (_url, tag) => {
      tag.remove('alt');
      return 'c';
    });
    assert.equal(html, '<img src="c">');
  });

  it('takes linear time on text that never closes or always repeats', function () {
    this.timeout(20_000);
    const pieces = [
      '<a ',
      '<a',
      '<a b="',
      "<a b='",
      'b=',
      ' ',
      '<!--',
      '<style>',
      '</style ',
      '<i id="',
      '/*',
    ];
    pieces.push(
      'url(',
      'url( ',
      '"',
      '\\',
      '(',
      ',',
      '&',
      '&a',
      'url(a)',
      'url(&quot;a&quot;)',
      ' src=a',
      'a',
    );
    const starts = ['', '<a ', '<style>', '<a style="', '<a srcset="', '<meta http-equiv=refresh content="0'];
    for (const start of starts) {
      for (const piece of pieces) {
        const html = `${start}${piece.repeat(100_000 / piece.length)}">`;
        const began = performance.now();
        findReferences(html);
        moved(html);
        rewriteTags(html, (tag) => tag.get('src'));
        assert.ok(performance.now() - began < 2000, `${start} then ${piece}`);
      }
    }
  });
});

describe('references in CSS', () => {
  const cases = {
    '@import url(a) print; @IMPORT "b" supports(c: url(d));': ['stylesheet a', 'stylesheet b'],
    '@font-face { font-family: "f"; src: url(a) format("woff") } p { b: url( \'b\' ) }': [
      'file a',
      'image b',
    ],
    'p { b: -webkit-image-set("a" 1x, url(b) 2x type("image/png")) }': ['image a', 'image b'],
    'p { b: u\\72 l(a\\)\\20 b); c: url("c\\\nd") }': ['image a) b', 'image cd'],
    '/* url(a) */ p { content: "url(b) \\" url(c)"; b: my-url(d) url(e f) url() }': [],
    'p { b: url(a/*b); c: url(c) } /* url(d)': ['image a/*b', 'image c'],
    'p { content: "never closed\n; b: url(a) }': ['image a'],
    '@namespace url(a); @supports (b: url(b)) { p { b: url(c) } }': ['image c'],
  };
  for (const [css, expected] of Object.entries(cases))
    it(`reads ${JSON.stringify(css)}`, () => assert.deepEqual(listed(findCssUrls(css)), expected));

  it('changes nothing but the address', () =>
    assert.equal(
      rewriteCssUrls('p{b:URL( a )/* a */}', () => 'b (1)'),
      'p{b:URL( b\\ \\(1\\) )/* a */}',
    ));
});
