import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeFolder, readFiles, repository, runNode, ssg, writeFiles } from '@millrace/testing';
import { build } from '@millrace/testing/site';
import { atTime, withVariables } from './surroundings.js';

const pipeline = (steps) => `pipelines: [{ input: content, steps: [${steps}] }]`;
const PAGES = { 'content/a.md': '# A', 'content/b.md': '# B' };
const HERE = "const here = (name) => import.meta.dirname + '/../' + name;";

const withLayout = (code, files) =>
  makeFolder({
    ...PAGES,
    'ssg.yaml': pipeline('markdown, template'),
    'layouts/default.tsx': `${HERE}\n${code}`,
    ...files,
  });

const installed = (name, code, manifest = { type: 'module' }) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', ...manifest }),
  [`node_modules/${name}/index.js`]: code,
});

/** Builds, and gives the pages' texts and how many tasks ran. */
async function built(dir, variables = {}, options = {}) {
  const result = await withVariables(variables, () => build({ dir, ...options }));
  assert.deepEqual(result.errors, []);
  const texts = Object.values(readFiles(`${dir}/public`)).map((text) => text.trim());
  return { texts, ran: result.steps.reduce((sum, step) => sum + step.ran, 0), result };
}

/** Every page must follow the mood, which `set` puts in place, and be reused while that stays. */
async function followsMood(dir, set, options) {
  for (const [mood, isNew] of [
    ['calm', true],
    ['calm', false],
    ['wild', true],
    ['wild', false],
  ]) {
    const { texts, ran } = await built(dir, set(mood, isNew), options);
    assert.ok(texts.length > 0);
    for (const text of texts) assert.match(text, new RegExp(mood));
    if (!isNew) assert.equal(ran, 0);
  }
}

const inVariable = (mood) => ({ MOOD: mood });
const inFile =
  (dir, name = 'mood.txt', textOf = (mood) => mood) =>
  (mood, isNew) => {
    if (isNew) writeFiles(dir, { [name]: textOf(mood) });
  };

