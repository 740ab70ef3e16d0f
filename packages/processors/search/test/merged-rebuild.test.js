import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import { build } from '@millrace/testing/site';

const PIPELINE = `site: { url: "https://example.org/shop/" }
pipelines:
  - input: content
    steps: [markdown, { theme: { search: true } }, { template: { theme: "@millrace/theme" } }]
finish: [{ search: { index: millrace } }, links]
`;

async function publish(dir, options) {
  const result = await build({ dir, jobs: 1, ...options });
  assert.deepEqual([...result.errors, ...result.warnings], []);
  return { result, files: readFiles(path.join(dir, 'public'), 'base64') };
}

describe('the merged search index in a build', () => {
  it('indexes only the page that changed, and equals a clean and a plain build after each edit', async () => {
    const content = Object.fromEntries(
      Array.from({ length: 6 }, (_, n) => [`content/${n}.md`, `# Pot ${n}\n\nGlaze ${n}，使用分布式事务。`]),
    );
    content['content/index.md'] = '# Home';
    const dir = makeFolder({ 'ssg.yaml': PIPELINE, ...content });
    await publish(dir);
    const edits = [
      { 'content/1.md': '# Pot 1\n\nCeladon.' },
      { 'content/new.md': '---\nlang: fr\n---\nÉmail.' },
      { 'content/2.md': '---\nsearch: false\n---\nGlaze.' },
      { 'content/3.md': undefined },
    ];
    for (const edit of edits) {
      const [[name, text]] = Object.entries(edit);
      if (text) writeFiles(dir, edit);
      else fs.rmSync(path.join(dir, name));
      Object.assign(content, edit);
      const { result, files } = await publish(dir);
      // The page, and the merge.
      if (edit === edits[0]) assert.equal(result.steps.find((step) => step.step === 'search').ran, 2);
      assert.ok(!Object.keys(files).some((file) => file.includes('record')));
      const sources = Object.fromEntries(Object.entries(content).filter(([, kept]) => kept));
      for (const plain of [false, true]) {
        const fresh = await publish(makeFolder({ 'ssg.yaml': PIPELINE, ...sources }), { plain });
        assert.deepEqual(files, fresh.files);
      }
    }
  });
});
