import assert from 'node:assert/strict';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import { describeInBrowser } from '@millrace/testing/browser';
import { build } from '@millrace/testing/site';
import axe from 'axe-core';
import sharp from 'sharp';

const STEPS = [
  'markdown',
  { collections: { auto: true, folders: true } },
  'theme',
  { template: { theme: '@millrace/theme' } },
  'copy',
];

function siteOf(content, site = {}, others = {}) {
  const pipelineFile = { site: { title: 'Kiln', ...site }, pipelines: [{ input: 'content', steps: STEPS }] };
  const folder = makeFolder({ 'ssg.json': JSON.stringify(pipelineFile), ...others });
  writeFiles(path.join(folder, 'content'), content);
  return folder;
}

async function publish(dir) {
  const result = await build({ dir, jobs: 1 });
  assert.deepEqual([...result.errors, ...result.warnings], []);
  return readFiles(path.join(dir, 'public'));
}

/** The addresses in one of a page's `<nav>` elements. */
function linksIn(html, name) {
  const nav = new RegExp(`<nav class="${name}"[\\s\\S]*?</nav>`).exec(html)?.[0] ?? '';
  return [...nav.matchAll(/href="([^"]*)"/g)].map((match) => match[1]);
}

const manyPages = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`p${index}.md`, `# Page ${index}\n\nText.`]),
  );