describe('a layout that reads by itself', () => {
  const variables = [
    'const { env } = process; export default () => env.MOOD;',
    "import { env } from 'node:process'; export default () => env.MOOD;",
    "const mood = globalThis['pro' + 'cess'].env.MOOD; export default () => mood;",
    'export default () => ({ ...process.env }).MOOD;',
    'export default () => structuredClone(process.env).MOOD;',
    'let mood; export default () => (mood ??= process.env.MOOD);',
    "export default async () => { await new Promise(setImmediate); return eval('process.env.MOOD'); };",
  ];
  for (const code of variables)
    it(`follows a variable: ${code}`, () => followsMood(withLayout(code), inVariable));

  for (const test of ["'WILD' in process.env", "Object.keys(process.env).includes('WILD')"]) {
    it(`notices a new variable: ${test}`, () =>
      followsMood(withLayout(`export default () => (${test} ? 'wild' : 'calm');`), (mood) => ({
        WILD: mood === 'wild' ? '' : undefined,
      })));
  }

  const files = [
    "import { readFileSync } from 'node:fs'; export default () => readFileSync(here('mood.txt'), 'utf8');",
    "import fs from 'fs'; let kept; export default () => (kept ??= fs.readFileSync(here('mood.txt'), 'utf8'));",
    "import { readFile } from 'fs/promises'; const mood = await readFile(new URL('../mood.txt', import.meta.url), 'utf8'); export default () => mood;",
    "export default async () => String(await (await require('fs').promises.open(here('mood.txt'))).createReadStream().toArray());",
    "export default async () => String(await require('fs').createReadStream(here('mood.txt')).toArray());",
    "export default () => require('util').promisify(require('fs').readFile)(here('mood.txt'), 'utf8');",
  ];
  for (const code of files) {
    it(`follows a file: ${code}`, () => {
      const dir = withLayout(code);
      return followsMood(dir, inFile(dir));
    });
  }

  const imports = {
    "require(here('mood.json')).mood": 'mood.json',
    "(await import(String(new URL('../mood.json', import.meta.url)), { with: { type: 'json' } })).default.mood":
      'mood.json',
    "(await import(String(new URL('../mood.mjs', import.meta.url)))).mood": 'mood.mjs',
  };
  for (const [code, name] of Object.entries(imports)) {
    it(`follows what it imports as it runs: ${code}`, () => {
      const dir = withLayout(`export default async () => ${code};`);
      const textOf = (mood) =>
        name.endsWith('.json') ? JSON.stringify({ mood }) : `export const mood = '${mood}';`;
      return followsMood(dir, inFile(dir, name, textOf));
    });
  }

  const looks = [
    "fs.existsSync(here('moods/wild.json'))",
    "await require('util').promisify(fs.exists)(here('moods/wild.json'))",
    "fs.statSync(here('moods/wild.json'), { throwIfNoEntry: false })",
    "fs.readdirSync(here('moods')).length > 1",
    "fs.readdirSync(here('moods'), { recursive: true }).length > 1",
    "await (async (name) => import('../moods/' + name + '.json'))('wild').catch(() => false)",
  ];
  for (const test of looks) {
    it(`notices a new file: ${test}`, () => {
      const dir = withLayout(`import fs from 'fs'; export default async () => (${test} ? 'wild' : 'calm');`, {
        'moods/old.json': '1',
      });
      return followsMood(
        dir,
        (mood, isNew) => void (mood === 'wild' && isNew && writeFiles(dir, { 'moods/wild.json': '1' })),
      );
    });
  }

  it('follows a file outside the project, which a watcher is told of', async () => {
    const outside = makeFolder();
    const file = path.join(outside, 'mood.txt');
    const dir = withLayout(
      `export default () => require('fs').readFileSync(${JSON.stringify(file)}, 'utf8');`,
    );
    await followsMood(dir, inFile(outside));
    assert.ok((await built(dir, {}, { onCommit() {} })).result.watched().includes(file));
  });

  it('is reused within the year or the day that it shows', async () => {
    for (const [method, same, other] of [
      ['getFullYear', '2031-11-20', '2032-06-15'],
      ['getDate', '2031-06-15', '2031-06-17'],
    ]) {
      const dir = withLayout(`const now = new Date(); export default () => String(now.${method}());`);
      await atTime('2031-06-15T12:00', () => built(dir));
      assert.equal((await atTime(`${same}T12:01`, () => built(dir))).ran, 0);
      const { texts } = await atTime(`${other}T12:00`, () => built(dir));
      assert.equal(texts[1], String(new Date(`${other}T12:00`)[method]()));
    }
  });

  it("follows the machine's time zone", async () => {
    const dir = withLayout('export default () => String(new Date(0).getHours());');
    const hourIn = async (TZ) => (await built(dir, { TZ })).texts[0];
    assert.deepEqual([await hourIn('UTC'), await hourIn('Asia/Tokyo')], ['0', '9']);
  });

  const unrecordable = [
    'Date.now()',
    'Date()',
    '+new Date()',
    'structuredClone(new Date())',
    '((now) => now.getFullYear() + now.toISOString())(new Date())',
    'new Intl.DateTimeFormat().format()',
    'performance.now()',
    'process.hrtime.bigint()',
    'process.pid',
    'Math.random()',
    'crypto.randomUUID()',
    "require('crypto').randomBytes(1)",
    "require('crypto').getRandomValues(new Uint8Array(1))",
    "require('os').hostname()",
    "require('child_process').spawnSync(process.execPath, ['-v']).status",
    "await (await fetch('data:,a')).text()",
    "require('fs').writeFileSync(here('log.txt'), '')",
  ];
  for (const code of unrecordable) {
    it(`runs every time: ${code}`, async () => {
      const dir = withLayout(`const value = ${code}; export default () => typeof value;`);
      await built(dir);
      assert.equal((await built(dir)).ran, 2);
    });
  }

  it('runs every time once it has read too much to list', async () => {
    const dir = withLayout(
      "for (let n = 0; n < 300; n++) process.env['M' + n]; export default () => String(process.env.MOOD);",
    );
    await built(dir, { MOOD: 'calm' });
    assert.deepEqual((await built(dir, { MOOD: 'wild' })).texts, ['wild', 'wild']);
  });

  it('is reused when it only names such things, and whatever the engine and others read', async () => {
    const dir = withLayout(
      `import fs from 'node:fs'; import { clean } from 'tidy';
export default ({ page, pages, content, now }) => page.never ? fs.readFileSync(Date.now()) : <p>{clean('Math.random()')}{now('year')}{pages[0].summary}{content}</p>;`,
      {
        ...installed('tidy', 'export const clean = (text) => text.trim();'),
        'data/time.ts': 'export default () => Date.now();',
      },
    );
    await built(dir, { MOOD: 'calm' });
    assert.equal((await built(dir, { MOOD: 'wild' })).ran, 0);
  });
});

