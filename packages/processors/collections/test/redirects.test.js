import assert from 'node:assert/strict';
import { template } from '@millrace/template';
import { describeInBrowser } from '@millrace/testing/browser';
import { build, page } from './site.js';

describe('collections: aliases', () => {
  it('makes a complete, escaped redirect page at each, which no layout wraps', async () => {
    const aliases = ['/old/', '2014/kiln.html', '/shop/older', '/old', '/salt&ash/'];
    const content = { 'a.md': page({ title: 'Salt & <b>"ash"', permalink: '/salt&ash/', aliases }) };
    const options = { list: false, site: { url: 'https://example.org/shop/' } };
    const files = { 'layouts/default.html': 'LAYOUT' };
    const { at, made, texts } = await build(content, options, { after: [template()], files });
    assert.deepEqual(made, ['/shop/2014/kiln.html', '/shop/old/', '/shop/older/']);
    assert.equal(at['/shop/old/'].page.redirect, '/shop/salt&ash/');
    const html = texts['old/index.html'];
    assert.match(html, /^<!doctype html>/);
    assert.match(html, /content="0; url=\/shop\/salt&amp;ash\/"/);
    assert.match(html, /rel="canonical" href="https:\/\/example.org\/shop\/salt&amp;ash\/"/);
    assert.match(html, /<title>Salt &amp; &lt;b&gt;&quot;ash&quot;<\/title>/);
  });

  it('reports every alias that leaves the site or is taken, at its page and line', async () => {
    const content = {
      'a.md': '---\ntitle: A\naliases: [../../x, /b/, /shared/]\n---\n',
      'b.md': '---\naliases: [/Shared/, /]\n---\n',
    };
    await assert.rejects(build(content), ({ message }) => {
      assert.match(message, /a\.md:3:1: The address "\.\.\/\.\.\/x" is not a path inside/);
      assert.match(message, /a\.md:3:1: The alias "\/b\/" is already the address of content\/b\.md/);
      assert.match(message, /b\.md:2:1: The alias "\/Shared\/" is already the address of content\/a\.md/);
      assert.match(message, /The alias "\/" is already the address of a list page/);
      return true;
    });
  });

  it('makes none when told not to', async () => {
    const { made } = await build({ 'a.md': page({ aliases: '/old/' }) }, { redirects: false });
    assert.deepEqual(made, ['/']);
  });
});

describeInBrowser('collections: an alias in a browser', (newPage) => {
  it('carries the query and the fragment over', async () => {
    const { texts } = await build({ 'new.md': page({ aliases: ['/old/', '/2014/kiln.html'] }) });
    const tab = await newPage();
    await tab.route('**', (route) => {
      const name = new URL(route.request().url()).pathname.slice(1).replace(/\/$/, '/index.html');
      return route.fulfill({ contentType: 'text/html', body: texts[name] ?? '' });
    });
    for (const visited of ['old/?q=1#b', 'old/#b', 'old/', '2014/kiln.html?a=%22%26&b=2']) {
      await tab.goto(`http://localhost/${visited}`, { waitUntil: 'commit' });
      await tab.waitForURL(/\/new\//);
      assert.equal(tab.url(), `http://localhost/new/${visited.replace(/^[^?#]*/, '')}`);
    }
  });
});
