import sharp from 'sharp';

/** Before and after the dates of some posts, and in two years. */
export const TIMES = [
  '2031-03-03T12:00Z',
  '2031-03-03T13:00Z',
  '2031-03-04T00:00Z',
  '2031-03-02T20:00Z',
  '2033-01-01T12:00Z',
];

/**
 * A site as plain values; `filesOf` writes it out. The `whole` kind uses every processor. The `recordable` kind
 * lacks those that run every time, and the `large` kind has the pages that some shortcuts wait for.
 */
export function firstModel(photos, kind) {
  const post = (title, day, tags, body) => ({ title, date: `2031-03-0${day}`, tags, body, draft: false });
  return {
    photos,
    kind,
    outside: { variables: { MOOD: 'calm', GLAZE: 'ash', TZ: 'UTC' }, time: TIMES[0] },
    posts: {
      'kiln.md': post('Kiln', 1, ['clay'], 1),
      'glaze.md': { ...post('Glaze', 2, ['clay', 'Colour'], 2), layout: 'card' },
      'notes/ash.md': post('Ash', 3, ['colour'], 3),
      'notes/salt/index.md': post('Salt', 4, [], 4),
    },
    pictures: { 'content/pot.jpg': 0, 'photos/field.jpg': 1 },
    optional: {},
    versions: {},
    options: {
      title: 'Notes',
      url: 'https://example.org/',
      paginate: 2,
      width: 60,
      urls: 'directory',
      mark: 'A',
      future: false,
    },
    drafts: false,
  };
}

export function makePhotos() {
  const photo = (background) =>
    sharp({ create: { width: 400, height: 300, channels: 3, background } })
      .jpeg()
      .toBuffer();
  return Promise.all(['#a63', '#36a', '#6a3'].map(photo));
}

const BODIES = [
  'Plain words.',
  'See [glaze](/glaze.md#part) and [[Ash]].\n\n## Part\n\nMore.',
  '![A pot](/pot.jpg)\n\n## Part\n\n```js\nconst a = 1;\n```',
  'Lead.\n\n<!--more-->\n\nSee [the kiln](../kiln.md) and [nothing](gone.md).',
  '# Heading\n\n![Field](/photos/field.jpg) [sheet](/sheet.txt) [[Salt]]',
  'Plain wordz.',
];
export const BODY_COUNT = BODIES.length;

/** Files that may be there or not, each of which changes what others look for. */
export const OPTIONAL_FILES = {
  'content/index.md': (n) => `# Home ${n}`,
  'content/README.md': (n) => `# Read me ${n}`,
  'content/kiln.json': (n) => `{ "mood": "sidecar ${n}" }`,
  'content/notes/_layout.html': (n) =>
    `<main id="n${n}">{{ content }}{% for p in page.siblings %}{{ p.title }}{% endfor %}</main>`,
  'content/sheet.txt': (n) => `sheet ${n}`,
  'content/all.liquid': (n) => `${n}{% for p in pages %}{{ p.summary }}{{ p.mood }}{% endfor %}`,
  'content/gallery.liquid': (n) =>
    `${n}{% assign all = 'photos' | photos %}{% for p in all %}{{ p.srcset }}{% endfor %}`,
  'notes/motto.txt': (n) => `motto ${n}`,
  'data/extra.yaml': (n) => `value: ${n}`,
  'styles/_theme.scss': (n) => `a { margin: ${n}px }`,
};

