import assert from 'node:assert/strict';
import { build, page } from './site.js';

const tagged = (...lists) => Object.fromEntries(lists.map((tags, index) => [`p${index}.md`, page({ tags })]));

describe('collections: terms', () => {
  it('gives tags in any script, and C, C++ and C#, their own readable pages', async () => {
    const { made } = await build(tagged(['陶器', 'чай'], ['C', 'C++', 'C#']), { list: false });
    const slugs = ['', 'c-plus-plus/', 'c-sharp/', 'c/', 'чай/', '陶器/'];
    assert.deepEqual(
      made,
      slugs.map((slug) => `/tags/${slug}`),
    );
  });

  it('lists Clay and clay on one page, each post once, under the commoner spelling', async () => {
    const { at, listed } = await build(tagged(['Clay'], ['clay', 'CLAY'], 'clay, ash'));
    assert.deepEqual(listed('/tags/clay/'), ['p0', 'p1', 'p2']);
    assert.deepEqual(at['/tags/'].page.list.terms, [
      { name: 'ash', url: '/tags/ash/', count: 1 },
      { name: 'clay', url: '/tags/clay/', count: 3 },
    ]);
    assert.deepEqual(at['/p0/'].data.terms, { tags: [{ name: 'Clay', url: '/tags/clay/' }] });
  });

  const placesOf = async (...names) => {
    const { at } = await build(tagged(...names.map((name) => [name])));
    return names.map((_name, index) => decodeURI(at[`/p${index}/`].data.terms.tags[0].url).slice(6, -1));
  };

  it('gives .NET and NET a page each, with its own posts', async () => {
    const { at, listed } = await build(tagged(['.NET'], ['NET'], ['.net', 'net']));
    assert.deepEqual(listed('/tags/dot-net/'), ['p0', 'p2']);
    assert.deepEqual(listed('/tags/net/'), ['p1', 'p2']);
    assert.deepEqual(at['/p2/'].data.terms.tags, [
      { name: '.net', url: '/tags/dot-net/' },
      { name: 'net', url: '/tags/net/' },
    ]);
  });

  it('spells out punctuation only where two names want one address', async () => {
    assert.deepEqual(await placesOf('.NET', 'Node.js', 'A*', 'CI/CD'), ['net', 'node-js', 'a', 'ci-cd']);
    assert.deepEqual(await placesOf('A*', 'A', '-1', '1'), ['a-star', 'a', 'minus-1', '1']);
    assert.deepEqual(await placesOf('$env', '.env'), ['env', 'dot-env']);
    assert.deepEqual(await placesOf('.env', '$env'), ['dot-env', 'env']);
  });

  it('takes no address from a tag that is itself spelled out', async () => {
    const [moved, ...others] = await placesOf('.NET', 'NET', 'dot net');
    assert.deepEqual(others, ['net', 'dot-net']);
    assert.match(moved, /^dot-net-[\da-f]{10}$/);
  });

  it('keeps as one the names that differ in case, spacing or apostrophes', async () => {
    assert.deepEqual(await placesOf('a b', 'a-b', 'A_B', 'a – b'), ['a-b', 'a-b', 'a-b', 'a-b']);
    assert.deepEqual(await placesOf("it's", 'it’s', 'its'), ['its', 'its', 'its']);
  });

  it('gives any tag a page of its own below tags/', async () => {
    const tags = ['../../x', '..', '???', 'page', '__proto__', `${'陶'.repeat(99)}a`, `${'陶'.repeat(99)}b`];
    const { at, texts } = await build(tagged(tags));
    const urls = at['/p0/'].data.terms.tags.map(({ url }) => decodeURI(url));
    assert.equal(new Set(urls).size, tags.length);
    for (const url of urls) {
      assert.match(url, /^\/tags\/[^/.]+\/$/);
      assert.equal(texts[`${url.slice(1)}index.html`], '');
    }
  });

  it('makes pages for any other key, also inside a table', async () => {
    const content = { 'a.md': page({ series: 'Kiln Diary', extra: { team: ['Glaze'] } }) };
    const { made } = await build(content, { list: false, taxonomies: ['tags', 'series', 'extra.team'] });
    assert.deepEqual(made, ['/extra-team/', '/extra-team/glaze/', '/series/', '/series/kiln-diary/']);
  });

  it('gives the lists to pages written at tags/ and tags/clay/, and does not list those', async () => {
    const written = { 'tags/index.md': '# Topics', 'tags/clay.md': '# On clay' };
    const { at, made, listed } = await build(
      { ...tagged(['clay'], ['clay']), ...written },
      { paginate: 1, folders: true },
    );
    assert.deepEqual(made, ['/', '/page/2/', '/tags/clay/page/2/']);
    assert.equal(at['/tags/'].page.list.terms[0].count, 2);
    assert.deepEqual(listed('/tags/clay/'), ['p0']);
    assert.equal(at['/tags/clay/page/2/'].page.title, 'On clay');
  });

  it('keeps a page\'s own "terms"', async () => {
    const { at } = await build({ 'a.md': page({ terms: 'Net 30', tags: ['x'] }) });
    assert.equal(at['/a/'].data.terms, 'Net 30');
  });
});
