import assert from 'node:assert/strict';
import { serve } from '@millrace/dev-server';
import { makeFolder, writeFiles } from '@millrace/testing';
import { describeInBrowser } from '@millrace/testing/browser';

const html = (
  title,
) => `<!doctype html><link rel="stylesheet" href="/shop/a.css"><script src="/shop/a.js"></script>
  <body style="height:5000px"><h1>${title}</h1></body>`;

describeInBrowser('live reload', (newPage) => {
  let folder;
  let server;
  let page;
  const open = async (url) => {
    const opened = await newPage();
    await Promise.all([opened.waitForResponse(/\.millrace\/events/), opened.goto(url)]);
    await opened.evaluate('window.isSameLoad = true');
    return opened;
  };
  const change = (files) => {
    writeFiles(folder, files);
    server.reload(Object.keys(files));
  };
  beforeEach(async () => {
    folder = makeFolder({ 'index.html': html('One'), 'a.css': '@import "b.css";', 'b.css': '', 'a.js': '' });
    server = await serve({ folder, basePath: '/shop/', port: 0, liveReload: true });
    page = await open(server.url);
  });
  afterEach(() => server.close());

  it('reloads a changed page and keeps its scroll position', async () => {
    await page.evaluate('scrollTo(0, 1200)');
    change({ 'index.html': html('Two') });
    await page.getByText('Two').waitFor();
    await page.waitForFunction('scrollY === 1200');
  });

  it('swaps styles in place, and does not reload for files that the page does not use', async () => {
    change({ 'other/index.html': 'Other', 'feed.xml': '' });
    change({ 'b.css': 'h1 { color: blue }' });
    change({ 'b.css': 'h1 { color: red }' });
    await page.waitForFunction("getComputedStyle(document.querySelector('h1')).color === 'rgb(255, 0, 0)'");
    await page.waitForFunction("document.querySelectorAll('link').length === 1");
    assert.equal(await page.evaluate('window.isSameLoad'), true);
  });

  it('reloads when a script of the page changes', async () => {
    change({ 'a.js': 'window.isNew = true' });
    await page.waitForFunction('window.isNew');
  });

  it('shows errors as text over the page, also in pages opened later, until they are cleared', async () => {
    const message = 'Unknown <img src=x> & "tag"';
    server.showErrors([
      { severity: 'error', file: 'content/a.md', line: 3, message, remedy: 'Close it.' },
      { severity: 'warning', message: 'Only a warning' },
    ]);
    const pages = [page, await open(server.url)];
    for (const each of pages) {
      const shown = await each.getByRole('alertdialog').textContent();
      assert.ok(shown.endsWith(`content/a.md:3:1${message}Close it.`), shown);
      assert.equal(await each.getByText('One').count(), 1);
    }
    server.clearErrors();
    for (const each of pages) await each.getByRole('alertdialog').waitFor({ state: 'detached' });
  });

  it('shows a missing page once it is built', async () => {
    const missing = await open(`${server.url}new/`);
    change({ 'new/index.html': html('New') });
    await missing.getByText('New').waitFor();
  });

  it('follows the site to another sub-path', async () => {
    server.update({ basePath: '/store/' });
    await page.waitForURL(/\/store\/$/);
  });

  it('catches up after the server restarts', async () => {
    const port = Number(new URL(server.url).port);
    await server.close();
    writeFiles(folder, { 'index.html': html('Back') });
    server = await serve({ folder, basePath: '/shop/', port, liveReload: true });
    await page.getByText('Back').waitFor();
  });
});
