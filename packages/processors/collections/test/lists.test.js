import assert from 'node:assert/strict';
import { collections } from '@millrace/collections';
import { defineProcessor } from '@millrace/core';
import { template, templatePages } from '@millrace/template';
import { makeFolder, throughStreams } from '@millrace/testing';
import fc from 'fast-check';
import { build, page } from './site.js';

const blog = {
  'posts/a.md': page({ date: '2030-05-01', tags: ['clay'], level: 3 }),
  'posts/b.md': page({ date: '2031-01-01', tags: ['clay', 'glaze'], level: 10 }),
  'posts/c.md': page({ date: '2031-02-01', tags: ['clay'], level: 1, featured: true }),
};

/** Notes on each page what a layout would see of its neighbours. */
const relations = defineProcessor({
  name: 'relations',
  wholeSite: 'render',
  file(file, context) {
    const { previous, next, children } = context.viewOf(file);
    file.seen = { around: [previous?.title, next?.title], children: children.map(({ title }) => title) };
  },
});

describe('collections: lists', () => {
  it('makes paginated lists of all pages, of each tag and of each year', async () => {
    const { made, listed } = await build(blog, { paginate: 2 });
    const tags = ['/tags/', '/tags/clay/', '/tags/clay/page/2/', '/tags/glaze/'];
    assert.deepEqual(made, ['/', '/2030/', '/2031/', '/page/2/', ...tags]);
    assert.deepEqual([listed('/'), listed('/page/2/'), listed('/2031/')], [['c', 'b'], ['a'], ['c', 'b']]);
  });

  it('links the pages of a list to each other under a sub-path', async () => {
    const { at } = await build(blog, {
      paginate: 1,
      site: { url: 'https://example.org/shop/', title: 'Shop' },
    });
    const { page: second, contents } = at['/shop/page/2/'];
    assert.deepEqual(second.list, {
      kind: 'folder',
      title: 'Shop',
      sources: ['content/posts/b.md'],
      total: 3,
      number: 2,
      count: 3,
      first: '/shop/',
      last: '/shop/page/3/',
      previous: '/shop/',
      next: '/shop/page/3/',
      years: ['2031', '2030'].map((name) => ({ name, url: `/shop/${name}/` })),
    });
    assert.deepEqual([second.unlisted, contents.length], [true, 0]);
  });

  it("gives the list to a folder's own index, whose later pages share its title, layout and data", async () => {
    const index = page({ title: 'Journal', layout: 'wide', hero: 'kiln', permalink: '/journal/' }, 'Hello.');
    const { at, listed } = await build({ ...blog, 'posts/index.md': index }, { paginate: 2 });
    assert.match(at['/journal/'].contents.toString(), /Hello/);
    assert.deepEqual([listed('/journal/'), listed('/journal/page/2/')], [['c', 'b'], ['a']]);
    const { page: later, data } = at['/journal/page/2/'];
    assert.deepEqual([later.title, later.layout, data.hero], ['Journal', 'wide', 'kiln']);
    assert.equal(later.source, 'content/posts/page/2/index.html');
    assert.equal(at['/'].page.list.total, 3);
  });

  it('gives lists to pages written at the top, at a year and beside a folder', async () => {
    const written = { 'README.md': '# Home', '2031.md': '# A good year', 'posts.md': '# Posts' };
    const { made, listed } = await build({ ...blog, ...written }, { folders: true, taxonomies: [] });
    assert.deepEqual(made, ['/2030/']);
    assert.deepEqual(
      [listed('/2031/'), listed('/posts/')],
      [
        ['c', 'b'],
        ['c', 'b', 'a'],
      ],
    );
  });

  it("lists every folder on request, but not a post that is its own folder's index", async () => {
    const content = { 'field-notes/deep/a.md': page(), 'field-notes/kiln/index.md': page() };
    const { at, made, listed } = await build(content, { folders: true }, { after: [relations()] });
    assert.deepEqual(made, ['/', '/field-notes/', '/field-notes/deep/']);
    assert.deepEqual(listed('/field-notes/'), ['a', 'kiln']);
    assert.equal(at['/field-notes/kiln/'].page.list, undefined);
    assert.deepEqual(at['/'].seen.children, ['Field notes']);
  });

  it('makes one list where a folder is named for a year', async () => {
    const { pages } = await build({ '2031/a.md': page({ date: '2031-03-01' }) }, { folders: true });
    assert.deepEqual(
      pages.filter(({ page }) => page.url === '/2031/').map(({ page }) => page.list.kind),
      ['year'],
    );
  });

  it('leaves the place of a file that is not its own page alone', async () => {
    const { made, texts } = await build(
      { ...blog, 'index.html': 'mine', 'tags/index.liquid': '' },
      { paginate: 2 },
    );
    assert.equal(texts['index.html'], 'mine');
    assert.deepEqual(
      made.filter((url) => ['/', '/page/2/', '/tags/'].includes(url)),
      [],
    );
  });

  it('moves the list of all pages, but never out of the site', async () => {
    const options = { taxonomies: [], years: false, paginate: 2 };
    assert.deepEqual((await build(blog, { ...options, list: '/blog' })).made, ['/blog/', '/blog/page/2/']);
    assert.deepEqual((await build(blog, { ...options, list: false })).made, []);
    await assert.rejects(build(blog, { list: '../x' }), /not a path inside the site/);
  });

  it("files a page under its year in the site's time zone", async () => {
    const content = { 'a.md': page({ date: '2030-12-31T20:00:00Z' }) };
    assert.deepEqual((await build(content, { site: { timezone: 'Pacific/Auckland' } })).made, [
      '/',
      '/2031/',
    ]);
  });

  it('leaves out drafts, the 404 page and excluded pages', async () => {
    const others = { 'd.md': page({ draft: true }), '404.md': 'Lost.', 'about.md': 'Us.' };
    assert.deepEqual((await build({ ...blog, ...others }, { exclude: 'about.md' })).listed('/'), [
      'c',
      'b',
      'a',
    ]);
  });

  it('puts a page whose date was refused among the undated', async () => {
    const content = { ...blog, 'posts/d.md': page({ date: '03/04/2031' }), 'posts/index.md': 'Posts.' };
    const { at, listed } = await build(content, {}, { after: [relations()] });
    assert.deepEqual(listed('/posts/'), ['c', 'b', 'a', 'd']);
    assert.deepEqual(at['/posts/'].seen.children, ['c', 'b', 'a', 'd']);
  });

  it('sorts by any key, and previous and next follow', async () => {
    const { at, listed } = await build(blog, { sort: '-level' }, { after: [relations()] });
    assert.deepEqual(listed('/tags/clay/'), ['b', 'a', 'c']);
    assert.deepEqual(at['/posts/a/'].seen.around, ['b', 'c']);
  });

  it('filters by values or by a function, and previous and next skip the rest', async () => {
    const listedWith = async (filter) => (await build(blog, { filter })).listed('/');
    assert.deepEqual(await listedWith({ tags: 'Glaze' }), ['b']);
    assert.deepEqual(await listedWith({ featured: false, date: true }), ['b', 'a']);
    assert.deepEqual(await listedWith((post) => post.data.level > 2), ['b', 'a']);
    const { at } = await build(blog, { filter: { level: [1, 3] } }, { after: [relations()] });
    assert.deepEqual(at['/posts/c/'].seen.around, ['a', undefined]);
    assert.equal(at['/posts/b/'].data.terms, undefined);
  });

  it('chooses layouts by kind, unless a page has its own', async () => {
    const written = { 'index.md': page({ layout: 'home' }), 'tags/glaze.md': 'Glass.' };
    const { at } = await build({ ...blog, ...written }, { layout: { folder: 'list', term: 'tag' } });
    const layouts = ['/', '/tags/clay/', '/tags/glaze/', '/2031/'].map((url) => at[url].page.layout);
    assert.deepEqual(layouts, ['home', 'tag', 'tag', undefined]);
  });

  it('refuses a page size that is not a whole number above zero', () => {
    assert.throws(() => collections({ paginate: 0 }), /paginate/);
  });

  it('shows every page exactly once, whatever the page size', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 12 }),
        fc.integer({ min: 1, max: 5 }),
        async (count, paginate) => {
          const names = Array.from({ length: count }, (_, index) => `part-${index}`);
          const { at, listed } = await build(Object.fromEntries(names.map((name) => [`${name}.md`, ''])), {
            paginate,
          });
          const seen = [];
          for (let url = '/'; url; url = at[url].page.list.next) seen.push(...listed(url));
          assert.deepEqual(seen, names);
        },
      ),
      { seed: 5, numRuns: 12 },
    ));

  it('reaches layouts and template pages as list.pages', async () => {
    const folder = makeFolder({
      'content/index.liquid': '{% for post in list.pages %}[{{ post.title }}]{% endfor %}',
      'content/a.liquid': page({ title: 'Ash', tags: ['R&D'] }, ''),
      'layouts/default.html':
        '{{ content }}{{ list.term }}{% for tag in terms.tags %}{{ tag.url }}{% endfor %}',
    });
    const { texts } = await throughStreams(folder, [templatePages(), collections(), template()]);
    assert.equal(texts['index.html'], '[Ash]');
    assert.equal(texts['a/index.html'].trim(), '/tags/r-and-d/');
    assert.equal(texts['tags/r-and-d/index.html'], 'R&amp;D');
  });
});