/** Files that are always there, in some version. */
export const VERSIONED_FILES = {
  'layouts/default.html': (n) => `<!doctype html><title>{{ page.title }} ${n} {{ site.title }}</title>
<link rel="stylesheet" href="/site.css">{% render 'footer' %}{{ mood }} {{ words }} {{ data.extra.value }}
{{ content }}{% for p in list.pages %}<a href="{{ p.url }}">{{ p.title }}</a>{{ p.summary }}{% endfor %}
<a href="{{ page.previous.url }}">{{ page.next.title }}</a>{% for p in page.backlinks %}{{ p.title }}{% endfor %}`,
  'layouts/partials/footer.html': (n) =>
    `<footer>${n} {{ data.menu.first }} {{ data.kept }} {{ 'now' | date: '%Y' }}</footer>`,
  'layouts/card.tsx': (n) => `import { label } from './label.ts';
export default ({ page, content, pages }) => <main title="${n}">{label(page.title)}{new Date().getFullYear()}{new Date(0).getHours()}{content}{pages.map((p) => p.title)}</main>;`,
  'layouts/label.ts': (n) => `import fs from 'node:fs';
const { env } = process;
const file = new URL('../notes/motto.txt', import.meta.url);
let motto;
export const label = (text: string) =>
  text + ${n} + env.MOOD + (motto ??= fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');`,
  'steps/words.ts': (n) => `import { changeData } from '@millrace/script';
import { bonus } from './bonus.ts';
export default changeData((_data, page) => ({ words: page.title.length + bonus + ${n} }));`,
  'steps/bonus.ts': (n) => `import glaze from 'glaze'; export const bonus = glaze + ${n};`,
  'steps/people.ts': (n) => `import { generate } from '@millrace/script';
export default generate(({ data, pages }) => [
  { path: 'count.txt', contents: pages.length + ' ${n}' },
  { path: 'menu/' + data.menu.first + '/index.html', html: '<p><a href="/kiln.md">Kiln</a></p>', data: { title: 'Menu' } },
]);`,
  'steps/stamp.cjs': (n) => `const { Transform } = require('node:stream');
module.exports = () => new Transform({ objectMode: true, transform(file, _encoding, done) {
  file.contents = Buffer.concat([file.contents, Buffer.from(' ${n}')]); done(null, file);
} });`,
  'programs/meta.cjs': (n) => `const pages = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
console.log(JSON.stringify({ 'output-name': 'meta', title: 'Meta ${n}', body: pages.map((p) => p.title).join(' ') }));`,
  'data/menu.yaml': (n) => `first: item${n}`,
  'data/kept.ts': (n) => `export const cache = '1h'; export default () => ({ ...process.env }).GLAZE + ${n};`,
  'data/loader.ts': (n) => `export default async () => ${n};`,
  'styles/site.scss': (n) =>
    `@use 'colours'; @use 'theme'; body { color: colours.$ink; order: ${n}; background: url(/pot.jpg) }`,
  'styles/_colours.scss': (n) => `$ink: #00${n};`,
  'styles/theme/_index.scss': (n) => `a { padding: ${n}px }`,
  'styles/one.js': (n) => `console.log(${n});`,
};

const INSTALLED = {
  'node_modules/glaze/package.json': '{ "name": "glaze", "version": "1.0.0" }',
  'node_modules/glaze/index.js': 'module.exports = process.env.GLAZE;',
};

/** Enough pages for a field to be read as a column, and a step that is worth a thread. */
const BULK = {
  ...Object.fromEntries(Array.from({ length: 270 }, (_item, n) => [`content/bulk/${n}.md`, `# Page ${n}`])),
  'content/bulk/_layout.html': '{{ content }}{{ words }}{{ mood }}',
  'content/titles.liquid': '{% for p in pages %}{{ p.title }}{{ p.content | size }}{% endfor %}',
  'steps/costly.ts': `import { defineProcessor } from '@millrace/core';
export default defineProcessor({ name: 'costly', include: ['*.html'], costly: true, file(file) {
  file.data.mood = process.env.MOOD;
} });`,
};

function pipelineFile({ title, url, paginate, width, urls, mark, future }, kind) {
  const site = { title, url, future, author: 'Kiln & Co' };
  const ifWhole = (step) => (kind === 'whole' ? [step] : []);
  if (kind === 'large') {
    const steps = [{ markdown: { urls } }, './steps/words.ts', './steps/costly.ts', 'template', 'copy'];
    return JSON.stringify({ site, pipelines: [{ input: 'content', steps }] });
  }
  return JSON.stringify({
    site,
    pipelines: [
      {
        input: 'content',
        schema: { mood: 'string?' },
        steps: [
          { markdown: { urls, wikiLinks: true } },
          './steps/words.ts',
          ...ifWhole({ exec: { metapage: [process.execPath, 'programs/meta.cjs'] } }),
          './steps/people.ts',
          { markdown: { urls } },
          { collections: { paginate } },
          'template',
          { feed: { formats: ['atom', 'json'], limit: 3, taxonomies: ['tags'] } },
          { resize: { width, widths: [30] } },
          ...ifWhole({ './steps/stamp.cjs': { include: '*.txt' } }),
          'copy',
        ],
      },
      {
        input: 'photos',
        output: 'photos',
        steps: [{ resize: { width: width * 5 } }, 'exif', { watermark: { text: mark } }],
      },
      { input: 'styles', steps: ['styles', 'minify', { merge: { into: 'all.js' } }] },
    ],
    finish: ['fingerprint', 'sitemap', 'search', 'links'],
  });
}

export function filesOf({ posts, pictures, photos, optional, versions, options, kind }) {
  const files = { 'ssg.json': pipelineFile(options, kind), ...INSTALLED, ...(kind === 'large' && BULK) };
  for (const [name, { body, ...matter }] of Object.entries(posts)) {
    const lines = Object.entries(matter).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
    files[`content/${name}`] = `---\n${lines.join('\n')}\n---\n${BODIES[body]}\n`;
  }
  for (const [name, index] of Object.entries(pictures)) files[name] = photos[index];
  for (const [name, text] of Object.entries(VERSIONED_FILES)) files[name] = text(versions[name] ?? 0);
  for (const [name, version] of Object.entries(optional)) files[name] = OPTIONAL_FILES[name](version);
  return files;
}
