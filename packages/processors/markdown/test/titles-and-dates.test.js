import assert from 'node:assert/strict';
import { defineProcessor } from '@millrace/core';
import { markdown } from '@millrace/markdown';
import { makeFolder, throughStreams } from '@millrace/testing';
import { build, buildOne, htmlOf } from './build.js';

describe('a page with no title key', () => {
  for (const [text, title] of [
    ['Intro\n\n## Setup', 'a'],
    ['- Intro\n\n<h3>Setup</h3>', 'a'],
    ['Intro\n\n## Setup\n\n# Kiln', 'Kiln'],
    ['Intro\n\n# Kiln', 'Kiln'],
    ['## Kiln\n\n# Later', 'Kiln'],
    ['<!-- note -->\n![](https://example.org/a.png)\n\n## Kiln', 'Kiln'],
  ]) {
    it(`is titled ${title} for ${JSON.stringify(text)}`, async () => {
      const { page } = await buildOne(text);
      assert.deepEqual([page.title, page.titleIsHeading ?? false], [title, title !== 'a']);
    });
  }
});

describe('front matter that needs a second look', () => {
  it('gives its warning, unless the page is left out', async () => {
    const { warnings } = await build({
      'a.md': '---\ncolor: #fff\n---',
      'b.md': '---\ndraft: true\ncolor: #fff\n---',
    });
    assert.deepEqual(
      warnings.map(({ file, line }) => [file, line]),
      [['content/a.md', 2]],
    );
  });

  it('keeps a draft back in JSON too', async () => {
    const text = '{ "title": "A", "draft": true }\nHi';
    assert.deepEqual([await htmlOf(text), await htmlOf(text, { drafts: true })], [undefined, '<p>Hi</p>\n']);
  });
});

describe('a name that is only a date', () => {
  it('dates the page, and stays its title and address', async () => {
    const names = { '2020-01-05.md': '', '2020-01-06/index.md': '', '2020_01_07.md': '' };
    for (const options of [{}, { permalink: '/:year/:slug/' }]) {
      const { pages } = await build(names, options);
      assert.deepEqual(
        Object.keys(names).map((name) => [pages[name].date, pages[name].title, pages[name].url]),
        [
          [new Date('2020-01-05'), '2020-01-05', '/2020-01-05/'],
          [new Date('2020-01-06'), '2020-01-06', '/2020-01-06/'],
          [new Date('2020-01-07'), '2020_01_07', '/2020_01_07/'],
        ],
      );
    }
  });

  it('gives way to a date key', async () => {
    const dated = { '2020-01-05.md': '---\ndate: 2021-02-02\n---' };
    const { pages } = await build(dated, { permalink: '/:year/:slug/' });
    assert.equal(pages['2020-01-05.md'].url, '/2021/2020-01-05/');
  });
});

describe('posts of one day', () => {
  it('count the later name as the newer, while undated pages keep their order', async () => {
    const names = ['2020-01-01-a', '2020-01-01-b', '2020-01-01-c', '2019-01-01-z', 'x', 'y'];
    const folder = makeFolder(Object.fromEntries(names.map((name) => [`content/${name}.md`, ''])));
    const titles = (pages) => pages.map(({ title }) => title).join('');
    let seen;
    const look = defineProcessor({
      name: 'look',
      end({ catalog }) {
        const { previous, next } = catalog.page('content/2020-01-01-b.md');
        seen = [catalog.pages, catalog.pagesIn('content'), [previous, next]].map(titles);
      },
    });
    await throughStreams(folder, [markdown(), look()]);
    assert.deepEqual(seen, ['cbazxy', 'cbazxy', 'ac']);
  });
});
