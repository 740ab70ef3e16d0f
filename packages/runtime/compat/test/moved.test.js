import assert from 'node:assert/strict';
import fs from 'node:fs';
import { makeFolder } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import { wordsOf } from '@millrace/testing/site';
import { built, errorsOf } from './sites.js';

const settings = (site, collections = '{}') => `site: { ${site} }
collisions: ${site.includes('movedFrom') ? 'warn' : 'error'}
pipelines:
  - input: content
    steps: [markdown, { collections: ${collections} }, template, copy]
`;
const moved = (files, collections) =>
  makeFolder({ 'ssg.yaml': settings('movedFrom: Oldgen', collections), ...files });

describe('a site that has moved from another generator', () => {
  const faulty = {
    'content/twice.md': '---\ntitle: One\ntags: [a]\ntitle: Two\n---\nText',
    'content/open.md': '---\ntitle: Open [\nlist: [a\n---\nBody',
    'content/secret.md': '---\nlist: [a\ndraft: true\n---\nSecret',
    'content/unclosed.md': '---\ndraft: true\n\nSecret',
  };

  it('has faulty front matter read key by key, and keeps its drafts private', async () => {
    const { files, warnings } = await built(moved(faulty));
    assert.match(files['twice/index.html'], /<title>Two/);
    assert.match(files['open/index.html'], /<title>Open \[[\s\S]*<p>Body/);
    assert.doesNotMatch(Object.values(files).join(), /Secret/);
    assert.match(wordsOf(warnings), /content\/open.md:3 This is not valid YAML.*Each key was read by itself/);
  });

  it('is alone in that', async () => {
    const errors = await errorsOf(makeFolder({ 'ssg.yaml': settings('title: A'), ...faulty }));
    assert.match(errors.join('\n'), /content\/open.md:3: This is not valid YAML/);
  });

  it('publishes one of two files with one address, and names the other', async () => {
    const { files, warnings } = await built(
      moved({
        'content/a.md': '---\npermalink: /x/\n---\nFirst',
        'content/b.md': '---\npermalink: /x/\naliases: [/c/]\n---\nSecond',
        'content/c.md': 'Third',
        'content/c': 'A file in the way',
      }),
    );
    assert.match(files['x/index.html'], /First/);
    assert.match(files['c/index.html'], /Third/);
    assert.match(wordsOf(warnings), /both become "x\/index.html", so content\/b.md is left out/);
    assert.match(wordsOf(warnings), /as a file and as a folder, so content\/c is left out/);
    assert.match(wordsOf(warnings), /The alias "\/c\/" is already the address/);
  });

  it('keeps files whose names differ only in letter case, with a warning', async function () {
    const dir = moved({ 'content/Pot.txt': 'Large', 'content/pot.txt': 'Small' });
    if (fs.readdirSync(`${dir}/content`).length === 1) this.skip();
    const { files, warnings } = await built(dir);
    assert.deepEqual([files['Pot.txt'], files['pot.txt']], ['Large', 'Small']);
    assert.match(wordsOf(warnings), /one file on Windows and macOS\. Rename/);
    fs.rmSync(`${dir}/content/Pot.txt`);
    assert.deepEqual(Object.keys((await built(dir)).files), ['pot.txt']);
  });

  it('redirects from a table, to sources, sections and other sites', async () => {
    const table = `{ redirects: { /a.html: new.md, /b/: "new.md#part", /c/: "https://example.org/", /d/: "javascript:x" } }`;
    const { files, warnings } = await built(moved({ 'content/new.md': '# New\n## Part' }, table));
    assert.match(files['a.html'], /url=\/new\/"/);
    assert.match(files['b/index.html'], /url=\/new\/#part"/);
    assert.match(files['c/index.html'], /url=https:\/\/example.org\/"/);
    assert.equal(files['d/index.html'], undefined);
    assert.match(wordsOf(warnings), /cannot lead to "javascript:x"/);
  });

  it('ends its build with each cause once', async () => {
    const page = '---\ndate: soon\n---\n';
    const { code, stderr } = await ssg(moved({ 'content/a.md': page, 'content/b.md': page }));
    assert.equal(code, 0);
    assert.match(
      stderr,
      /^What did not carry over from Oldgen:\n {2}- The date "soon".*\(content\/a.md:2:1 and 1 more\)\n {4}Write it as.*\n$/,
    );
  });
});

describe('ssg check --against', () => {
  const prose = 'clay glaze kiln wheel slip fire cone shelf bisque stoneware '.repeat(4);
  const oldPage = (body) =>
    `<nav><h2 id="menu">Menu</h2></nav><main>${body}</main><footer>${'licence '.repeat(40)}</footer>`;
  const site = (old) =>
    moved({
      'content/kiln.md': `# Kiln\n\n## Cooling\n\n${prose}`,
      'old/kiln/index.html': oldPage(`<h1 id="kiln">Kiln</h1><h2 id="cooling">Cooling</h2><p>${prose}</p>`),
      'old/theme/main.css': 'a{}',
      ...old,
    });

  it('passes when readers lose nothing', async () => {
    const { code, stdout, stderr } = await ssg(site({}), ['check', '--against', 'old']);
    assert.equal(code, 0, stderr);
    assert.match(stdout, /1 of 1 page addresses and 2 of 2 heading ids are kept\. 1 of its styles/);
  });

  it('fails with the lost addresses, heading ids and text', async () => {
    const dir = site({
      'old/kiln/index.html': oldPage(
        `<h2 id="cooling_1">Cooling</h2><a href="../data.json">${'lost '.repeat(30)}</a>`,
      ),
      'old/gone.html': oldPage('Gone'),
      'old/feed.json': '{"version":"https://jsonfeed.org/version/1.1"}',
      'old/data.json': '{}',
      'old/paper.pdf': '',
    });
    const { code, stderr } = await ssg(dir, ['check', '--against', 'old']);
    assert.equal(code, 1);
    const lost = [...stderr.matchAll(/nothing is published at (\S+)\. /g)].map(([, url]) => url);
    assert.deepEqual(lost, ['/data.json', '/feed.json', '/gone.html', '/paper.pdf']);
    assert.match(stderr, /content\/kiln.md: error: Lost heading ids on \/kiln\/: #cooling_1\./);
    assert.match(stderr, /The text of \/kiln\/ differs: 97% of the old words are missing/);
  });

  it('refuses a folder with no site', async () => {
    const { code, stderr } = await ssg(site({}), ['check', '--against', 'olde']);
    assert.equal(code, 1);
    assert.match(stderr, /There is no built site in "olde"/);
  });
});
