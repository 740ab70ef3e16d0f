import assert from 'node:assert/strict';
import { built, pipelineOf, project } from '@millrace/testing/site';

const POST =
  'A[^é] b[^é] [down](#über) [mark](#m) [out](#elsewhere) `<a href="#m">`\n\n## Über\n\n## Plain\n\n<a name="m"></a>\n\n[^é]: Note\n';
const all = (html, pattern) => [...html.matchAll(pattern)].map(([, found]) => found);
const idsIn = (html) => all(html, / id="([^"]*)"/g);
const count = (list, item) => list.filter((each) => each === item).length;

describe('posts shown on one list', () => {
  const outputs = {};
  before(async () => {
    for (const engine of ['satteri', 'unified']) {
      const steps = `{ markdown: { engine: ${engine} } }, template, feed`;
      outputs[engine] = await built(
        project({
          'ssg.yaml': pipelineOf(steps, 'site: { url: "https://example.org/", title: Pots }\n'),
          'layouts/default.liquid': '{{ content }}',
          'content/2020-01-01-a.md': POST.replaceAll('é', '1'),
          'content/2020-01-02-b.md': POST.replaceAll('é', '1'),
          'content/2020-01-03-c.md': POST,
          'content/liquid.liquid':
            '{% for p in pages %}{% if p.date %}<article>{{ p.content }}</article>{% endif %}{% endfor %}',
          'content/script.tsx':
            'export default ({ pages }) => <>{pages.filter((p) => p.date).map((p) => <article>{p.content}</article>)}</>;',
        }),
      );
    }
  });

  for (const list of ['liquid', 'script']) {
    it(`have links that reach their own notes, headings and anchors (${list})`, () => {
      const html = outputs.satteri[`${list}/index.html`];
      const articles = all(html, /<article>(.*?)<\/article>/gs);
      assert.equal(articles.length, 3);
      for (const article of articles) {
        const targets = all(article, /<a [^<>]*?href="#(?!elsewhere")([^"]*)"/g);
        assert.equal(targets.length, 6);
        for (const target of [...targets, ...all(article, /aria-describedby="([^"]*)"/g)]) {
          const id = idsIn(article).find((each) => each === target || each === decodeURIComponent(target));
          assert.equal(count(idsIn(html), id), 1, target);
        }
        assert.ok(['über', 'plain'].every((id) => idsIn(article).includes(id)));
        assert.match(article, /<code>&lt;a href="#m"&gt;<\/code>/);
      }
      assert.equal(outputs.unified[`${list}/index.html`], html);
    });
  }

  it('keep their ids at their own addresses, to which feeds link', () => {
    const ids = idsIn(outputs.satteri['a/index.html']);
    assert.ok(ids.includes('user-content-fn-1'));
    const feed = Object.entries(outputs.satteri).find(([name]) => name.endsWith('.xml'))[1];
    const targets = all(feed, /example\.org\/a\/#(user-content[\w-]*)/g);
    assert.ok(targets.length >= 4);
    for (const target of targets) assert.ok(ids.includes(target), target);
  });
});
