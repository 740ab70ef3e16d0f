import assert from 'node:assert/strict';
import { build } from './build.js';

const [OLD, NEW] = ['2020-01-01-review.md', '2021-01-01-review.md'];
const keys = (yaml) => `---\n${yaml}\n---\n`;

async function urlsOf(files, options) {
  const { pages, warnings } = await build(files, options);
  assert.deepEqual(warnings, []);
  return Object.keys(files).flatMap((name) => pages[name]?.url ?? []);
}

describe('posts whose names differ only in their dates', () => {
  it('leave the address to the oldest, in each style', async () => {
    const files = { '2020-9-1-review.md': '', '2020-10-01-Review.markdown': '', [NEW]: '' };
    for (const [urls, end] of Object.entries({ directory: '/', file: '.html', bare: '' })) {
      const stems = ['review', '2020-10-01-Review', '2021-01-01-review'];
      assert.deepEqual(
        await urlsOf(files, { urls }),
        stems.map((stem) => `/${stem}${end}`),
      );
    }
  });

  it('leave it to a page or folder with no date', async () => {
    for (const undated of ['review.md', 'review/index.md']) {
      assert.deepEqual(await urlsOf({ [undated]: '', [OLD]: '' }), ['/review/', '/2020-01-01-review/']);
    }
  });

  it('move only where a pattern makes them meet, as bundles too', async () => {
    const files = { '2020-01-01-review/index.md': '', '2020-06-01-review/index.md': '', [NEW]: '' };
    assert.deepEqual(await urlsOf(files), ['/2020-01-01-review/', '/2020-06-01-review/', '/review/']);
    assert.deepEqual(await urlsOf(files, { permalink: '/:year/:slug/' }), [
      '/2020/review/',
      '/2020/2020-06-01-review/',
      '/2021/review/',
    ]);
  });

  for (const [kind, older, options] of [
    ['a draft', { [OLD]: keys('draft: true') }],
    ['a draft by its sidecar', { [OLD]: '', '2020-01-01-review.json': '{"draft": true}' }],
    ['a draft in another encoding', { [OLD]: Buffer.from(`${keys('draft: true')}caf\xE9`, 'latin1') }],
    ['a page with its own slug', { [OLD]: keys('slug: first') }],
    ['an excluded page', { [OLD]: '' }, { exclude: '2020-*' }],
    ['a picture or plain HTML', { '2020-01-01-review.jpg': '', '2020-01-01-review.html': '<p>' }],
    ['a folder of pictures', { 'review/a.jpg': '' }],
  ]) {
    it(`are not moved by ${kind}`, async () => {
      const { pages } = await build({ ...older, [NEW]: '' }, options);
      assert.equal(pages[NEW].url, '/review/');
    });
  }

  it('stay where they are published when drafts are shown', async () => {
    const files = { [OLD]: keys('draft: true'), [NEW]: '' };
    assert.deepEqual(await urlsOf(files, { drafts: true }), ['/2020-01-01-review/', '/review/']);
  });

  it('still may not ask for one address', () =>
    assert.rejects(build({ [OLD]: '', [NEW]: keys('slug: review') }), /both become/));
});
