import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { parseYaml } from '@millrace/core';
import { build, importSite } from '@millrace/preset';
import { makeFolder, readFiles, ssg } from '@millrace/testing';

const PAGES = {
  'index.md':
    '---\ntitle: "No: 1 #a [b]"\ndescription: 2031-01-02\n---\nSee [a](posts/a.md) and [it](it.txt).',
  'posts/a.md': '---\ndate: 2020-01-02\ntags: [x]\n---\n# A\n\n[[index]]',
  'it.txt': 'linked',
  'unused.txt': 'not linked',
};
const below = (folder) =>
  Object.fromEntries(Object.entries(PAGES).map(([name, text]) => [`${folder}/${name}`, text]));

async function bytesAfresh(dir) {
  const { errors, output } = await build({ dir, jobs: 1 });
  assert.deepEqual(errors, []);
  const bytes = readFiles(output, null);
  for (const folder of [output, path.join(dir, '.ssg')]) fs.rmSync(folder, { recursive: true });
  assert.ok(bytes['posts/a/index.html']);
  return bytes;
}

describe('importing a bare folder', () => {
  const FOLDERS = {
    'pages at the top': PAGES,
    'a vault in docs/': { ...below('docs'), '.obsidian/app.json': '{}', 'LICENSE.md': 'Free' },
    'layouts and data': {
      ...PAGES,
      'layouts/default.liquid': '{{ data.a.b }}{{ content }}',
      'data/a.yaml': 'b: c',
    },
    'settings with no pipelines': {
      ...PAGES,
      'ssg.yaml':
        'site:\n  URL: https://example.org/x/\n  "a: b": {}\n  since: 2020-01-02\n  text: "a\\nb"\noutput: www\nfinish: [links]',
    },
  };
  for (const [name, files] of Object.entries(FOLDERS)) {
    it(`gives a file that builds the same bytes, for ${name}`, async () => {
      const dir = makeFolder(files);
      const before = await bytesAfresh(dir);
      const { yaml } = await importSite({ dir });
      const file = path.join(dir, 'ssg.yaml');
      assert.equal(fs.readFileSync(file, 'utf8'), files['ssg.yaml'] ?? yaml);
      assert.equal(parseYaml(yaml, 'ssg.yaml').pipelines.length, 1);
      fs.writeFileSync(file, yaml);
      assert.deepEqual(await bytesAfresh(dir), before);
    });
  }

  it('prints only the file, with an address that the environment gave', async () => {
    const dir = makeFolder(PAGES);
    const { code, stdout, stderr } = await ssg(dir, ['import'], {
      SSG_SITE__URL: 'https://example.org/',
    });
    assert.equal(code, 0);
    assert.equal(stdout, readFiles(dir)['ssg.yaml']);
    assert.match(stderr, /Wrote ssg.yaml/);
    assert.ok((await bytesAfresh(dir))['feed.xml']);
  });

  it('reads wiki links where a vault begins above the pages', async () => {
    const pageOf = async (files) => String((await bytesAfresh(makeFolder(files)))['posts/a/index.html']);
    assert.match(await pageOf(below('content')), /\[\[index\]\]/);
    assert.doesNotMatch(await pageOf({ ...below('content'), '.obsidian/app.json': '{}' }), /\[\[index\]\]/);
  });

  const REFUSED = [
    { files: { ...PAGES, 'ssg.yml': 'pipelines: [{ input: ., steps: [copy] }]' }, words: /exists already/ },
    { files: { ...PAGES, 'ssg.config.mjs': 'export default { finish: [() => {}] };' }, words: /YAML cannot/ },
    { files: { ...PAGES, 'ssg.yaml': 'sight: {}' }, words: /sight/ },
    { files: { 'a.txt': 'a' }, words: /no Markdown/ },
  ];
  for (const { files, words } of REFUSED) {
    it(`writes nothing when it says ${words}`, async () => {
      const dir = makeFolder(files);
      await assert.rejects(importSite({ dir }), words);
      assert.deepEqual(readFiles(dir), files);
    });
  }
});
