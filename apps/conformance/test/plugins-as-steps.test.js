import assert from 'node:assert/strict';
import path from 'node:path';
import { build } from '@millrace/cli';
import { repository, ssg, writeFiles } from '@millrace/testing';
import { codeBlocks, content, makeProject, photo, published } from './support/sites.js';
import { numbered } from './support/streams.js';

const pipelineOf = (...steps) => JSON.stringify({ pipelines: [{ input: 'content', steps }] });
const pages = Object.fromEntries(numbered(40).map((name) => [`content/${name}.md`, `# ${name}`]));

const plugin = (transform, flush = 'done()') => `
const { Transform } = require('node:stream');
module.exports = () => new Transform({
  objectMode: true,
  transform(file, _encoding, done) { const isThird = file.contents.includes('002'); ${transform} },
  flush(done) { ${flush} },
});`;

const withPlugin = (code, files = pages) =>
  makeProject({
    ...files,
    'ssg.yaml': pipelineOf('markdown', 'gulp-trial'),
    'node_modules/gulp-trial/package.json': '{ "name": "gulp-trial", "version": "1.0.0" }',
    'node_modules/gulp-trial/index.js': code,
  });

/** Builds from nothing, from the cache, and plainly; all three must give the same bytes. */
async function buildEveryWay(dir) {
  const outputs = [];
  for (const options of [{}, {}, { plain: true }]) {
    if (options.plain) writeFiles(dir, { public: null });
    assert.deepEqual((await build({ dir, ...options })).errors, []);
    outputs.push(published(dir, null));
  }
  assert.deepEqual(outputs.slice(1), [outputs[0], outputs[0]]);
  return published(dir);
}

