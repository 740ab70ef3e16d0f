import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import { assertSameEveryWay, built } from './sites.js';

const TABLE = '| a |\n| - |\n| b |\n';

const workshop = (Config, more) =>
  makeFolder({
    'beard.json': JSON.stringify({ Config }),
    'index.md': 'Welcome',
    'README.md': 'How this is made',
    'contact.cshtml': '@{ var year = 2031; }',
    'shared/_Layout.cshtml': '@RenderBody()',
    'shared/partials/_menu.cshtml': '<nav></nav>',
    'shared/logo.svg': '<svg/>',
    'notes/home.md': 'Notes',
    'notes/2031-03-01-ash.md': `---\nTitle: Salt & <ash>\nTags: glaze, wood\nSlug: other\n---\n${TABLE}`,
    'notes/clay.md': '---\nTitle: Clay\n---\nClay',
    'data/app.js': 'throw new Error("run")',
    'data/prices.json': '[1]',
    'layouts/plan.html': '---\ntitle: A\n---\n{{ title }}',
    ...more,
  });

const EVERY_KEY = {
  SiteTitle: 'The Shed',
  IndexFileName: 'home',
  LayoutFileName: '_Frame',
  StaticExtensionIgnoreList: ['.cshtml', '.md', '.svg'],
  ExcludeHtmlExtension: false,
  EnableMarkdownExtensions: 'true',
};
const FRAME = {
  'shared/_Frame.cshtml': '@RenderBody()',
  'shared/_Frame.liquid':
    '{{ site.title }}|{{ Title }}|{{ tags | join: "+" }}|{{ page.siblings | map: "url" | join }}|{{ page.children | map: "url" | join }}|{{ pages.size }}|{{ content }}',
};

describe('an IronBeard site', () => {
  it('has pages with no extension, index pages aside, and copies what is not ignored', async () => {
    const root = workshop({ SiteTitle: 'The Shed' });
    const { files, output } = await built(root);
    assert.equal(output, path.join(root, 'www'));
    assert.deepEqual(Object.keys(files), [
      ...['README', 'data/app.js', 'index.html', 'layouts/plan.html'],
      ...['notes/2031-03-01-ash', 'notes/clay', 'notes/home', 'shared/logo.svg'],
    ]);
    assert.equal(files['layouts/plan.html'], '---\ntitle: A\n---\n{{ title }}');
    assert.match(files['notes/2031-03-01-ash'], /<title>Salt &amp; &lt;ash&gt; · The Shed<.*<p>\| a \|/s);
  });

  it('follows every setting, and shows a layout the neighbours of a page', async () => {
    const { files } = await built(workshop(EVERY_KEY, FRAME));
    assert.deepEqual(Object.keys(files), [
      ...['README.html', 'data/app.js', 'data/prices.json', 'index.html', 'layouts/plan.html'],
      ...['notes/2031-03-01-ash.html', 'notes/clay.html', 'notes/home.html'],
    ]);
    assert.match(
      files['notes/2031-03-01-ash.html'],
      /^The Shed\|Salt &amp; &lt;ash&gt;\|glaze\+wood\|\/notes\/clay.html\|\|5\|<table>/,
    );
    assert.match(files['notes/home.html'], /\|\/notes\/2031-03-01-ash.html \/notes\/clay.html\|5\|/);
  });

  it('names each Razor file with what to write, in every build, until that is written', async () => {
    const root = workshop({});
    const advice = async () =>
      (await built(root)).warnings.map(({ file, remedy }) => `${file} ${remedy.split(/,| or /)[0]}`);
    const expected = [
      'contact.cshtml Write contact.liquid',
      'shared/_Layout.cshtml Write shared/_Layout.liquid',
      'shared/partials/_menu.cshtml Write shared/partials/_menu.liquid',
    ];
    assert.deepEqual([await advice(), await advice()], [expected, expected]);
    writeFiles(root, {
      'contact.liquid': 'Write to us',
      'shared/_Layout.liquid': "{% render './partials/_menu' %}{{ content }}",
      'shared/partials/_menu.liquid': '<nav></nav>',
    });
    const { files, warnings } = await built(root);
    assert.deepEqual([files.contact, warnings], ['<nav></nav>Write to us', []]);
    assert.deepEqual(
      Object.keys(files).filter((file) => file.startsWith('shared/')),
      ['shared/logo.svg'],
    );
    writeFiles(root, { 'shared/_Layout.liquid': '<hr>{{ content }}' });
    assert.equal((await built(root)).files['notes/clay'], '<hr><p>Clay</p>\n');
  });

  it('uses a layout that is written after an import, which can list all pages below', async () => {
    const root = makeFolder({
      'beard.json': '{}',
      'shared/_Layout.cshtml': '',
      'index.md': '# I',
      'a/index.md': '# A',
      'a/b/c.md': '# C',
    });
    assert.equal((await ssg(root, ['import'])).code, 0);
    writeFiles(root, { 'shared/_Layout.liquid': "{{ page.descendants | map: 'title' | join }}" });
    const { files } = await built(root);
    assert.deepEqual([files['index.html'], files['a/index.html'], files['a/b/c']], ['C A', 'C', '']);
  });

  it('takes -i and -o', async () => {
    const root = makeFolder({ 'site/beard.json': '{}', 'site/a.md': 'A', 'site/www/old.html': 'Old' });
    const { code, stderr } = await ssg(root, ['-i', 'site', '-o', 'out']);
    assert.equal(code, 0, stderr);
    assert.deepEqual(Object.keys(readFiles(path.join(root, 'out'))), ['a']);
  });

  it('is not held up by links that loop', async () => {
    const root = makeFolder({ 'beard.json': '{}', 'a.md': 'A' });
    for (const name of ['one', 'two']) fs.symlinkSync(root, path.join(root, name), 'junction');
    assert.deepEqual(Object.keys((await built(root)).files), ['a']);
  });

  it('builds the same bytes with plain streams and once imported', async () => {
    assert.match(await assertSameEveryWay(workshop({})), /^# - contact.cshtml: Razor cannot run here/m);
    await assertSameEveryWay(workshop(EVERY_KEY, FRAME));
  });
});
