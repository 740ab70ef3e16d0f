import assert from 'node:assert/strict';
import { links } from '@millrace/links';
import { markdown } from '@millrace/markdown';
import { minify } from '@millrace/minify';
import { template, templatePages } from '@millrace/template';
import { makeFolder, throughStreams } from '@millrace/testing';
import { theme } from '@millrace/theme';

const build = (files, ...streams) => throughStreams(makeFolder(files), streams);

describe('a page at a bare address', () => {
  for (const ending of ['md', 'markdown', 'mdown', 'mkd', 'mkdn', 'MKDN']) {
    it(`is laid out, minified and checked when its source ends in .${ending}`, async () => {
      const { texts, warnings } = await build(
        {
          [`content/b.${ending}`]: '[Gone](/gone/)',
          'layouts/default.html': '<!doctype html><!-- c --><main>{{ content }}</main>',
        },
        markdown({ urls: 'bare' }),
        template(),
        minify(),
        links({ severity: 'warning' }),
      );
      assert.match(texts.b, /^<!doctype html><main><p>/i);
      assert.match(warnings[0].message, /"\/gone\/" is broken/);
    });
  }
});

describe('backlinks', () => {
  const tsx = (body) => `export default ({ url }) => <p>${body}</p>;`;
  it('come from the links that Liquid and TSX pages spell out', async () => {
    const { texts } = await build(
      {
        'layouts/default.html': '{{ page.backlinks | map: "title" | sort | join: " " }}',
        'content/kiln.md': 'Hi',
        'content/a.liquid': '<a href="/kiln/">x</a>',
        'content/b.liquid': '<a href="kiln.md#top">x</a>',
        'content/deep/c.liquid': `<a href="{{ 'kiln/' | url }}">x</a>`,
        'content/d.tsx': tsx('<a href="/kiln/">x</a>'),
        'content/e.tsx': tsx(`<a href={url('/kiln/')}>x</a>`),
        'content/f.tsx': tsx(`<a href={'/kiln/'}>x</a>`),
        'content/x.liquid': '{% comment %}<a href="/kiln/">x</a>{% endcomment %}',
        'content/y.tsx': tsx('{/* <a href="/kiln/">x</a> */}'),
      },
      templatePages({ site: { url: 'https://example.org/notes/' } }),
      markdown(),
      template(),
    );
    assert.equal(texts['kiln/index.html'], 'a b c d e f');
  });
});

describe('asking whether an address is published', () => {
  const site = { url: 'https://example.org/notes/' };
  for (const [name, layout] of Object.entries({
    'default.liquid': `{{ '/b/#x' | published_url }}|{{ '/c/' | published_url }}|{{ nothing | published_url }}`,
    'default.tsx': `export default ({ publishedUrl: at }) => <>{at('/b/#x')}|{at('/c/')}|{at(undefined)}</>;`,
  })) {
    it(`works in ${name}`, async () => {
      const files = { 'content/b.md': 'Hi', 'content/c.md': '---\ndraft: true\n---\n' };
      const { texts } = await build(
        { ...files, [`layouts/${name}`]: layout },
        markdown({ site }),
        template(),
      );
      assert.equal(texts['b/index.html'], '/notes/b/#x||');
    });
  }
});

describe('the theme step', () => {
  const pages = { 'content/a.md': 'A', 'content/b.md': 'B' };
  it('draws one warning when its pages get the built-in layout', async () => {
    const { warnings } = await build(pages, markdown(), theme(), template());
    assert.equal(warnings.length, 1);
    assert.match(warnings[0].remedy, /theme: "@millrace\/theme"/);
  });

  it("draws none with the site's own layout", async () => {
    const files = { ...pages, 'layouts/default.html': '{{ themed.home }}' };
    assert.deepEqual((await build(files, markdown(), theme(), template())).warnings, []);
  });

  it('loads the search script that the site names, or the usual one', async () => {
    for (const [search, src] of [
      [true, '/pagefind/search.js'],
      ['/find.js', '/find.js'],
    ]) {
      const { texts } = await build(
        pages,
        markdown(),
        theme({ search }),
        template({ theme: '@millrace/theme' }),
      );
      assert.ok(texts['a/index.html'].includes(`<script defer src="${src}">`));
    }
  });
});
