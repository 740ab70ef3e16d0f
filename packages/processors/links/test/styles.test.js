import assert from 'node:assert/strict';
import { links } from '@millrace/links';
import { styles } from '@millrace/styles';
import { makeFolder, throughStreams, writeFiles } from '@millrace/testing';
import { pages } from '@millrace/testing/stand-ins';

async function faults(files, site) {
  const folder = makeFolder();
  writeFiles(`${folder}/content`, files);
  const { warnings } = await throughStreams(folder, [pages({ site }), styles({ site }), links()]);
  return warnings.map(({ file, line, message }) => `${file}:${line} ${/^The (\w+ ".*?")/.exec(message)[1]}`);
}

describe('links in styles', function () {
  this.timeout(20_000);

  it('reports url() in a page at its line, but not in a code sample', async () => {
    const page = [
      '<p style="background:url(ok.png), url(a.png)">',
      '<style>@import "b.css";',
      'p { b: image-set("c.png" 1x); mask: url(#m) }</style>',
      '<p style="b:url(&quot;d.png&quot;)"><code>url(e.png)</code>',
    ].join('\n');
    const expected = ['1 image "a.png"', '2 stylesheet "b.css"', '3 image "c.png"', '4 image "d.png"'];
    assert.deepEqual(await faults({ 'a.md': page, 'b.html': page, 'ok.png': '' }), [
      ...expected.map((fault) => `content/a.md:${fault}`),
      ...expected.map((fault) => `content/b.html:${fault}`),
    ]);
  });

  it('reads a stylesheet from its own address, under a sub-path too', async () => {
    const files = {
      'css/a.css': `/* url(/gone.png) */ p { b: url(../ok.png?v=1#x), url(/ok.png), url(#m), url(data:,a) }
        p { b: url(/gone.png) }
        @font-face { src: url("ok.woff") }`,
      'ok.png': '',
      'ok.woff': '',
    };
    for (const site of [undefined, { url: 'https://example.org/shop/' }]) {
      assert.deepEqual(await faults(files, site), [
        'content/css/a.css:2 image "/gone.png"',
        'content/css/a.css:3 file "ok.woff"',
      ]);
    }
  });

  it('names the imported file that has the fault, once', async () => {
    const files = {
      'a.css': '@import "parts/_c.css";',
      'b.css': '@import "parts/_c.css";',
      'parts/_c.css': '\np { b: url(../img/c.png) }',
      'd.scss': '@use "parts/e";',
      'parts/_e.scss': "// It's nested\n\np { a { b: url(e.png) } }",
    };
    assert.deepEqual(await faults(files), [
      'content/parts/_c.css:2 image "../img/c.png"',
      'content/parts/_e.scss:3 image "e.png"',
    ]);
  });
});
