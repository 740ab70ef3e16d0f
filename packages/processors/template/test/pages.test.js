import assert from 'node:assert/strict';
import { template } from '@millrace/template';
import { makeFolder, throughStreams } from '@millrace/testing';
import { build, faultOf, placeOf } from './site.js';

const SITE = {
  'layouts/default.liquid': '[{{ title }}]{{ content }}',
  'content/index.liquid': "---\ntitle: Home\n---\n{{ pages | map: 'title' | sort | join }}",
  'content/app.tsx':
    "import { Pot } from './_pot';\nexport const data = { title: 'App' };\nexport default () => <Pot />;",
  'content/_pot.tsx': 'export const Pot = () => <a href="about.html">pot</a>;',
  'content/about.html': '---\ntitle: About\n---\n{{ as typed }}<a href="app.tsx"></a>',
  'content/plain.html': '<p>plain',
  'content/robots.txt.liquid': "Sitemap: {{ 'sitemap.xml' | url }}",
  'content/draft.liquid': '---\ndraft: true\n---',
};

describe('templates as pages', () => {
  it('makes pages that other pages list and link to', async () => {
    const { texts, files } = await build(SITE);
    assert.deepEqual(texts, {
      'about/index.html': '[About]{{ as typed }}<a href="/app/"></a>',
      'app/index.html': '[App]<a href="/about/">pot</a>',
      'index.html': '[Home]About App Home',
      'plain.html': '<p>plain',
      'robots.txt': 'Sitemap: /sitemap.xml',
    });
    assert.deepEqual(
      files.filter((file) => !file.taken).map((file) => file.basename),
      ['plain.html'],
    );
  });

  it('renders them with template() alone', async () => {
    const { texts } = await throughStreams(makeFolder(SITE), [template()]);
    assert.deepEqual(Object.keys(texts), [
      'about/index.html',
      'app/index.html',
      'index.html',
      'plain.html',
      'robots.txt',
    ]);
    assert.match(texts['app/index.html'], /^\[App\]<a /);
  });

  it('puts no second layout around a whole document, or a page that has taken one', async () => {
    const { texts } = await build({
      'layouts/default.liquid': 'default',
      'layouts/wide.liquid': '<div>{% block main %}{% endblock %}</div>',
      'content/a.tsx': '---\npermalink: /z.html\n---\nexport default () => <html />;',
      'content/b.liquid': "{% layout 'wide' %}{% block main %}{{ colour }}{% endblock %}",
      'content/b.json': '{ "colour": "red" }',
    });
    assert.deepEqual(texts, { 'b/index.html': '<div>red</div>', 'z.html': '<!doctype html>\n<html></html>' });
  });

  it('passes arguments to the layout that a page takes', async () => {
    const { texts } = await build({
      'layouts/wide.liquid': '{{ tone }} {{ content }}',
      'content/a.liquid': "{% layout 'wide', tone: 'red' %}Hi",
    });
    assert.equal(texts['a/index.html'], 'red Hi');
  });

  it("names the line of a fault in the page's own Liquid", async () => {
    const fault = await faultOf(build({ 'content/a.liquid': '---\ntitle: A\n---\n{{ x | nope }}' }));
    assert.equal(placeOf(fault), 'content/a.liquid:4');
  });
});
