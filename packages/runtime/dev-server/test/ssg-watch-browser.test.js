import assert from 'node:assert/strict';
import { makeFolder, writeFiles } from '@millrace/testing';
import { describeInBrowser } from '@millrace/testing/browser';
import { start, stopAll } from '@millrace/testing/running';

const BROKEN = '---\ntitle: Fine\ntags: [<b>open\n---\nWords';

const makeSite = (page) =>
  makeFolder({
    'ssg.yaml':
      'site: { url: "https://example.org/notes/" }\npipelines: [{ input: content, steps: [markdown, template, copy] }]',
    'layouts/default.liquid': `<!doctype html><link rel="stylesheet" href="{{ '/site.css' | url }}"><body>{{ content }}</body>`,
    'content/site.css': 'body { height: 5000px; color: rgb(1, 1, 1) }',
    'content/index.md': page,
  });

describeInBrowser('ssg watch in a browser', (newPage) => {
  afterEach(stopAll);

  async function open(text) {
    const site = makeSite(text);
    const watch = await start(site);
    const page = await newPage();
    await page.goto(watch.url);
    return { site, watch, page };
  }

  it('reloads after an edit and keeps the scroll position', async () => {
    const { site, page } = await open('Before');
    await page.evaluate(() => scrollTo(0, 1200));
    writeFiles(site, { 'content/index.md': 'After' });
    await page.getByText('After').waitFor();
    await page.waitForFunction(() => scrollY === 1200);
  });

  it('swaps a stylesheet without a reload', async () => {
    const { site, page } = await open('Words');
    await page.waitForResponse(/\/events/, { timeout: 500 }).catch(() => {});
    await page.evaluate(() => Object.assign(window, { isSamePage: true }));
    writeFiles(site, { 'content/site.css': 'body { color: rgb(2, 2, 2) }' });
    await page.waitForFunction(() => getComputedStyle(document.body).color === 'rgb(2, 2, 2)');
    assert.equal(await page.evaluate(() => window.isSamePage), true);
  });

  it('shows an error with its code frame over the last good page, until it is mended', async () => {
    const { site, watch, page } = await open('Last good');
    writeFiles(site, { 'content/index.md': BROKEN });
    const overlay = page.getByRole('alertdialog');
    assert.match(await overlay.innerText(), /content\/index\.md:\d+:\d+.*3 \| tags: \[<b>open/s);
    assert.equal(await page.locator('body > p').innerText(), 'Last good');
    await watch.says(/3 \| tags: \[<b>open.*The build failed with 1 error/s);
    // The same bytes as before, so nothing is written and nothing reloads.
    writeFiles(site, { 'content/index.md': 'Last good' });
    await overlay.waitFor({ state: 'detached' });
  });

  it('shows why the first build failed, and then the site', async () => {
    const { site, page } = await open(BROKEN);
    await page.getByRole('alertdialog').waitFor();
    writeFiles(site, { 'content/index.md': 'At last' });
    await page.getByText('At last').waitFor();
    assert.equal(await page.getByRole('alertdialog').count(), 0);
  });
});
