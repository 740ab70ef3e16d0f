import assert from 'node:assert/strict';
import { makeFolder } from '@millrace/testing';
import { built, pipelineOf } from '@millrace/testing/site';

const PAGE = '---\naliases: [/old pot/, /a*.html]\n---\nText';

describe('redirects', () => {
  it("puts rules in the place of redirect pages, after the site's own", async () => {
    const site = await built(
      makeFolder({
        'ssg.yaml': pipelineOf('markdown, collections, template, copy', 'finish: [redirects]'),
        'content/pot.md': PAGE,
        'content/_redirects': '/shop/* https://example.org/:splat 302',
      }),
    );
    assert.equal(
      site._redirects,
      '/shop/* https://example.org/:splat 302\n/a%2A.html /pot/ 301\n/old%20pot/ /pot/ 301\n',
    );
    assert.ok(!('old pot/index.html' in site));
  });

  it('is switched on by site.redirectsFile, and can keep the pages', async () => {
    const site = await built(
      makeFolder({ 'ssg.yaml': 'site: { redirectsFile: { keepPages: true } }', 'pot.md': PAGE }),
    );
    assert.match(site._redirects, /old%20pot\/ \/pot\/ 301/);
    assert.match(site['old pot/index.html'], /refresh/);
  });
});
