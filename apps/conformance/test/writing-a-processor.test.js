import assert from 'node:assert/strict';
import path from 'node:path';
import { repository, ssg, writeFiles } from '@millrace/testing';
import { codeBlocks, makeProject, published, runGulp } from './support/sites.js';

const guide = path.join(repository, 'docs/writing-a-processor.md');
const [code, gulpfile] = codeBlocks(guide, 'js');
const [manifest] = codeBlocks(guide, 'json');
const files = {
  'node_modules/millrace-sign/index.js': code,
  'node_modules/millrace-sign/package.json': manifest,
  'gulpfile.mjs': gulpfile,
  'ssg.yaml': codeBlocks(guide, 'yaml')[0],
  'signature.html': '<b>Sam</b>\n',
  'content/a.md': 'By %signature%',
  'content/b.md': 'Unsigned',
};

describe("the processor in core's README", () => {
  it('is a local step', async () => {
    const folder = makeProject({
      'content/a.md': '# Pots',
      'titles.js': codeBlocks(path.join(repository, 'packages/libraries/core/README.md'), 'js')[0],
      'ssg.yaml': 'pipelines: [{ input: content, steps: [markdown, ./titles.js] }]',
    });
    assert.equal((await ssg(folder)).code, 0);
    assert.equal(published(folder)['titles.txt'], '/a/ Pots\n');
  });
});

describe('the processor in the guide', () => {
  it('runs in gulp', async () => {
    const { code, printed, output } = await runGulp(makeProject(files));
    assert.equal(code, 0, printed);
    assert.equal(output['a/index.html'].trim(), '<p>By <b>Sam</b></p>');
  });

  it('is a step that is cached until what it read, or its version, changes', async () => {
    const folder = makeProject(files);
    async function build(changes) {
      const { code, stdout, stderr } = await ssg(writeFiles(folder, changes), ['build', '--json']);
      assert.equal(code, 0, stderr);
      const ran = JSON.parse(stdout).steps.filter(({ step }) => step === 'sign');
      return [ran.reduce((sum, step) => sum + step.ran, 0), published(folder)['a/index.html'].trim()];
    }
    assert.deepEqual(await build({}), [2, '<p>By <b>Sam</b></p>']);
    assert.deepEqual(await build({}), [0, '<p>By <b>Sam</b></p>']);
    assert.deepEqual(await build({ 'content/b.md': 'Edited' }), [1, '<p>By <b>Sam</b></p>']);
    assert.deepEqual(await build({ 'signature.html': 'Kim' }), [2, '<p>By Kim</p>']);
    const upgrade = {
      'node_modules/millrace-sign/index.js': code.replace('.trim()', '.toUpperCase()'),
      'node_modules/millrace-sign/package.json': manifest.replace('1.0.0', '1.0.1'),
    };
    assert.deepEqual(await build(upgrade), [2, '<p>By KIM</p>']);
  });

  it('says what is missing', async () => {
    const { code, stderr } = await ssg(makeProject({ ...files, 'signature.html': null }));
    assert.equal(code, 1);
    assert.match(stderr, /There is no signature\.html\./);
  });
});
