import sharp from 'sharp';

/** A site that uses every processor, as plain values; `filesOf` writes it out. */
export function firstModel(photos) {
  const post = (title, day, tags, body) => ({ title, date: `2031-03-0${day}`, tags, body, draft: false });
  return {
    photos,
    posts: {
      'kiln.md': post('Kiln', 1, ['clay'], 1),
      'glaze.md': post('Glaze', 2, ['clay', 'Colour'], 2),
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
  'data/extra.yaml': (n) => `value: ${n}`,
  'styles/_theme.scss': (n) => `a { margin: ${n}px }`,
};

/** Files that are always there, in some version. */
export const VERSIONED_FILES = {
  'layouts/default.html': (n) => `<!doctype html><title>{{ page.title }} ${n} {{ site.title }}</title>
<link rel="stylesheet" href="/site.css">{% render 'footer' %}{{ mood }} {{ words }} {{ data.extra.value }}
{{ content }}{% for p in list.pages %}<a href="{{ p.url }}">{{ p.title }}</a>{{ p.summary }}{% endfor %}
<a href="{{ page.previous.url }}">{{ page.next.title }}</a>{% for p in page.backlinks %}{{ p.title }}{% endfor %}`,
  'layouts/partials/footer.html': (n) => `<footer>${n} {{ data.menu.first }}</footer>`,
  'layouts/card.tsx': (n) => `import { label } from './label.ts';
export default ({ page, content, pages }) => <main title="${n}">{label(page.title)}{content}{pages.map((p) => p.title)}</main>;`,
  'layouts/label.ts': (n) => `export const label = (text: string) => text + ${n};`,
  'steps/words.ts': (n) => `import { changeData } from '@millrace/script';
import { bonus } from './bonus.ts';
export default changeData((_data, page) => ({ words: page.title.length + bonus + ${n} }));`,
  'steps/bonus.ts': (n) => `export const bonus = ${n};`,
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
  'data/loader.ts': (n) => `export default async () => ${n};`,
  'styles/site.scss': (n) =>
    `@use 'colours'; @use 'theme'; body { color: colours.$ink; order: ${n}; background: url(/pot.jpg) }`,
  'styles/_colours.scss': (n) => `$ink: #00${n};`,
  'styles/theme/_index.scss': (n) => `a { padding: ${n}px }`,
  'styles/one.js': (n) => `console.log(${n});`,
};

function pipelineFile({ title, url, paginate, width, urls, mark }) {
  return JSON.stringify({
    site: { title, url, author: 'Kiln & Co' },
    pipelines: [
      {
        input: 'content',
        schema: { mood: 'string?' },
        steps: [
          { markdown: { urls, wikiLinks: true } },
          './steps/words.ts',
          { exec: { metapage: [process.execPath, 'programs/meta.cjs'] } },
          './steps/people.ts',
          { markdown: { urls } },
          { collections: { paginate } },
          'template',
          { feed: { formats: ['atom', 'json'], limit: 3, taxonomies: ['tags'] } },
          { resize: { width, widths: [30] } },
          { './steps/stamp.cjs': { include: '*.txt' } },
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

export function filesOf({ posts, pictures, photos, optional, versions, options }) {
  const files = { 'ssg.json': pipelineFile(options) };
  for (const [name, { body, ...matter }] of Object.entries(posts)) {
    const lines = Object.entries(matter).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
    files[`content/${name}`] = `---\n${lines.join('\n')}\n---\n${BODIES[body]}\n`;
  }
  for (const [name, index] of Object.entries(pictures)) files[name] = photos[index];
  for (const [name, text] of Object.entries(VERSIONED_FILES)) files[name] = text(versions[name] ?? 0);
  for (const [name, version] of Object.entries(optional)) files[name] = OPTIONAL_FILES[name](version);
  return files;
}
