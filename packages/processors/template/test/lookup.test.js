import assert from 'node:assert/strict';
import { defineProcessor } from '@millrace/core';
import { makeFolder } from '@millrace/testing';
import { build, faultOf, placeOf, render } from './site.js';

const changing = (change) => defineProcessor({ name: 'change', file: (file) => void change(file) })();

describe('choosing a layout', () => {
  it("takes the page's, else the nearest _layout, else the default", async () => {
    const { texts } = await build({
      'layouts/default.html': 'default',
      'layouts/Post.liquid': 'post',
      'content/a.md': '',
      'content/notes/_Layout.liquid': 'notes',
      'content/notes/deep/b.md': '',
      'content/notes/c.md': '---\nLayout: post\n---',
      'content/notes/d.md': '---\nlayout: false\n---\nBare',
    });
    assert.deepEqual(
      Object.values(texts).map((text) => text.trim()),
      ['default', 'post', '<p>Bare</p>', 'notes'],
    );
  });

  it('uses the built-in layout in a site with none, whatever its pages name', async () => {
    const { texts, files } = await build({ 'content/a.md': '---\nlayout: post\n---\n# Kiln\nHot' });
    assert.match(texts['a/index.html'], /^<!doctype html>[\s\S]*<title>Kiln<\/title>[\s\S]*<p>Hot/);
    assert.equal(texts['a/index.html'].match(/<h1/g).length, 1);
    assert.match(files[0].body.toString(), /^<h1[^\n]*\n<p>Hot<\/p>\s*$/);
  });

  it('links the title in the built-in layout only where there is a home page', async () => {
    const site = { title: 'Notes', url: 'https://example.org/notes/' };
    const headerWith = async (files) =>
      /<header>(.*)<\/header>/.exec(
        (await build({ 'content/a.md': '', ...files }, { site })).texts['a/index.html'],
      )[1];
    assert.equal(await headerWith({}), 'Notes');
    assert.equal(await headerWith({ 'content/index.md': '' }), '<a href="/notes/">Notes</a>');
  });

  it('shows a list and its pagination in the built-in layout, and leaves redirects alone', async () => {
    const list = { title: 'All', sources: ['content/b.md'], number: 1, count: 2, next: '/page/2/' };
    const between = [
      changing(({ page }) => Object.assign(page, { a: { list }, c: { redirect: '/b/' } }[page.title])),
    ];
    const { texts } = await build(
      { 'content/a.md': '', 'content/b.md': '', 'content/c.md': 'Moved' },
      { between },
    );
    assert.match(texts['a/index.html'], /<a href="\/b\/">b<\/a>[\s\S]*rel="next" href="\/page\/2\/"/);
    assert.equal(texts['c/index.html'].trim(), '<p>Moved</p>');
  });

  it('suggests a name for a layout that is missing', async () => {
    const fault = await faultOf(render('', '---\ntitle: A\nlayout: psot\n---', { name: 'post.liquid' }));
    assert.deepEqual([placeOf(fault), fault.remedy], ['content/a.md:3', 'Did you mean "post"?']);
  });

  it('nests layouts of any language, whose front matter gives defaults', async () => {
    const files = {
      'layouts/middle.tsx':
        "export const layout = 'base';\nexport default ({ content }) => <main>{content}</main>;",
      'layouts/base.html': '---\ntone: grey\nsize: s\n---\n{{ tone }} {{ size }} {{ content }}',
    };
    const layout = '---\nlayout: middle\ntone: red\n---\n<b>{{ title }}</b>';
    assert.equal(await render(layout, '---\nsize: l\n---', { files }), 'red l <main><b>a</b></main>');
  });

  it('refuses layouts that go round in a circle', async () => {
    const files = { 'layouts/b.html': '---\nlayout: c\n---', 'layouts/c.html': '---\n\nlayout: b\n---' };
    const fault = await faultOf(render('---\nlayout: b\n---', '', { files }));
    assert.equal(placeOf(fault), 'layouts/c.html:3');
    assert.match(fault.message, /b\.html → layouts\/c\.html → layouts\/b\.html/);
  });

  it('searches several folders in order', async () => {
    const files = { 'one/x.liquid': '1', 'two/x.liquid': '2', 'two/default.liquid': "{% render 'x' %}" };
    assert.equal(await render('', '', { files, layouts: ['./one/', 'two'] }), '1');
  });

  it("overrides any one of a theme's layouts and partials, or wraps it", async () => {
    const parts = {
      'layouts/default.liquid': "{% render 'head' %}{% render 'foot' %}{{ content }}",
      'layouts/partials/head.liquid': 'theme head,',
      'layouts/partials/foot.liquid': 'theme foot,',
    };
    const installed = Object.entries({ ...parts, 'package.json': '{"name":"slate"}' });
    const files = Object.fromEntries(installed.map(([path, text]) => [`node_modules/slate/${path}`, text]));
    assert.equal(
      await render('own head,', '', { name: 'head.liquid', files, theme: 'slate' }),
      'own head,theme foot,',
    );
    assert.equal(
      await render('---\nlayout: default\n---\nown', '', { theme: makeFolder(parts) }),
      'theme head,theme foot,own',
    );
    assert.match(
      (await faultOf(render('', '', { theme: 'no-such-theme' }))).message,
      /Cannot find the theme/,
    );
  });

  it('reads layouts however they were saved', async () => {
    const files = { 'layouts/base.liquid': '<i>{{ content }}</i>' };
    const sources = {
      'default.liquid': '---\nlayout: base\n---\ncafé\n{{ title }}',
      'default.tsx': "export const layout = 'base';\nexport default ({ title }) => `café\n` + title;",
    };
    for (const [name, text] of Object.entries(sources)) {
      const windows = `\uFEFF${text.replaceAll('\n', '\r\n')}`;
      for (const saved of [text, windows, Buffer.from(windows, 'utf16le'), Buffer.from(text, 'latin1')]) {
        assert.equal(await render(saved, '', { name, files }), '<i>café\na</i>');
      }
    }
  });
});

describe('snippets and interpolation', () => {
  it('puts snippets around a page, with known variables filled in and no layout', async () => {
    const { texts } = await build(
      {
        'content/head.html': '<h1>{{title}} {{ site.title }} {{other}}</h1>',
        'foot.html': '<hr>',
        'content/a.md': '---\ntitle: A & B\n---',
      },
      { prepend: 'content\\head.html', append: ['foot.html'], site: { title: 'S' } },
    );
    assert.deepEqual(texts, { 'a/index.html': '<h1>A &amp; B S {{other}}</h1><hr>' });
  });

  it('names a snippet that is missing', async () => {
    assert.equal((await faultOf(build({ 'content/a.md': '' }, { append: 'foot.html' }))).file, 'foot.html');
  });

  const page =
    '---\npot: { size: 3 }\nshop: https://example.org\n---\n{{ pot.size }} `{{ pot.size }}` {{ no }} {% x %} [s]({{shop}}/x)';

  it('leaves a page as typed', async () => {
    assert.match(
      await render('{{ content }}', page),
      /^<p>{{ pot.size }} <code>{{ pot.size }}<\/code> {{ no }} {% x %}/,
    );
  });

  it('fills in known variables outside code when asked', async () => {
    assert.equal(
      await render('{{ content }}', page, { interpolate: true }),
      '<p>3 <code>{{ pot.size }}</code> {{ no }} {% x %} <a href="https://example.org/x">s</a></p>',
    );
  });
});
