import assert from 'node:assert/strict';
import { makeFolder } from '@millrace/testing';
import { built } from '@millrace/testing/site';

const SITE = {
  'ssg.yaml': `site: { url: "https://example.org/shop/", title: Shop, author: Sam }
pipelines:
  - input: content
    steps: [markdown, { template: { interpolate: true } }, feed, copy-linked]
finish: [{ links: { severity: error } }, fingerprint]
`,
  'layouts/default.liquid': `<style>body{background:url( '/paper.png' )}</style>{{ content }}`,
  'content/paper.png': 'paper',
  'content/notes/2020-01-01-kiln.md': `---
cover: https://other.example/c.png
---
<div style="background:url(p.png);mask:url(#m)">Hot</div>

<style>@import "print.css"; p{background:image-set("/notes/q.png" 1x)}</style>

<p style="background:url('{{ cover }}')">Cover</p>

    a { background: url(secret.png) }
`,
  'content/notes/print.css': '/* url(secret.png) */ p{background:url(r\\ s.png)}',
  ...Object.fromEntries(['p', 'q', 'r s', 'secret'].map((name) => [`content/notes/${name}.png`, name])),
  'content/index.md': '![](paper.png)',
};

describe('url() through a whole build', function () {
  this.timeout(60_000);
  let texts;
  before(async () => {
    const files = await built(makeFolder(SITE));
    const marked = (text) => text.replace(/\.[\da-f]{10}(?=\.)/g, '§');
    texts = Object.fromEntries(Object.entries(files).map((entry) => entry.map(marked)));
  });

  it('publishes what styles name, but not what comments and code samples do', () =>
    assert.deepEqual(
      Object.keys(texts).filter((name) => /^notes\/.*png$/.test(name)),
      ['notes/p§.png', 'notes/q§.png', 'notes/r s§.png'],
    ));

  it('follows the page to its address, under the sub-path and with new names', () => {
    for (const part of [
      'url(/shop/notes/p§.png);mask:url(#m)',
      '@import "/shop/notes/print§.css"',
      'image-set("/shop/notes/q§.png" 1x)',
      "url( '/shop/paper§.png' )",
      "url('https://other.example/c.png')",
      'url(secret.png)',
    ])
      assert.ok(texts['notes/kiln/index.html'].includes(part), part);
  });

  it('is absolute in the feed', () =>
    assert.ok(texts['feed.xml'].includes('url(https://example.org/shop/notes/p§.png);mask:url(#m)')));
});