describe('the theme', () => {
  const manual = {
    'index.md': '# Kiln\n\nWelcome.',
    'guide/index.md': '# Guide\n\nRead on.',
    'guide/wedging.md': '---\nweight: 1\n---\n# Wedging',
    'guide/firing/bisque.md': '# Bisque',
    'guide/glazing.md': '# Glazing',
    'guide/secret.md': '---\nnavigation: false\n---\n# Secret',
    'reference/cones.md': '# Cones',
  };

  it('makes navigation from the folders, opened along the way to the page', async () => {
    const site = await publish(siteOf(manual));
    const page = site['guide/firing/bisque/index.html'];
    assert.deepEqual(linksIn(page, 'menu'), ['/guide/', '/reference/']);
    assert.deepEqual(linksIn(page, 'section'), [
      '/guide/',
      '/guide/wedging/',
      '/guide/firing/',
      '/guide/firing/bisque/',
      '/guide/glazing/',
    ]);
    assert.deepEqual(
      [site['guide/index.html'], page].map((html) => /<details open/.test(html)),
      [false, true],
    );
    assert.deepEqual(linksIn(page, 'neighbours'), ['/guide/firing/', '/guide/glazing/']);
    assert.match(page, /aria-current="page">Bisque/);
  });

  it('follows the order of a home page that lists the others', async () => {
    const pages = { ...manyPages(3), 'index.md': '[2](p2.md) [0](p0.md)' };
    assert.deepEqual(linksIn((await publish(siteOf(pages)))['index.html'], 'menu'), ['/p2/', '/p0/', '/p1/']);
  });

  it('leads to posts that no list on the way shows', async () => {
    const site = await publish(siteOf({ ...manual, '2031-03-01-news.md': '# News' }));
    assert.ok(linksIn(site['index.html'], 'menu').includes('/2031/'));
  });

  it('takes the navigation from site.navigation', async () => {
    const url = 'https://example.org/shop/';
    const flat = ['reference/cones.md', { title: 'Elsewhere', url: 'https://example.com/' }, '/guide/'];
    const home = (await publish(siteOf(manual, { url, navigation: flat })))['index.html'];
    assert.deepEqual(linksIn(home, 'menu'), [
      '/shop/reference/cones/',
      'https://example.com/',
      '/shop/guide/',
    ]);
    const nested = [{ title: 'Start', children: ['guide/glazing.md', 'reference/cones.md'] }];
    const page = (await publish(siteOf(manual, { navigation: nested })))['guide/glazing/index.html'];
    assert.deepEqual(linksIn(page, 'neighbours'), ['/reference/cones/']);
    const { errors } = await build({ dir: siteOf(manual, { navigation: [{ href: '/' }] }), jobs: 1 });
    assert.match(errors[0].message, /site.navigation has an entry with "href"/);
  });

  it('keeps pages the same size as the site grows', async () => {
    const small = await publish(siteOf(manyPages(50)));
    const large = await publish(siteOf(manyPages(150)));
    assert.equal(large['p25/index.html'], small['p25/index.html']);
    assert.equal(linksIn(large['p25/index.html'], 'section').length, 23);
  });

  it("renders no other page again when one page's text changes", async () => {
    const dir = siteOf(manual);
    await publish(dir);
    writeFiles(dir, { 'content/guide/glazing.md': '# Glazing\n\nDip it.\n\n## Drying' });
    const { steps } = await build({ dir, jobs: 1 });
    assert.equal(steps.find(({ step }) => step === 'template').ran, 1);
  });

  it('shows a title once, as text, wherever it was written', async () => {
    const site = await publish(
      siteOf({
        'index.md': '# Kiln\n\nWelcome.',
        'a.md': '# Salt glaze\n\nText.',
        'b.md': '---\ntitle: Salt glaze\n---\n# Salt Glaze\n\nText.',
        'c.md': '---\ntitle: Salt glaze\n---\nText.',
        'd.md': 'Text.\n\n## Salt glaze',
        'e.md': '---\ntitle: Ash & <b>"x"\n---\n',
      }),
    );
    for (const name of 'abcd') {
      const main = /<main[\s\S]*<\/main>/.exec(site[`${name}/index.html`])[0];
      assert.equal(main.match(/salt glaze/gi).length, 1, name);
    }
    assert.equal(site['index.html'].split('<body')[1].match(/Kiln/g).length, 1);
    assert.match(site['a/index.html'], /<h1 id="salt-glaze">/);
    assert.doesNotMatch(site['e/index.html'], /<b>/);
  });

  it('has no search box on a site without search, and yields to its 404 page', async () => {
    const site = await publish(siteOf({ ...manual, '404.md': '# Lost' }));
    assert.doesNotMatch(site['index.html'], /pagefind\/|<form/);
    assert.match(site['404.html'], /<h1[^>]*>Lost/);
  });

  it("gives a second pipeline's pages the whole site's styles, icon and menu", async () => {
    const pipelines = [
      { input: 'content', steps: STEPS },
      { input: 'work', output: 'work', steps: STEPS },
    ];
    const site = await publish(
      makeFolder({
        'ssg.json': JSON.stringify({ site: { navigation: ['/work/'] }, pipelines }),
        'content/index.md': '# Kiln',
        'content/custom.css': '',
        'content/favicon.svg': '<svg/>',
        'work/jug.md': '# Jug',
      }),
    );
    assert.match(site['work/jug/index.html'], /href="\/favicon.svg"[\s\S]*href="\/custom.css"/);
    assert.match(site['work/jug/index.html'], /href="\/work\/" aria-current="true"/);
    assert.ok(site['404.html'] && !site['work/404.html']);
  });

  it('lets a site replace one partial or layout and keep the rest', async () => {
    const content = { 'a.md': '---\nlayout: post\n---\n# A' };
    const withHead = await publish(
      siteOf(content, {}, { 'layouts/partials/head.liquid': '<title>Mine</title>' }),
    );
    assert.match(
      withHead['a/index.html'],
      /<head>\s*<title>Mine<\/title><script[^<]*<\/script>\s*<\/head>[\s\S]*class="masthead"/,
    );
    const withDefault = await publish(
      siteOf(content, {}, { 'layouts/default.liquid': 'Mine: {{ content }}' }),
    );
    assert.equal(withDefault['a/index.html'].trim(), 'Mine: <h1 id="a">A</h1>');
  });
});

const EVERY_ELEMENT = `# Everything

Porcelain[^1] with \`code\`, <kbd>Ctrl</kbd> and a [link](other.md).

${['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> See [this](other.md).`).join('\n\n')}

