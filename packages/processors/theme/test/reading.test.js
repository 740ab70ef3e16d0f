import assert from 'node:assert/strict';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { makeFolder, readFiles } from '@millrace/testing';
import { describeInBrowser } from '@millrace/testing/browser';
import { build } from '@millrace/testing/site';
import axe from 'axe-core';

const section = (name) => `## ${name}\n\n${'Clay is slow. '.repeat(300)}\n\n`;
const FILES = {
  'ssg.yaml':
    'site: { title: Kiln, languages: [en, ar], accent: "#c04000", logo: logo.svg, repository: https://github.com/a/b }',
  'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>',
  'custom.css': '@media (prefers-color-scheme: dark) { :root { --paper: rgb(1, 2, 3) } }',
  'index.md':
    '---\nhero: { name: Kiln, tagline: Hot, actions: [{ text: Start, link: guide/fire.md }] }\nfeatures: [{ title: Slow, details: Very }]\n---',
  'guide/fire.md': `# Firing\n\nPorcelain\n\n\`\`\`js\nfire(6)\n\`\`\`\n\n${['One', 'Two', 'Three'].map(section).join('')}`,
  'guide/fire.ar.md': '# الحرق\n\nPorcelain الخزف\n\n:::tip\nساخن\n:::',
  'guide/more/deep.md': '# Deep',
  ...Object.fromEntries(Array.from({ length: 35 }, (_, at) => [`guide/p${at}.md`, `# Page ${at}`])),
};
const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript', svg: 'image/svg+xml' };

let building;
function siteOnce() {
  const dir = building ? undefined : makeFolder(FILES);
  building ??= build({ dir, jobs: 1 }).then(({ errors, warnings }) => {
    assert.deepEqual([...errors, ...warnings], []);
    return readFiles(join(dir, 'public'), null);
  });
  return building;
}

describe("the theme's script and styles", () => {
  it('are each under 15 KB compressed', async () => {
    const site = await siteOnce();
    for (const name of ['theme.css', 'millrace-theme.js'])
      assert.ok(gzipSync(site[name]).length < 15_000, name);
  }).timeout(30_000);
});

describeInBrowser('a reader of the theme', (newPage) => {
  async function open(path, options = {}) {
    const site = await siteOnce();
    const page = await newPage({ viewport: { width: 1400, height: 700 }, ...options });
    await page.route('**', (route) => {
      const name = new URL(route.request().url()).pathname.replace(/\/$/, '/index.html').slice(1);
      return route.fulfill({
        status: site[name] ? 200 : 404,
        contentType: TYPES[name.replace(/.*\./, '')],
        body: site[name] ?? '',
      });
    });
    await page.goto(`http://localhost${path}`);
    return page;
  }
  const paperOf = (page) =>
    page.evaluate(() => getComputedStyle(document.documentElement).getPropertyValue('--paper'));

  it("chooses dark, which holds for the site's own rules too and before the next page is drawn", async () => {
    const page = await open('/guide/fire/');
    await page.getByLabel('Colour scheme').selectOption('dark');
    assert.equal(await paperOf(page), 'rgb(1, 2, 3)');
    await page.addInitScript(() => {
      const watcher = new MutationObserver(() => {
        if (document.body)
          window.first ??= getComputedStyle(document.documentElement).getPropertyValue('--paper');
      });
      watcher.observe(document, { childList: true, subtree: true });
    });
    await page.goto('http://localhost/');
    assert.equal(await page.evaluate(() => window.first), 'rgb(1, 2, 3)');
    await page.getByLabel('Colour scheme').selectOption('system');
    assert.notEqual(await paperOf(page), 'rgb(1, 2, 3)');
  });

  it('searches by keyboard alone, and finds only pages of their language', async () => {
    for (const [top, key] of [
      ['/', '/'],
      ['/ar/', 'Control+k'],
    ]) {
      const page = await open(top);
      await page.keyboard.press(key);
      await page.keyboard.type('porcelain');
      await page.waitForSelector('.search-results mark');
      assert.equal(await page.locator('.search-results li').count(), 1);
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await page.waitForURL(`http://localhost${top}guide/fire/`);
    }
  });

  it('keeps the header in view, and sees the section that is being read', async () => {
    const page = await open('/guide/fire/');
    await page.evaluate(() => document.getElementById('two').scrollIntoView({ behavior: 'instant' }));
    await page.waitForSelector('.rail a[aria-current][href="#two"]');
    assert.equal((await page.locator('.masthead').boundingBox()).y, 0);
    assert.equal(await page.locator('#two a').getAttribute('href'), '#two');
  });

  it('copies code', async () => {
    const page = await open('/guide/fire/', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('button', { name: 'Copy' }).click();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), 'fire(6)');
  });

  it('finds the sidebar as they left it', async () => {
    const page = await open('/guide/fire/');
    await page.locator('nav.section summary').click();
    const link = page.locator('nav.section').getByRole('link', { name: 'Page 30' });
    await link.scrollIntoViewIfNeeded();
    const top = await page.locator('nav.section').evaluate((nav) => nav.scrollTop);
    await link.click();
    await page.waitForURL('**/p30/');
    assert.equal(await link.getAttribute('aria-current'), 'page');
    assert.ok(top > 0);
    assert.deepEqual(
      await page.locator('nav.section').evaluate((nav) => [nav.scrollTop, nav.querySelector('details').open]),
      [top, true],
    );
  });

  it('goes from the hero to a page, its source, its neighbour and its translation, without script', async () => {
    const page = await open('/', { javaScriptEnabled: false });
    await page.getByRole('link', { name: 'Start' }).click();
    assert.match(
      await page.getByRole('link', { name: 'Edit this page' }).getAttribute('href'),
      /github.com\/a\/b\/.*guide\/fire.md$/,
    );
    assert.deepEqual(
      [
        await page.locator('.trail a').getAttribute('href'),
        await page.locator('.neighbours a').last().getAttribute('href'),
      ],
      ['/guide/', '/guide/more/'],
    );
    await page.getByRole('button', { name: 'Language' }).click();
    await page.getByRole('link', { name: 'العربية' }).click();
    const [sidebar, main] = await Promise.all(
      ['nav.section', 'main'].map((name) => page.locator(name).boundingBox()),
    );
    assert.deepEqual([page.url(), sidebar.x > main.x], ['http://localhost/ar/guide/fire/', true]);
  });

  it('prints the text alone', async () => {
    const page = await open('/guide/fire/');
    await page.emulateMedia({ media: 'print' });
    assert.equal(await page.locator('nav:not(.trail):visible, button:visible').count(), 0);
  });

  for (const [colorScheme, width] of [
    ['light', 1400],
    ['dark', 360],
  ]) {
    it(`meets nothing that axe finds, also from right to left: ${colorScheme}, ${width} pixels wide`, async () => {
      for (const path of ['/', '/ar/guide/fire/', '/ar/guide/p1/']) {
        const page = await open(path, { colorScheme, viewport: { width, height: 700 } });
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${path} ${id}: ${nodes[0].html}`),
          [],
        );
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth), path);
      }
    });
  }
});
