import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { makeFolder, readFiles } from '@millrace/testing';
import { describeInBrowser } from '@millrace/testing/browser';
import { ssg } from '@millrace/testing/command';

describe('the starter', () => {
  const site = makeFolder();
  const output = path.join(site, 'public');
  let built;
  let files;
  before(async () => {
    await ssg(site, ['new']);
    built = await ssg(site, ['build', '--strict']);
    files = readFiles(output);
  });

  it('builds and passes the check without a warning, with editor files that are up to date', async () => {
    assert.deepEqual([built.code, built.stderr], [0, '']);
    const { code, stdout, stderr } = await ssg(site, ['check', '--strict']);
    assert.deepEqual([code, stderr], [0, '']);
    assert.match(stdout, /^Checked/);
  });

  it('has paginated articles with tags, years and a feed for each tag', () => {
    assert.match(files['index.html'], /href="\/articles\/start-here\/"[\s\S]*href="\/page\/2\/"/);
    assert.match(files['page/2/index.html'], /Changing the look/);
    assert.match(files['2025/index.html'], /Pages from a spreadsheet/);
    assert.equal(files['feed.xml'].match(/<entry>/g).length, 5);
    assert.equal(files['tags/guide/feed.xml'].match(/<entry>/g).length, 3);
  });

  it('has a portfolio, pages from data, styles, search and a sitemap', () => {
    assert.match(files['projects/index.html'], /Night atlas[\s\S]*Tide tables[\s\S]*Woodland survey/);
    assert.match(files['projects/night-atlas/index.html'], /<dd>Ink, Letterpress<\/dd>/);
    assert.match(files['walks/the-long-ridge/index.html'], /<dd>940 m<\/dd>/);
    assert.match(files['custom.css'], /\.cards li\{/);
    for (const page of ['index.html', 'projects/index.html'])
      assert.match(files[page], /href="\/custom\.css"/);
    assert.ok(files['pagefind/search.js']);
    assert.match(files['sitemap.xml'], /example\.org\/walks\/round-the-lake\//);
  });

  it('has a gallery of photos that are resized, credited and marked', () => {
    assert.equal(files['gallery/index.html'].match(/<figure/g).length, 6);
    assert.match(files['gallery/index.html'], /dawn-480w\.jpg 480w/);
    assert.match(files['photos/dawn.jpg'], /\d{4} Your Name/);
    assert.match(files['photos/dawn.jpg'], /millrace:Watermarked/);
  });

  it('gives the same bytes with --plain', async () => {
    const plain = makeFolder();
    assert.equal((await ssg(site, ['build', '--plain', '--strict', '-o', plain])).code, 0);
    assert.deepEqual(readFiles(plain, 'base64'), readFiles(output, 'base64'));
  });

  it('has no broken link under a sub-path', async () => {
    const { code, stderr } = await ssg(site, [
      'check',
      '--strict',
      '--set',
      'site.url=https://example.org/a/',
    ]);
    assert.deepEqual([code, stderr], [0, '']);
  });

  it('fails the check at the line of a misspelt field in its typed layout', async () => {
    const layout = path.join(site, 'layouts/project.tsx');
    const text = fs.readFileSync(layout, 'utf8');
    const line = text.slice(0, text.indexOf('page.year')).split('\n').length;
    fs.writeFileSync(layout, text.replace('page.year', 'page.yaer'));
    const { code, stderr } = await ssg(site, ['check']);
    fs.writeFileSync(layout, text);
    assert.equal(code, 1);
    assert.match(stderr, new RegExp(`layouts/project\\.tsx:${line}:\\d+: error: There is no field "yaer"`));
  });

  describeInBrowser('in a browser', (newPage) => {
    const axe = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
    const PAGES = ['', 'articles/writing/', 'projects/', 'projects/night-atlas/', 'walks/', 'gallery/'];

    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 360],
    ]) {
      it(`has no axe violation and no sideways scrolling, ${colorScheme} at ${width} pixels`, async () => {
        const page = await newPage({ colorScheme, viewport: { width, height: 800 } });
        // Every request is answered from the output, so no server is needed.
        await page.route('**', (route) => {
          const name = new URL(route.request().url()).pathname.replace(/\/$/, '/index.html');
          return route.fulfill({ path: path.join(output, name) });
        });
        for (const url of PAGES) {
          await page.goto(`http://localhost/${url}`);
          await page.addScriptTag({ path: axe });
          const found = await page.evaluate(async () => ({
            violations: (await window.axe.run({ resultTypes: ['violations'] })).violations.map(
              ({ id, nodes }) => `${id}: ${nodes[0].html}`,
            ),
            width: document.documentElement.scrollWidth,
          }));
          assert.deepEqual(found, { violations: [], width }, url);
        }
      });
    }
  });
});