## Tasks

- [x] Wedge
- [ ] Throw

## Code

\`\`\`jsx
const fire = (cone = 6) => <Kiln heat={new Heat('${'very '.repeat(30)}hot')} />; // slowly
\`\`\`

### Table

| Cone | ${'Temperature'.repeat(8)} |
| --- | --: |
| 6 | 1222 |

> Quoted.

[^1]: A white clay.
`;

describeInBrowser('the theme in a browser', (newPage) => {
  const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
  let server;
  let home;

  before(async () => {
    const posts = Array.from({ length: 21 }, (_, day) => [
      `news/2031-03-${day + 1}-firing-${day}.md`,
      `---\ntitle: Firing ${day}\ntags: [clay]\nauthor: Sam\n---\nAll went well.`,
    ]);
    const create = { width: 60, height: 40, channels: 3, background: '#a63' };
    const dir = makeFolder({
      ...Object.fromEntries(posts),
      'ssg.yaml': 'site: { title: Kiln, description: Notes on firing, url: https://example.org/shop/ }',
      'guide/everything.md': EVERY_ELEMENT,
      'guide/other.md': '# Other',
      'trip/index.md': '---\ntitle: Trip\nlayout: gallery\n---',
      'trip/shore.jpg': await sharp({ create }).jpeg().toBuffer(),
    });
    await publish(dir);
    server = http.createServer((request, response) => {
      const name = request.url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
      const file = path.join(dir, 'public', name.slice('/shop'.length));
      if (!name.startsWith('/shop/') || !fs.existsSync(file)) return response.writeHead(404).end();
      response.writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' });
      response.end(fs.readFileSync(file));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    home = `http://127.0.0.1:${server.address().port}/shop/`;
  });
  after(() => server?.close());

  async function violationsOn(page) {
    await page.evaluate(axe.source);
    const violations = await page.evaluate(
      async () => (await window.axe.run({ resultTypes: ['violations'] })).violations,
    );
    return violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html}`);
  }

  it('finds a page under a sub-path, and asks no other site for anything', async () => {
    const page = await newPage();
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(home);
    await page.getByRole('button', { name: 'Search' }).first().click();
    await page.getByRole('searchbox').fill('porcelain');
    await page.locator('.search-results').getByRole('link', { name: 'Everything' }).click();
    await page.waitForURL(`${home}guide/everything/`);
    assert.deepEqual(
      requests.filter((url) => !url.startsWith(home) && !url.endsWith('/favicon.ico')),
      [],
    );
  });

  it('opens the section navigation on a phone, without scripts', async () => {
    const page = await newPage({ viewport: { width: 360, height: 700 }, javaScriptEnabled: false });
    await page.goto(`${home}guide/everything/`);
    const link = page.locator('nav.section').getByText('Other');
    assert.equal(await link.isVisible(), false);
    await page.getByRole('button', { name: 'Contents' }).click();
    assert.equal(await link.isVisible(), true);
  });

  for (const colorScheme of ['light', 'dark']) {
    for (const width of [360, 1300]) {
      it(`has no axe violations and no sideways scrolling: ${colorScheme}, ${width} pixels wide`, async () => {
        const page = await newPage({ colorScheme, viewport: { width, height: 800 } });
        const faults = [];
        for (const name of ['', 'guide/everything/', 'news/firing-1/', 'tags/', 'trip/', '404.html']) {
          await page.goto(home + name);
          faults.push(...(await violationsOn(page)));
          if (await page.evaluate(() => document.documentElement.scrollWidth > window.innerWidth)) {
            faults.push(`${name} scrolls sideways`);
          }
        }
        await page.getByRole('button', { name: 'Search' }).first().click();
        await page.getByRole('searchbox').fill('well');
        await page.waitForSelector('.search-results mark');
        assert.deepEqual([...faults, ...(await violationsOn(page))], []);
      });
    }
  }
});