describe('an installed package', () => {
  const layout = "import mood from 'mood'; export default () => mood();";

  it('is followed when it reads at its top level, through a dependency', () =>
    followsMood(
      withLayout(layout, {
        ...installed('mood', "import inner from 'inner'; export default () => inner;"),
        ...installed('inner', "module.exports = require('./mood.js');", {}),
        'node_modules/inner/mood.js': 'module.exports = process.env.MOOD;',
      }),
      inVariable,
    ));

  it('is followed when it remembers a file, for a second step too', () => {
    const dir = withLayout(layout, {
      ...installed('mood', "export { default } from './kept.js';"),
      'node_modules/mood/kept.js': `import { readFileSync } from 'node:fs';
let kept; export default () => (kept ??= readFileSync(new URL('../../mood.txt', import.meta.url), 'utf8'));`,
      'first.ts':
        "import { changeData } from '@millrace/script'; import mood from 'mood'; export default changeData(() => void mood());",
      'ssg.yaml': pipeline('markdown, ./first.ts, template'),
    });
    return followsMood(dir, inFile(dir));
  });

  it("is followed when it imports one of the site's files", () => {
    const dir = withLayout(
      layout,
      installed('mood', "export default async () => (await import('../../mood.mjs')).default;"),
    );
    return followsMood(
      dir,
      inFile(dir, 'mood.mjs', (mood) => `export default '${mood}';`),
    );
  });

  it('runs every time if the program had loaded it already', async () => {
    const dir = withLayout(
      layout,
      installed('mood', 'const { MOOD } = process.env; export default () => String(MOOD);'),
    );
    const preload = { NODE_OPTIONS: `--import=${pathToFileURL(`${dir}/node_modules/mood/index.js`)}` };
    for (const MOOD of ['calm', 'wild']) await ssg(dir, ['build'], { ...preload, MOOD });
    assert.equal(readFiles(`${dir}/public`)['b/index.html'], 'wild');
  });

  it('runs every time if it has a native addon', async () => {
    const dir = withLayout("import sharp from 'sharp'; export default () => typeof sharp;");
    fs.mkdirSync(`${dir}/node_modules`);
    fs.symlinkSync(
      fs.realpathSync(`${repository}/packages/libraries/imaging/node_modules/sharp`),
      `${dir}/node_modules/sharp`,
      'junction',
    );
    await ssg(dir);
    assert.match((await ssg(dir, ['explain', '/a/'])).stdout, /uses a native addon/);
  });
});

