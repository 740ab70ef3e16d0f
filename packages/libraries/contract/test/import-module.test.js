import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { Disk, importModule, stepUnder, TaskContext, Trace } from '@millrace/contract';
import { makeFolder, writeFiles } from '@millrace/testing';

const NO_RULES = { traits: {}, explainTraits: () => ({ traits: {}, followUps: [] }), extend() {} };

/** Imports a module as one build would. */
async function load(root, specifier, options) {
  const trace = new Trace();
  const host = {
    root,
    input: '',
    output: '',
    site: { timezone: 'UTC' },
    clock: new Date(0),
    disk: new Disk(root),
  };
  const context = new TaskContext(stepUnder(NO_RULES, { name: 'test' }), host, trace);
  const compiler = () => import('esbuild');
  const module = await importModule(specifier, context, { compiler, from: import.meta.url, ...options });
  const facts = () => [...trace.all()].flatMap((each) => [...each.facts]);
  return {
    ...module,
    factsOf: (kind) => [...new Set(facts())].filter((fact) => fact.startsWith(`${kind}:`)).sort(),
  };
}

describe('importModule', () => {
  const files = {
    'steps/a.ts':
      "import { n } from './lib';\nexport default n as number;\nexport function fail() {\n  throw new Error('No');\n}",
    'steps/lib/index.ts': 'export const n = 1;',
  };

  it('records what a module imports, and loads edited code afresh', async () => {
    const root = makeFolder(files);
    const first = await load(root, './steps/a.ts');
    assert.deepEqual(first.factsOf('file'), ['file:steps/a.ts', 'file:steps/lib/index.ts']);
    writeFiles(root, { 'steps/lib/index.ts': 'export const n = 2;' });
    assert.deepEqual([first.exports.default, (await load(root, './steps/a.ts')).exports.default], [1, 2]);
  });

  it('names files from the project, even one with an odd name or behind a link', async () => {
    const real = writeFiles(path.join(makeFolder(), 'café [1] #2 100%'), {
      ...files,
      'b 100%é.ts': '\nthrow 1 + x;',
    });
    const link = path.join(makeFolder(), 'link');
    fs.symlinkSync(real, link, 'junction');
    for (const root of [real, link]) {
      const { exports, explain, factsOf } = await load(root, './steps/a.ts');
      assert.deepEqual(factsOf('file'), ['file:steps/a.ts', 'file:steps/lib/index.ts']);
      assert.throws(exports.fail, (error) => explain(error).message.startsWith('steps/a.ts:4:'));
      await assert.rejects(load(root, './b 100%é.ts'), /b 100%é\.ts:2:/);
    }
  });

  it('runs unchanged code again only when asked', async () => {
    const root = makeFolder({ 'a.js': 'export default {};' });
    const twice = async (options) => [
      await load(root, './a.js', options),
      await load(root, './a.js', options),
    ];
    assert.equal(...(await twice()).map(({ exports }) => exports.default));
    assert.notEqual(...(await twice({ fresh: true })).map(({ exports }) => exports.default));
  });

  it('imports installed packages and CommonJS', async () => {
    const root = makeFolder({
      'node_modules/clay/package.json': '{"name":"clay"}',
      'node_modules/clay/index.js': "module.exports = 'red';",
      'a.cjs': "module.exports = require('clay') + require('node:path').posix.sep;",
    });
    const local = await load(root, './a.cjs');
    assert.deepEqual(
      [local.exports.default, local.factsOf('package')],
      ['red/', ['package:node_modules/clay']],
    );
    assert.equal((await load(root, 'clay')).exports.default, 'red');
  });

  it('records what code reads when it runs, and not what it only could read', async () => {
    const root = makeFolder({
      'a.js': "export { readFileSync } from 'node:fs';\nexport default () => process.env.KILN;",
    });
    const { exports, factsOf } = await load(root, './a.js');
    assert.deepEqual([factsOf('env'), factsOf('always')], [[], []]);
    exports.default();
    assert.deepEqual([factsOf('env'), factsOf('always')], [['env:KILN'], []]);
  });
});