describe('collections: auto', () => {
  const auto = { auto: true, folders: true };
  const manual = {
    'usage.md': page({ weight: 2 }),
    'install.md': page({ weight: 1 }),
    'guide/one.md': page(),
    'reference/README.md': '# Reference',
    'reference/keys.md': page(),
  };

  it('gives an undated manual contents where it has no index, and nothing else', async () => {
    const { at, made, listed } = await build(manual, auto);
    assert.deepEqual(made, ['/', '/guide/']);
    assert.deepEqual(listed('/'), ['install', 'usage', 'Guide', 'Reference']);
    assert.equal(at['/'].page.list.isContents, true);
    assert.equal(at['/reference/'].page.list, undefined);
  });

  it('gives contents to an index page that has no text', async () => {
    const { listed } = await build({ ...manual, 'guide/_index.md': page({ title: 'Guide' }, '') }, auto);
    assert.deepEqual(listed('/guide/'), ['one']);
  });

  it('shows the pages of a folder that gets no index', async () => {
    assert.deepEqual((await build(manual, { auto: true })).listed('/'), [
      'install',
      'usage',
      'Reference',
      'one',
    ]);
  });

  it("leaves a manual's home page alone, though it has a few posts", async () => {
    const { at, listed } = await build({ ...manual, 'index.md': 'Hi.', 'news/2031-03-01-out.md': '' }, auto);
    assert.equal(at['/'].page.list, undefined);
    assert.deepEqual(listed('/news/'), ['out']);
  });

  it("lists only the posts on a blog's home page", async () => {
    const { listed } = await build({ ...blog, 'index.md': 'Hi.', 'about.md': 'Us.' }, auto);
    assert.deepEqual(listed('/'), ['c', 'b', 'a']);
  });
});

describe('collections: what it reads', () => {
  it('reads no other page for a post, and no text for lists', async () => {
    const reads = [];
    const spy = (context, task) => {
      const facts = { add() {} };
      const listener = { facts, addField: (field) => reads.push(`${task} ${field}`) };
      const { listeners } = context.catalog.views.snapshot;
      listeners.add(listener);
      return () => listeners.delete(listener);
    };
    const { file, end } = collections.definition;
    const watched =
      (hook) =>
      (...given) => {
        const stop = spy(given.at(-1), hook.name);
        const result = hook(...given);
        stop();
        return result;
      };
    const spied = defineProcessor({ ...collections.definition, file: watched(file), end: watched(end) });
    await build(blog, { exclude: '**' }, { after: [spied({ folders: true })] });
    assert.ok(reads.includes('end page.tags'));
    assert.deepEqual(
      reads.filter((read) => /^file|body|contents|summary|description|title/.test(read)),
      [],
    );
  });
});