describe('gulp plugins as steps', () => {
  it("builds the guide's pipeline file", async () => {
    const output = await buildEveryWay(
      makeProject({
        ...content,
        'ssg.yaml': codeBlocks(path.join(repository, 'docs/gulp.md'), 'yaml')[0],
        'layouts/default.html': '<main>{{ content }}</main>',
        'styles/b.css': 'b{}',
        'styles/a.css': 'a{}',
        'styles/parts/c.css': 'c{}',
      }),
    );
    assert.match(output['kiln/index.html'], /^<main>.*Hot ©/s);
    assert.equal(output['site.v2.css'], 'a{}\nb{}\nc{}');
    assert.deepEqual(Object.keys(output), [
      'index.html',
      'kiln/index.html',
      'page/index.html',
      'site.v2.css',
    ]);
  });

  it('publishes what a plugin changes, or all that include names', async () => {
    const files = { 'content/a.txt': 'one', 'content/b.txt': 'two', 'content/c.csv': 'one' };
    const run = (step) => buildEveryWay(makeProject({ ...files, 'ssg.yaml': pipelineOf(step) }));
    assert.deepEqual(await run({ 'gulp-replace': ['one', '1'] }), { 'a.txt': '1', 'c.csv': '1' });
    assert.deepEqual(await run({ 'gulp-replace': { args: ['one', '1'], include: '*.txt' } }), {
      'a.txt': '1',
      'b.txt': 'two',
    });
    assert.deepEqual(await run({ 'gulp-concat': 'all.txt' }), { 'all.txt': 'one\ntwo\none' });
  });

  it('points links at the files that a plugin renames', async () => {
    const steps = [
      'markdown',
      { 'gulp-rename': { dirname: 'oven', include: 'kiln.md' } },
      { 'gulp-rename': { prefix: 'my-', include: '*.jpg' } },
    ];
    const dir = makeProject({ ...content, 'ssg.yaml': pipelineOf(...steps) });
    const output = await buildEveryWay(dir);
    assert.match(output['index.html'], /href="\/oven\/"/);
    assert.match(output['oven/index.html'], /src="\/my-pot\.jpg"/);
    assert.deepEqual(published(dir, null)['my-pot.jpg'], photo);
  });

  it('mends finished pages when a picture is renamed after them', async () => {
    const renames = [{ prefix: 'my-' }, { suffix: '-2' }].map((how) => ({
      'gulp-rename': { ...how, include: '*.jpg' },
    }));
    const output = await buildEveryWay(
      makeProject({ ...content, 'ssg.yaml': pipelineOf('markdown', 'template', ...renames) }),
    );
    assert.match(output['kiln/index.html'], /src="\/my-pot-2\.jpg"/);
  });

  it('names a stylesheet that a plugin left as it was, unless a later step takes it', async () => {
    const warningsWith = async (...more) => {
      const steps = pipelineOf({ 'gulp-replace': ['x', 'y'] }, ...more);
      return (await build({ dir: makeProject({ 'content/a.css': 'a{}', 'ssg.yaml': steps }) })).warnings;
    };
    assert.match(JSON.stringify(await warningsWith()), /content\/a.css unchanged.*include/);
    assert.deepEqual([await warningsWith('copy'), await warningsWith({ 'gulp-concat': 'b.css' })], [[], []]);
  });

  it('takes front matter from gulp-data', async () => {
    const output = await buildEveryWay(
      makeProject({
        'content/a.md': '# A',
        'layouts/default.html': '{{ glaze }}',
        'ssg.yaml': pipelineOf({ 'gulp-data': { glaze: 'ash' } }, 'markdown', 'template'),
      }),
    );
    assert.deepEqual(output, { 'a/index.html': 'ash' });
  });

  it('takes a function that makes a plugin from ssg.config.ts', async () => {
    const config = `import replace from 'gulp-replace';
      export default { pipelines: [{ input: 'content', steps: [() => replace(/a+/g, 'b')] }] };`;
    const output = await buildEveryWay(makeProject({ 'content/a.txt': 'caat', 'ssg.config.ts': config }));
    assert.deepEqual(output, { 'a.txt': 'cbt' });
  });

  it('runs in every build, while the steps after it stay cached', async () => {
    const dir = makeProject({
      'content/a.md': 'one',
      'ssg.yaml': pipelineOf({ 'gulp-replace': ['one', '1'] }, 'markdown'),
    });
    await build({ dir });
    const { steps } = await build({ dir });
    const runsOf = (name) => steps.find(({ step }) => step === name).ran;
    assert.deepEqual([runsOf('gulp-replace'), runsOf('markdown')], [1, 0]);
  });

  it('follows an edit and a removal through a plugin', async () => {
    const files = { 'content/a.txt': 'a', 'content/b.txt': 'b', 'content/c.txt': 'c' };
    const dir = makeProject({ ...files, 'ssg.yaml': pipelineOf({ 'gulp-concat': 'all.txt' }) });
    await build({ dir });
    writeFiles(dir, { 'content/a.txt': 'new', 'content/c.txt': null });
    assert.deepEqual(await buildEveryWay(dir), { 'all.txt': 'new\nb' });
  });

  const [third, cracked] = ['content/002.md', 'gulp-trial: Cracked.'];
  const onThird = (fault) => plugin(`if (isThird) { ${fault} } else done(null, file);`);
  for (const [kind, code, file, message, line] of [
    ['calls back with an error', onThird('done(new Error("Cracked."))'), third, cracked],
    ['throws', onThird('throw new Error("Cracked.")'), third, cracked],
    [
      'emits an error and goes on',
      onThird('this.emit("error", new Error("Cracked.")); done()'),
      third,
      cracked,
    ],
    [
      'is slow, and keeps files',
      plugin('setTimeout(done, 5, isThird ? new Error("Cracked.") : null)'),
      third,
      cracked,
    ],
    [
      'names a line of the HTML',
      onThird('done(Object.assign(new Error("Cracked."), { fileName: file.path, lineNumber: 9 }))'),
      third,
      cracked,
    ],
    ['fails at the end', plugin('done()', 'done(new Error("Cracked."))'), 'ssg.yaml', cracked, 1],
    [
      'destroys its stream',
      onThird('this.destroy()'),
      third,
      'gulp-trial: It stopped before it had finished.',
    ],
    [
      'gives text',
      onThird('done(null, "text")'),
      third,
      'gulp-trial: It gave something that is not a vinyl file with a path.',
    ],
  ]) {
    it(`fails the build and writes nothing when a plugin ${kind}`, async () => {
      const dir = withPlugin(code);
      for (const plain of [false, true]) {
        const { errors } = await build({ dir, plain });
        assert.deepEqual(
          errors.map((error) => [error.file, error.line, error.message]),
          [[file, line, message]],
        );
        assert.deepEqual(published(dir), {});
      }
    });
  }

  for (const flags of [[], ['--plain']]) {
    it(`fails "ssg build${flags.map((flag) => ` ${flag}`)}" when a plugin never calls back`, async () => {
      const dir = withPlugin(onThird(''));
      const { code, stderr } = await ssg(dir, ['build', ...flags]);
      assert.equal(code, 1);
      assert.match(stderr, /gulp-trial never finished/);
      assert.deepEqual(published(dir), {});
    });
  }
});
