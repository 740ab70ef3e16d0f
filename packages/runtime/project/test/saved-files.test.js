import assert from 'node:assert/strict';
import path from 'node:path';
import { makeFolder, writeFiles } from '@millrace/testing';
import { build, built, outputOf, project, refused, wordsOf } from '@millrace/testing/site';

const SITE = {
  'ssg.yaml': `site:
  title: Café
  url: https://example.org/notes/
output: out/site
pipelines:
  - input: content/pages
    output: my/pages
    exclude: [old/*.md, unused]
    steps:
      - markdown: { urls: file }
      - template:
          layouts: theme/layouts
          prepend: [theme/head.html]
      - copy
`,
  'content/pages/a.md':
    '---\ntitle: Thé\ndate: 2031-03-14\ntags:\n  - clay\n---\nCrème\n\n```\none\ntwo\n```\n',
  'content/pages/b.md': 'Body\n',
  'content/pages/b.json': '{\n  "title": "Bébé"\n}\n',
  'content/pages/old/c.md': 'Old\n',
  'theme/layouts/default.html':
    'é {{ site.title }} {{ title }} {{ page.url }} {{ page.tags }} {{ page.date | date: "iso" }}\n{{ content }}\n',
  'theme/head.html': '<header>\nà {{ title }}</header>\n',
};
const FILES = [
  'ssg.yaml',
  'content/pages/a.md',
  'content/pages/b.json',
  'theme/layouts/default.html',
  'theme/head.html',
];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const edited = (name, edit) => makeFolder({ ...SITE, [name]: edit(SITE[name]) });

describe('files as people save them', () => {
  let expected;
  before(async () => {
    expected = await built(makeFolder(SITE));
    assert.deepEqual(Object.keys(expected), ['my/pages/a.html', 'my/pages/b.html']);
    assert.match(
      expected['my/pages/a.html'],
      /é Café Thé \/notes\/my\/pages\/a.html clay 2031-03-14.*à Thé.*Crème/s,
    );
    assert.match(expected['my/pages/b.html'], /Bébé/);
  });

  for (const [kind, save] of Object.entries({
    'a byte-order mark': (text) => `\uFEFF${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'UTF-16': (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    'big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  })) {
    it(`reads every kind of file with ${kind}`, async () => {
      const saved = Object.fromEntries(FILES.map((name) => [name, save(SITE[name])]));
      assert.deepEqual(await built(makeFolder({ ...SITE, ...saved }), { strict: true }), expected);
    });
  }

  for (const name of FILES) {
    it(`reads ${name} in Windows-1252, with a warning`, async () => {
      const dir = edited(name, (text) => Buffer.from(text, 'latin1'));
      assert.match(wordsOf((await build({ dir })).warnings), new RegExp(`^${name}:\\d+ .*Windows-1252`));
      assert.deepEqual(outputOf(dir, 'out/site'), expected);
    });
  }

  for (const [kind, name, edit] of [
    ['no-break spaces for all spaces', 'ssg.yaml', (text) => text.replaceAll(' ', '\u00A0')],
    ['no-break spaces for all spaces', 'content/pages/a.md', (text) => text.replaceAll(' ', '\u00A0')],
    ['trailing spaces', 'ssg.yaml', (text) => text.replaceAll('\n', ' \t\n')],
    ['Windows separators', 'ssg.yaml', (text) => text.replace(/(?<!url:.*)\//g, '\\')],
    ['settings in capitals', 'ssg.yaml', (text) => text.replace('title', 'Title').replace('url:', 'URL:')],
    [
      'keys in capitals',
      'content/pages/a.md',
      (text) => text.replace('date', 'Date').replace('tags', 'TAGS'),
    ],
    ['a date in words', 'content/pages/a.md', (text) => text.replace('2031-03-14', '14 March 2031')],
    ['a comment and a trailing comma', 'content/pages/b.json', () => '// b\n{ "title": "Bébé", }'],
  ]) {
    it(`reads ${name} with ${kind}`, async () => {
      assert.deepEqual(await built(edited(name, edit), { strict: true }), expected);
    });
  }

  it('keeps no-break spaces that are part of a value, and a draft that has one unpublished', async () => {
    const dir = edited('theme/layouts/default.html', () => '{{ title }}|{{ verse }}');
    writeFiles(dir, {
      'content/pages/a.md': '---\ntitle:\u00A0Oui\u00A0!\nverse: |\n  a:\u00A0b\n  \u00A0c\n---\n',
      'content/pages/b.md': '---\ndraft:\u00A0true\n---\n',
    });
    assert.deepEqual(await built(dir), { 'my/pages/a.html': 'Oui\u00A0!|a:\u00A0b\n\u00A0c\n' });
  });

  it('does not publish an empty sidecar', async () => {
    assert.deepEqual(Object.keys(await built(project({ 'content/a.md': 'A', 'content/a.json': '' }))), [
      'a/index.html',
    ]);
  });

  it('names tabs in the pipeline file as the cause', async () => {
    assert.match(
      await refused(edited('ssg.yaml', (text) => text.replaceAll('  ', '\t'))),
      /ssg.yaml:2 .*not tabs/,
    );
  });

  for (const folder of ['My Site (copy 2)', 'été 陶器', '[old] {a,b} !+@(x)', '50% #1 & more']) {
    it(`builds in a folder called ${folder}`, async () => {
      for (const plain of [false, true])
        assert.deepEqual(await built(writeFiles(path.join(makeFolder(), folder), SITE), { plain }), expected);
    });
  }
});