describe('other code of a site', () => {
  const plugin =
    'const { env } = process; export default () => (tree) => { tree.children[0].children[0].value = env.MOOD; };';
  const processor = `import { defineProcessor } from '@millrace/core'; const { env } = process;
export default defineProcessor({ name: 'mood', file(file) { file.contents = Buffer.from(env.MOOD); } });`;
  const showsMood = { 'layouts/default.html': '{{ mood }}{{ data.mood }}' };
  const sites = {
    'a TSX page': {
      'ssg.yaml': pipeline('template'),
      'content/c.tsx': 'const { env } = process; export default () => <html lang="en">{env.MOOD}</html>;',
    },
    'a local step': { 'ssg.yaml': pipeline('./mood.ts'), 'mood.ts': processor },
    'an installed step': {
      'ssg.yaml': pipeline('mood'),
      ...installed(
        'mood',
        processor.replace(
          '@millrace/core',
          pathToFileURL(`${repository}/packages/libraries/core/dist/index.js`),
        ),
      ),
    },
    'a generator': {
      'ssg.yaml': pipeline('./mood.ts'),
      'mood.ts':
        "import { generate } from '@millrace/script'; const { env } = process; export default generate(() => ({ path: 'mood.txt', contents: env.MOOD }));",
    },
    'a local plugin': {
      'ssg.yaml': pipeline('{ markdown: { remarkPlugins: [./mood.js] } }'),
      'mood.js': plugin,
    },
    'an installed plugin': {
      'ssg.yaml': pipeline('{ markdown: { remarkPlugins: [mood] } }'),
      ...installed('mood', plugin),
    },
    'a function in the pipeline file': {
      'ssg.config.ts': `${plugin.replace('export default', 'const plugin =')}
export default { pipelines: [{ input: 'content', steps: [{ markdown: { remarkPlugins: [plugin] } }] }] };`,
    },
    'a schema': {
      ...showsMood,
      'ssg.yaml': 'pipelines: [{ input: content, schema: ./schema.ts, steps: [markdown, template] }]',
      'schema.ts':
        "import * as v from 'valibot'; const { env } = process; export default v.object({ mood: v.optional(v.string(), () => env.MOOD) });",
    },
    'a loader with a cache time': {
      ...showsMood,
      'ssg.yaml': pipeline('markdown, template'),
      ...installed('mood', 'export default process.env.MOOD;'),
      'data/mood.ts':
        "import mood from 'mood'; export const cache = '1h'; export default () => mood + Math.random();",
    },
  };
  for (const [name, files] of Object.entries(sites))
    it(`is followed in ${name}`, () => followsMood(makeFolder({ ...PAGES, ...files }), inVariable));

  it('is followed in a cached loader that opens a file', async () => {
    const dir = makeFolder({
      ...PAGES,
      ...showsMood,
      'ssg.yaml': pipeline('markdown, template'),
      'data/mood.ts': `${HERE} export const cache = '1h'; export default () => require('fs').readFileSync(here('mood.txt')) + Math.random();`,
    });
    await followsMood(dir, inFile(dir));
    assert.ok((await built(dir)).result.watched().includes(path.join(dir, 'mood.txt')));
  });

  it('runs every time when it reads a data folder by itself', async () => {
    const step = `import { changeData } from '@millrace/script'; import { readData } from '@millrace/data';
export default changeData(() => readData('moods', { cwd: import.meta.dirname }));`;
    const dir = makeFolder({
      ...PAGES,
      ...showsMood,
      'ssg.yaml': pipeline('markdown, ./mood.ts, template'),
      'mood.ts': step,
    });
    for (const mood of ['calm', 'wild'])
      assert.deepEqual((await built(writeFiles(dir, { 'moods/mood.yaml': mood }))).texts, [mood, mood]);
  });

  it('is followed when it chooses the files that a step takes', async () => {
    const step = processor
      .replace("name: 'mood',", "name: 'mood', include: [env.TAKE],")
      .replace('env.MOOD', "'taken'");
    const dir = makeFolder({
      ...PAGES,
      'content/c.txt': 'c',
      'ssg.yaml': pipeline('./mood.ts, { copy: { include: "*.txt" } }'),
      'mood.ts': step,
    });
    await built(dir, { TAKE: '*.css' });
    await built(dir, { TAKE: '*.css' });
    assert.deepEqual((await built(dir, { TAKE: '*.txt' })).texts, ['taken']);
  });

  it('is followed on worker threads', async () => {
    const dir = makeFolder({
      ...Object.fromEntries(Array.from({ length: 16 }, (_item, n) => [`content/${n}.txt`, ''])),
      ...installed('mood', 'let kept; export default () => (kept ??= process.env.MOOD);'),
      'ssg.yaml': pipeline('./mood.ts'),
      'mood.ts': `import { defineProcessor } from '@millrace/core'; import mood from 'mood'; import { isMainThread } from 'node:worker_threads';
export default defineProcessor({ name: 'mood', costly: true, file(file) { file.contents = Buffer.from(mood() + isMainThread); } });`,
    });
    await followsMood(dir, inVariable, { jobs: 2 });
    assert.ok((await built(dir, { MOOD: 'wild' })).texts.includes('wildfalse'));
  });
});

