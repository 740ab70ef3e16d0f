import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { packages } from './support/processors.js';
import { codeBlocks, content, makeProject, photo, published, runGulp } from './support/sites.js';

const project = {
  ...content,
  'data/studio.yaml': 'name: Riverside\n',
  'layouts/default.html':
    '<html lang="en"><title>{{ site.title }}</title>{{ data.studio.name }}<main>{{ content }}</main></html>',
  'photos/pot.jpg': photo,
  'styles/a.css': 'a {\n  top: 0px;\n}\n',
  'styles/b.scss': '$gap: 2px;\nb { i { left: $gap * 2; } }\n',
};

const pixelsOf = (bytes) => sharp(bytes).raw().toBuffer();
const has =
  (name, pattern) =>
  ({ output }) =>
    assert.match(output[name] ?? `no ${name}`, pattern);

/** What each example must show, and the files that it needs beyond the project above. */
const EXPECTED = {
  albums: {
    check: ({ output }) =>
      assert.deepEqual(Object.keys(output).sort(), ['index.html', 'pot-480w.jpg', 'pot.jpg']),
  },
  video: {
    files: { 'photos/a.webm': Buffer.from('\x1a\x45\xdf\xa3 +48.8584+002.2945/', 'latin1') },
    check: ({ output }) => assert.doesNotMatch(output['a.webm'], /48/),
  },
  cards: {
    check: async ({ bytes }) => assert.equal((await sharp(bytes['cards/kiln.png']).metadata()).width, 1200),
  },
  'git-dates': { check: ({ printed }) => assert.match(printed, /no dates from git/) },
  'llms-txt': { check: has('llms.txt', /\[Kiln\]\(\/kiln\/index.md\)/) },
  redirects: {
    files: { 'content/a.md': '---\naliases: [/old/]\n---' },
    check: has('_redirects', /old\/ \S*\/a\/ 301/),
  },
  translations: { files: { 'content/four.fr.md': 'Le four' }, check: has('four/index.html', /Le four/) },
  collections: { check: has('tags/clay/index.html', /<main>/) },
  compat: {
    files: { 'content/a.md': '---\ntitle: Pots: a list\n---\n{{title}} by {{author}}' },
    check: has('a.html', /Pots: a list by Sam Example/),
  },
  copy: { check: ({ bytes }) => assert.deepEqual(bytes['pot.jpg'], photo) },
  data: { check: has('kiln/index.html', /Riverside/) },
  diagrams: {
    files: { 'content/a.md': '<pre class="mermaid">graph LR\nClay --> Pot</pre>' },
    check: has('a/index.html', /<svg .*>Clay</),
  },
  exec: { check: has('kiln/index.html', /Hot &copy;/) },
  exif: {
    check: async ({ bytes }) => {
      assert.ok((await sharp(bytes['pot.jpg']).metadata()).exif.includes('Sam Example'));
      assert.ok((await pixelsOf(bytes['pot.jpg'])).equals(await pixelsOf(photo)));
    },
  },
  feed: { check: ({ output }) => assert.equal(JSON.parse(output['feed.json']).items[0].title, 'Kiln') },
  fingerprint: {
    files: { 'content/page.html': '<link rel="stylesheet" href="site.css">' },
    check: ({ output }) => {
      const [name] = output['page.html'].match(/site[.-]\w+\.css/);
      assert.equal(output[name], content['content/site.css']);
    },
  },
  links: {
    files: { 'content/a.md': '[known](/api/) [lost](/nowhere/)' },
    check: ({ printed }) => {
      assert.match(printed, /content\/a\.md:1.*\/nowhere\//);
      assert.doesNotMatch(printed, /\/api\//);
    },
  },
  markdown: { check: has('2031/kiln/index.html', /<h1 id="kiln">Kiln<\/h1>/) },
  math: {
    files: { 'content/a.md': '<div class="math-display">x \\in \\R</div>' },
    check: has('a/index.html', /<math .*ℝ/),
  },
  minify: { check: has('site.css', /Field Notes, CC BY 4\.0.*a\{top:0px\}/s) },
  resize: {
    check: async ({ bytes }) => {
      const found = await Promise.all(Object.values(bytes).map((each) => sharp(each).metadata()));
      const kinds = found.map(({ format, width }) => `${format} ${width}`).sort();
      assert.deepEqual(kinds, ['jpeg 800', 'jpeg 900', 'webp 800', 'webp 900']);
    },
  },
  schema: {
    files: { 'content/z.md': '---\nmood: cross\n---\n' },
    code: 1,
    check: ({ printed }) => assert.match(printed, /content\/z\.md:2:.*calm/),
  },
  script: { check: has('pages.json', /"title":"Kiln","sections":1/) },
  search: { check: has('pagefind/pagefind-entry.json', /"page_count":2/) },
  sitemap: { check: has('sitemap.xml', /<loc>https:\/\/example\.org\/kiln\/<\/loc>/) },
  styles: { check: has('b.css', /b i\s*\{\s*left: ?4px.*sourceMappingURL=b\.css\.map/s) },
  template: { check: has('kiln/index.html', /<title>Field Notes<\/title><main><h1/) },
  theme: {
    files: { 'layouts/default.html': null },
    check: ({ output }) => {
      assert.match(output['kiln/index.html'], /<title>Kiln.*Field Notes<\/title>/);
      const [, stylesheet] = output['404.html'].match(/rel="stylesheet" href="\/([^"?]+)/);
      assert.match(output[stylesheet], /prefers-color-scheme|light-dark/);
    },
  },
  watermark: {
    check: async ({ bytes }) => {
      const [marked, plain] = await Promise.all([bytes['pot.jpg'], photo].map(pixelsOf));
      assert.equal(marked.length, plain.length);
      assert.ok(marked.some((value, index) => Math.abs(value - plain[index]) > 50));
    },
  },
};

describe("the first example in a processor's README", () => {
  for (const { name, folder, processors } of packages) {
    if (processors.length === 0 && !EXPECTED[name]) continue;
    it(`runs as a gulpfile: ${name}`, async () => {
      const readme = path.join(folder, 'README.md');
      assert.ok(fs.existsSync(readme), `${name} has no README.md`);
      assert.ok(EXPECTED[name], `Say in EXPECTED what the example of ${name} writes.`);
      const { files, code = 0, check } = EXPECTED[name];
      const site = makeProject({ ...project, ...files, 'gulpfile.mjs': codeBlocks(readme, 'js')[0] });
      const result = await runGulp(site);
      assert.equal(result.code, code, result.printed);
      await check({ ...result, bytes: published(site, null) });
    });
  }
});
