import assert from 'node:assert/strict';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { gunzipSync } from 'node:zlib';
import { collections } from '@millrace/collections';
import { defineProcessor } from '@millrace/core';
import { serve } from '@millrace/dev-server';
import { markdown } from '@millrace/markdown';
import { search } from '@millrace/search';
import { makeFolder, readFiles, throughStreams } from '@millrace/testing';
import { describeInBrowser } from '@millrace/testing/browser';

const TITLE = 'Salt & <b>"ash"';
const content = {
  'content/index.md': '# Welcome\n\nDoorstep.',
  'content/salt é.md': `---\ntitle: ${TITLE}\ntags: [kiln]\naliases: [/old/]\n---\nSoda \`<img src=x> &amp;\` firing.`,
  'content/private.md': '---\nsearch: false\n---\nSoda.',
  'content/404.md': 'Soda.',
  'content/raw.html': '<h1>Raw</h1><p>Slip. <span class="aside">Aside.</span></p>',
  'content/moved.html': '<meta http-equiv="refresh" content="0; url=/"><p>Moved.</p>',
};
const pots = Object.fromEntries(
  Array.from({ length: 70 }, (_, n) => [`content/pot-${n}.md`, `Teapot number${n}.`]),
);

const german = `<html lang="de_DE"><form data-search hidden><input type="search"></form>
  <script defer src="pagefind/search.js"></script><p>Brennofen</p></html>`;

const layout = defineProcessor({
  name: 'layout',
  file(file, context) {
    if (!file.page || file.page.redirect) return;
    file.body = file.contents;
    file.contents = Buffer.from(`<!doctype html><html lang="en"><meta charset="utf-8"><body><h1>Site name</h1>
      <form role="search" data-search hidden><input type="search" aria-label="Search"></form>
      <script defer src="${context.urlOf('pagefind/search.js')}"></script>
      <main>${file.contents} ${file.page.list ? 'Listed.' : ''}</main></body></html>`);
  },
});

function build(files, step = search()) {
  const site = { url: 'https://example.org/shop/' };
  return throughStreams(makeFolder(files), [markdown({ site }), collections(), layout(), step]);
}

function indexed(output) {
  const fragments = Object.entries(readFiles(output, null)).filter(([name]) => name.endsWith('.pf_fragment'));
  const pages = fragments.map(([, bytes]) => JSON.parse(gunzipSync(bytes).toString().replace(/^\w+/, '')));
  return Object.fromEntries(pages.map((page) => [page.url, page]));
}

/** Runs a task, then waits for every process that it started to end, and gives their number. */
async function childrenOf(task) {
  const exits = [];
  const note = ({ process: child }) => exits.push(once(child, 'exit'));
  subscribe('child_process', note);
  await task().finally(() => unsubscribe('child_process', note));
  return (await Promise.all(exits)).length;
}

