import assert from 'node:assert/strict';
import fs from 'node:fs';
import { serve } from '@millrace/dev-server';
import { describeInBrowser } from '@millrace/testing/browser';
import { buildSite, FINDS, PAGES } from './merged-site.js';

const pots = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`pot-${n}.md`, `Teapot number${n}.`]));

describeInBrowser('the search box with the merged index', (newPage) => {
  let server;
  let output;
  before(async () => {
    ({ output } = await buildSite({ ...PAGES, ...pots }));
    server = await serve({ folder: output, basePath: '/shop/', port: 0 });
  });
  after(() => server?.close());

  async function searchOn(page, query) {
    await page.getByRole('searchbox').press('Escape');
    await page.getByRole('searchbox').fill(query);
    await page.keyboard.press('Enter');
    await page.locator('[data-open]').waitFor();
  }

  it('finds in every script under a sub-path, without Intl', async () => {
    const page = await newPage();
    await page.goto(`${server.url}notes/`);
    await page.evaluate('Intl.Segmenter = Intl.Collator = undefined');
    for (const { query, url, marked } of FINDS) {
      await searchOn(page, query);
      const shown = await page.evaluate(() => ({
        links: [...document.querySelectorAll('.search-results a')].map((link) => link.getAttribute('href')),
        marked: [...document.querySelectorAll('.search-results mark')]
          .map((mark) => mark.textContent)
          .join(' '),
      }));
      assert.deepEqual(shown, { links: [`/shop${url}`], marked }, query);
    }
  }).timeout(60_000);

  it('loads the index only when used, and goes to the section by keyboard', async () => {
    const page = await newPage();
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(`${server.url}notes/`);
    assert.deepEqual(
      requests.filter((url) => url.includes('pagefind')),
      [`${server.url}pagefind/search.js`],
    );
    await page.getByRole('searchbox').fill('damper');
    await page.getByText('1 result').waitFor();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${server.url}kiln/#cooling`);
    assert.equal(await page.locator(':target').textContent(), 'Cooling');
  });

  it('shows text as text, and more on request', async () => {
    const page = await newPage();
    await page.goto(`${server.url}notes/`);
    await searchOn(page, 'soda');
    assert.equal(await page.locator('.search-results a').textContent(), 'Salt & <b>"ash"');
    assert.equal(
      await page.locator('.search-results p').textContent(),
      'Soda <img src=x> &amp; &lt; firing.',
    );
    await searchOn(page, 'cones');
    assert.equal(await page.locator('.search-results a').textContent(), 'The kiln › 窑 & fire');
    await searchOn(page, 'teapot');
    await page.getByRole('button', { name: 'More results' }).click();
    await page.locator('.search-results li:nth-child(9) a:focus').waitFor();
  });

  it('goes on working in an open page when the site is published again', async () => {
    const page = await newPage();
    await page.goto(`${server.url}notes/`);
    await page.evaluate(
      (url) => import(url).then(({ init }) => init()),
      `${server.url}pagefind/millrace/finder.js`,
    );
    const newer = await buildSite({ ...PAGES, ...pots, 'new.md': 'Celadon.' });
    fs.rmSync(`${output}/pagefind`, { recursive: true });
    fs.cpSync(`${newer.output}/pagefind`, `${output}/pagefind`, { recursive: true });
    await searchOn(page, 'celadon');
    assert.equal(await page.getByRole('status').textContent(), '1 result');
  });
});
