import assert from 'node:assert/strict';
import { makeFolder, ssg } from '@millrace/testing';
import {
  build,
  built,
  outputOf,
  pipelineOf,
  project,
  refused,
  stepOf,
  wordsOf,
} from '@millrace/testing/site';

const page = { 'content/a.md': 'Hi', 'layouts/default.html': '{{ site.title }}|{{ site.url }}' };
const values = { site: { title: 'T' }, pipelines: [{ input: 'content', steps: ['markdown', 'template'] }] };
const yaml = `site:\n  title: T\n${pipelineOf('markdown, template')}`;

describe('the pipeline file', () => {
  for (const [name, text] of Object.entries({
    'ssg.yaml': yaml,
    'ssg.yml': yaml,
    'ssg.json': JSON.stringify(values),
    'ssg.config.ts': `const file: object = ${JSON.stringify(values)};\nexport default file;`,
  })) {
    it(`may be ${name}`, async () => {
      assert.deepEqual(await built(makeFolder({ ...page, [name]: text })), { 'a/index.html': 'T|' });
    });
  }

  it('takes processors, streams and functions that make streams when it is code', async () => {
    const dir = makeFolder({
      'content/a.md': 'Hi',
      'ssg.config.ts': `import { Transform } from 'node:stream';
        import markdown from '@millrace/markdown';
        const add = (text: string) => new Transform({ objectMode: true, transform(file, _, done) {
          file.contents = Buffer.from(file.contents.toString().trim() + text);
          done(null, file);
        } });
        export default { pipelines: [{ input: 'content', steps: [markdown({ urls: 'file' }), add('1'), () => add('2')] }] };`,
    });
    assert.deepEqual(await built(dir), { 'a.html': '<p>Hi</p>12' });
  });

  it('may leave lists empty, and name a folder by a number', async () => {
    const text = pipelineOf('copy', '    include:\n    exclude: [2031]\nfinish:\n');
    const dir = project({ 'ssg.yaml': text, 'content/2031/a.txt': 'a', 'content/b.txt': 'b' });
    assert.deepEqual(await built(dir), { 'b.txt': 'b' });
  });

  const steps = 'pipelines:\n  - input: content\n    steps:\n';
  for (const [fault, text, expected] of [
    ['an unknown key', `${yaml}ouput: www\n`, /ssg.yaml:6 Unknown key "ouput".*"output"/],
    ['an unknown key of a pipeline', `${yaml}    exlude: x\n`, /ssg.yaml:6 .*"exlude".*"exclude"/],
    ['an unknown step', `${steps}      - copy\n      - markdwon\n`, /ssg.yaml:5 .*"markdwon".*"markdown"/],
    ['an unknown option', `${steps}      - markdown:\n          gmf: true\n`, /ssg.yaml:5 .*"gmf".*"gfm"/],
    ['a misspelt choice', `${steps}      - markdown: { urls: fiel }\n`, /ssg.yaml:4 .*"fiel".*"file"/],
    [
      'an option that is not indented',
      `${steps}      - markdown:\n        gfm: true\n`,
      /ssg.yaml:5 .*Indent "gfm"/,
    ],
    ['a missing module', `${steps}      - ./nothing.ts\n`, /ssg.yaml:4 .*nothing\.ts/],
    ['a plugin that is not installed', `${steps}      - gulp-absent\n`, /ssg.yaml:4 .*Install/],
    ['a misspelt input', yaml.replace('content', 'contnet'), /ssg.yaml:4 .*"contnet".*"content"/],
    ['an input below a file', yaml.replace('content', 'content/a.md/b'), /ssg.yaml:4 .*not a folder/],
    ['an output above the site', `${yaml}    output: ../x\n`, /ssg.yaml:6 .*not a folder below/],
    [
      'an address with no scheme',
      yaml.replace('title: T', 'url: example.org'),
      /ssg.yaml:2 .*not a web address/,
    ],
    ['broken YAML', 'site:\n  title: [oops\noutput: x\n', /ssg.yaml:2 .*not valid YAML/],
    ['a list', '- markdown\n', /ssg.yaml:1 .*keys with values/],
  ]) {
    it(`is refused at the line of ${fault}`, async () => {
      const dir = project({ ...page, 'ssg.yaml': text });
      assert.match(await refused(dir), expected);
      assert.equal((await build({ dir })).isUsageError, true);
    });
  }

  for (const [fault, list, expected] of [
    ['a theme with no template', 'markdown, theme', /^ssg.yaml:3 "theme" .*template: \{ theme:/],
    ['lists made after the template', 'markdown, template, collections', /^ssg.yaml:3 "collections" /],
    ['a template under finish', 'markdown, collections]\nfinish: [template', /^$/],
    ["a step of the site's own that may render", 'markdown, collections, ./mine.js', /^$/],
  ]) {
    it(`says whether a step lacks the one that it prepares for, given ${fault}`, async () => {
      const dir = project({ ...page, 'mine.js': stepOf('file() {}'), 'ssg.yaml': pipelineOf(list) });
      const { errors, warnings } = await build({ dir });
      assert.match(wordsOf([...errors, ...warnings]), expected);
    });
  }

  it("gives a step's line to a fault that lies in no other file", async () => {
    const dir = project({ ...page, 'ssg.yaml': `${steps}      - markdown\n      - sitemap\n` });
    assert.match(await refused(dir), /^ssg.yaml:5 .*site\.url/);
  });

  it('has all its faulty steps reported together', async () => {
    const dir = project({ ...page, 'ssg.yaml': pipelineOf('markdwon, tempalte') });
    assert.match(await refused(dir), /markdwon.*\n.*tempalte/);
  });

  it('must be the only one, unless one is chosen', async () => {
    const dir = makeFolder({ ...page, 'ssg.yaml': yaml, 'ssg.json': '{}' });
    assert.match(await refused(dir), /ssg.json, ssg.yaml/);
    assert.deepEqual(await built(dir, { config: `${dir}/ssg.yaml` }), { 'a/index.html': 'T|' });
  });

  it('yields to the environment, which yields to flags', async () => {
    const dir = makeFolder({ ...page, 'ssg.yaml': yaml });
    const env = { SSG_SITE__TITLE: 'Env', SSG_SITE__URL: 'https://env.example/', SSG_OUTPUT: 'env' };
    await ssg(dir, ['--set', 'site.url=https://flag.example/?a=b', '-o', 'flag'], env);
    assert.deepEqual(outputOf(dir, 'flag'), { 'a/index.html': 'Env|https://flag.example/' });
  });

  it("has a step's option set from outside, and blames a faulty override on its flag", async () => {
    const dir = project(page);
    const set = ['pipelines.0.steps.0.markdown.urls=file'];
    assert.deepEqual(Object.keys(await built(dir, { set })), ['a.html']);
    assert.match(await refused(dir, { set: ['ouput=x'] }), /^--set ouput: Unknown key/);
    assert.match(await refused(dir, { output: dir }), /^--output: /);
  });
});
