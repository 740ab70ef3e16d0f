import assert from 'node:assert/strict';
import { writeFiles } from '@millrace/testing';
import { assertNextBuildIsClean, build, built, outputOf, pipelineOf, project } from '@millrace/testing/site';

const post = (tags, more = 'date: 2031-03-01') => `---\ntags: [${tags}]\n${more}\n---\nText.`;
const siteOf = (posts, collections = '{}') =>
  project({
    'ssg.yaml': pipelineOf(
      `markdown, { collections: ${collections} }, template, { feed: { taxonomies: tags } }`,
      'site: { url: "https://example.org/shop/" }',
    ),
    'layouts/default.html': '{% for tag in terms.tags %}{{ tag.url }}{% endfor %}{{ list.term }}',
    ...Object.fromEntries(Object.entries(posts).map(([name, text]) => [`content/${name}.md`, text])),
  });

describe('tags that want one address', () => {
  it('have their feed beside their list, though the rival is in no feed', async () => {
    const output = await built(siteOf({ a: post('.NET'), undated: post('NET', '') }));
    assert.equal(output['a/index.html'], '/shop/tags/dot-net/');
    assert.equal(output['tags/dot-net/index.html'], '.NET');
    assert.match(output['tags/dot-net/feed.xml'], /shop\/a\//);
    assert.equal(output['tags/net/feed.xml'], undefined);
  });

  it('have their feed beside their list, though the rival is in no list', async () => {
    const posts = { a: post('.NET'), b: post('NET', 'date: 2031-03-02\nhidden: true') };
    const output = await built(siteOf(posts, '{ filter: { hidden: false } }'));
    assert.equal(output['tags/net/index.html'], '.NET');
    assert.deepEqual(output['tags/net/feed.xml'].match(/(?<=<id>.*shop\/)\w(?=\/)/g), ['a']);
  });

  it('move when a rival comes or goes, and no other post is rendered again', async () => {
    const others = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`p${n}`, post('clay')]));
    const dir = siteOf({ ...others, a: post('.NET'), b: post('ash') });
    await built(dir);
    for (const [tag, url] of [
      ['NET', '/shop/tags/dot-net/'],
      ['ash', '/shop/tags/net/'],
    ]) {
      writeFiles(dir, { 'content/b.md': post(tag) });
      const { steps } = await build({ dir });
      for (const { step, ran } of steps) assert.ok(ran < 10, `${step} ran ${ran} times`);
      assert.equal(outputOf(dir)['a/index.html'], url);
      await assertNextBuildIsClean(dir);
    }
  });
});