describe('search', () => {
  it('indexes pages and other HTML, but not lists, redirects, the 404 page or pages that opt out', async () => {
    const pages = indexed((await build(content)).output);
    assert.deepEqual(Object.keys(pages).sort(), ['/', '/raw.html', '/salt%20%C3%A9/']);
    assert.equal(pages['/salt%20%C3%A9/'].meta.title, TITLE);
    assert.equal(pages['/'].content, 'Welcome. Doorstep.');
  });

  it('gives the same bytes for the same pages, in any order and when builds overlap', async () => {
    const reversed = Object.fromEntries(Object.entries(pots).reverse());
    const builds = await Promise.all([build(pots), build(reversed), build(pots)]);
    const [first, ...others] = builds.map(({ output }) => readFiles(output, 'base64'));
    assert.equal(Object.keys(indexed(builds[0].output)).length, 70);
    for (const other of others) assert.deepEqual(other, first);
  });

  it("leaves out chosen elements, and Pagefind's own interfaces unless asked", async () => {
    const { output, texts } = await build(
      content,
      search({ excludeSelectors: ['.aside'], pagefindUi: true }),
    );
    assert.doesNotMatch(indexed(output)['/raw.html'].content, /Aside/);
    assert.ok('pagefind/pagefind-ui.js' in texts);
    assert.deepEqual(
      Object.keys((await build(content)).texts).filter((name) => name.includes('-ui.')),
      [],
    );
  });

  it('refuses the selectors that Pagefind would pass over', () => {
    const malformed = ['div[', '[class', '', '.a,', '> p', '.1a', '[class=1]', 'p:not(.b'];
    const beyond = ['h1 + p', 'p:has(b)', 'p:last-child', 'p::before', 'p:not(div p)', 'html p', 'svg|a'];
    for (const selector of [...malformed, ...beyond]) {
      assert.throws(
        () => search({ excludeSelectors: [selector] }),
        /is not a selector that search/,
        selector,
      );
    }
  });

  it('acts on each kind of selector that it accepts', async () => {
    const elements = {
      'body > p.a, #b': '<p class="a">gone</p><p id="b">gone</p>',
      '[title^="X" i]': '<p title="xy">gone</p>',
      '.md\\:c': '<p class="md:c">gone</p>',
      'ul li:nth-child(2n)': '<ul><li>kept</li><li>gone</li></ul>',
      'ol :first-child:not(.x, .y)': '<ol><li>gone</li></ol>',
    };
    const files = { 'content/raw.html': Object.values(elements).join('') };
    const { output } = await build(files, search({ excludeSelectors: Object.keys(elements) }));
    assert.equal(indexed(output)['/raw.html'].content, 'kept.');
  });

  it('leaves out a page that asks not to be indexed, unless it has search: true', async () => {
    const { output } = await build({
      'content/a.md': '---\nnoindex: true\n---\nSoda.',
      'content/b.md': '---\nrobots: [none]\n---\nSoda.',
      'content/c.md': '---\nnoindex: true\nsearch: true\n---\nSoda.',
    });
    assert.deepEqual(Object.keys(indexed(output)), ['/c/']);
  });

  it('keeps one index for a language, however it is spelled', async () => {
    const files = {
      'content/a.html': '<html lang="de_DE"><p>Ton</p></html>',
      'content/b.html': '<html lang="de-de"><p>Ofen</p></html>',
    };
    const languagesOf = ({ texts }) =>
      Object.keys(JSON.parse(texts['pagefind/pagefind-entry.json']).languages);
    assert.deepEqual(languagesOf(await build(files)), ['de-de']);
    assert.match(languagesOf(await build(files, search({ language: 'fr_FR.UTF-8' }))).join(), /^fr-fr$/i);
  });

  it('builds a site with nothing to index', async () => {
    assert.ok('pagefind/search.js' in (await build({ 'content/404.md': 'Lost.' })).texts);
  });

  it('leaves no process running', async () => {
    assert.equal(await childrenOf(() => build(content)), 1);
  });

  it('stops, and ends its process, when the build is abandoned', async () => {
    const controller = new AbortController();
    let taken = 0;
    function* files() {
      for (; ; taken++) {
        if (taken === 50) controller.abort();
        yield {
          source: `${taken}.html`,
          path: `${taken}.html`,
          url: `/${taken}.html`,
          contents: Buffer.from('<p>Pot</p>'),
        };
      }
    }
    const context = {
      files: files(),
      options: {},
      input: '',
      site: { language: 'en' },
      urlOf: () => '/',
      signal: controller.signal,
    };
    assert.equal(
      await childrenOf(() => assert.rejects(search.definition.end(context), { name: 'AbortError' })),
      1,
    );
    assert.equal(taken, 50);
  });
});

describeInBrowser('the search box', (newPage) => {
  let server;
  before(async () => {
    const { output } = await build({ ...content, ...pots, 'content/de.html': german });
    server = await serve({ folder: output, basePath: '/shop/', port: 0 });
  });
  after(() => server?.close());

  it('finds a page under a sub-path, shows its text as text, and loads the index only when used', async () => {
    const page = await newPage();
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(`${server.url}pot-1/`);
    assert.deepEqual(
      requests.filter((url) => url.includes('pagefind')),
      [`${server.url}pagefind/search.js`],
    );
    await page.getByRole('searchbox').fill('soda');
    await page.getByRole('status').getByText('1 result').waitFor();
    assert.equal(await page.locator('.search-results a').textContent(), TITLE);
    assert.match(await page.locator('.search-results p').textContent(), /Soda <img src=x> &amp; firing/);
    assert.equal(await page.locator('.search-results mark').textContent(), 'Soda');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${server.url}salt%20%C3%A9/`);
    assert.deepEqual(
      requests.filter((url) => !url.startsWith(server.url)),
      [],
    );
  });

  it('shows more on request, says when there is nothing, and closes on Escape', async () => {
    const page = await newPage();
    await page.goto(server.url);
    await page.getByRole('searchbox').fill('teapot');
    await page.getByText('70 results').waitFor();
    await page.getByRole('button', { name: 'More results' }).click();
    await page.locator('.search-results li:nth-child(9) a:focus').waitFor();
    assert.equal(await page.locator('.search-results li').count(), 16);
    await page.getByRole('searchbox').fill('zzzz');
    await page.getByText('No results').waitFor();
    await page.keyboard.press('Escape');
    assert.equal(await page.locator('[data-open]').count(), 0);
  });

  it('searches the language of a page that names it as de_DE', async () => {
    const page = await newPage();
    await page.goto(`${server.url}de.html`);
    await page.getByRole('searchbox').fill('Brennofen');
    await page.getByText('1 result').waitFor();
    assert.match(await page.locator('.search-results mark').textContent(), /^Brennofen/);
  });

  it('says so when the index cannot be loaded', async () => {
    const page = await newPage();
    await page.route('**/pagefind.js', (route) => route.abort());
    await page.goto(server.url);
    await page.getByRole('searchbox').fill('soda');
    await page.getByText('Search could not be loaded').waitFor();
  });
});