describe('in new processes', () => {
  const ran = async (dir, variables) =>
    JSON.parse((await ssg(dir, ['build', '--json'], variables)).stdout).steps.reduce(
      (sum, step) => sum + step.ran,
      0,
    );

  it('reads are followed and explained, and no variable is stored', async () => {
    const dir = withLayout(
      "const { env } = process; export default () => env.MOOD + env.TOKEN.length + require('fs').readFileSync('mood.txt') + new Date().getFullYear();",
      { 'mood.txt': '' },
    );
    const TOKEN = 'hidden-words';
    await ran(dir, { MOOD: 'calm', TOKEN });
    assert.deepEqual(
      [await ran(dir, { MOOD: 'calm', TOKEN, OTHER: '1' }), await ran(dir, { MOOD: 'wild', TOKEN })],
      [0, 2],
    );
    assert.match(readFiles(`${dir}/public`)['b/index.html'], /^wild/);
    const { stdout } = await ssg(dir, ['explain', '/b/']);
    for (const line of ['because the variable MOOD changed', 'read mood.txt', "read the process's year"])
      assert.ok(stdout.includes(line), line);
    assert.doesNotMatch(Object.values(readFiles(`${dir}/.ssg`)).join(), /hidden-words/);
  });

  it('Valibot and Zod are reused', async () => {
    const dir = withLayout(
      "import * as v from 'valibot'; import * as z from 'zod'; export default ({ page }) => <p>{z.object({ a: z.string() }).parse({ a: v.parse(v.string(), page.title) }).a}</p>;",
    );
    fs.mkdirSync(`${dir}/node_modules`);
    for (const name of ['valibot', 'zod'])
      fs.symlinkSync(
        fs.realpathSync(`${repository}/packages/processors/schema/node_modules/${name}`),
        `${dir}/node_modules/${name}`,
        'junction',
      );
    assert.deepEqual([(await ran(dir)) > 0, await ran(dir)], [true, 0]);
  });

  it('a read with no caller is followed', async () => {
    const dir = withLayout(
      "import { readFile } from 'fs/promises'; const mood = Promise.resolve(here('mood.txt')).then(readFile); export default () => mood.then(String);",
      { 'mood.txt': 'calm' },
    );
    await ran(dir);
    await ran(writeFiles(dir, { 'mood.txt': 'wild' }));
    assert.equal(readFiles(`${dir}/public`)['b/index.html'], 'wild');
  });

  it('nothing is watched for a site without code, and the host works as before with it', async () => {
    const host = `import assert from 'node:assert'; import fs from 'node:fs'; import { promisify } from 'node:util'; import { execFile } from 'node:child_process';
const { build } = await import(${JSON.stringify(import.meta.resolve('@millrace/testing/site'))});
const [{ env }, { readFileSync }, early] = [process, fs, new Date()];
await build({ dir: process.argv[1] });
assert.ok(env === process.env && readFileSync === fs.readFileSync);
await build({ dir: process.argv[2] });
assert.ok(env !== process.env);
class Day extends Date {}
assert.ok(early instanceof Date && early.constructor === Date && new Day() instanceof Day);
assert.deepStrictEqual(new Date(+early), early);
process.env.MOOD = 1;
assert.equal((await promisify(execFile)(process.execPath, ['-p', 'process.env.MOOD'])).stdout.trim(), env.MOOD);`;
    const folders = [makeFolder(PAGES), withLayout('export default () => "";')];
    const { code, stderr } = await runNode(['--input-type=module', '-e', host, ...folders]);
    assert.deepEqual([code, stderr], [0, '']);
  });
});
