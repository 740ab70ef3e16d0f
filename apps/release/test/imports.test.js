import assert from 'node:assert/strict';
import { makeFolder, repository } from '@millrace/testing';
import { toolbox } from '@millrace/testing/site';
import { findCircles } from './circles.js';
import { findWrongArrows } from './layers.js';
import { packagesIn } from './sources.js';

const FOLDERS = {
  cli: 'apps/cli',
  core: 'packages/libraries/core',
  pages: 'packages/libraries/pages',
  feed: 'packages/processors/feed',
  links: 'packages/processors/links',
  engine: 'packages/runtime/engine',
  preset: 'packages/runtime/preset',
};

/** A small workspace. `files` are named as in `engine/src/a.ts`. */
function workspace(files) {
  const exports = { '.': { default: './dist/index.js' } };
  const manifests = Object.keys(FOLDERS).map((name) => [
    `${name}/package.json`,
    JSON.stringify({ name: `@millrace/${name}`, exports }),
  ]);
  const placed = ([file, text]) => [file.replace(/^\w+/, (name) => FOLDERS[name]), text];
  return makeFolder(Object.fromEntries([...manifests, ...Object.entries(files)].map(placed)));
}

describe('the search for imports', () => {
  it('sees every way in which the sources load a package', () => {
    const text = [
      "import type { A,\n B } from 'a';",
      "export * from '@s/b/deep';",
      "import 'c';",
      "await import('d'); require('e'); lazy<typeof F>('f');",
      "createRequire(import.meta.url)('g'); require.resolve('h/file'); import.meta.resolve('i');",
      "import fs from 'node:fs';\nimport x from './x.ts';\nconst words = `comes from 'nowhere'`;",
    ].join('\n');
    assert.deepEqual(packagesIn(text).sort(), ['@s/b', 'a', 'c', 'd', 'e', 'f', 'g', 'h', 'i']);
  });
});

describe('import circles between files', () => {
  it('do not occur', () => assert.deepEqual(findCircles(repository), []));

  for (const code of [
    "import { b } from './b.ts';",
    "import type { B } from './b.ts';",
    "export type { B } from './b.ts';",
    "export * from './b.js';",
    "const load = () => import('./b.ts');",
    "type B = import('./b.ts').B;",
  ]) {
    it(`are found through ${code}`, () => {
      const files = { 'cli/src/a.ts': code, 'cli/src/b.ts': "import './c.ts';" };
      assert.deepEqual(findCircles(workspace({ ...files, 'cli/src/c.ts': "// import './a.ts';" })), []);
      assert.deepEqual(findCircles(workspace({ ...files, 'cli/src/c.ts': "import './a.ts';" })), [
        ['a', 'b', 'c', 'a'].map((name) => `apps/cli/src/${name}.ts`).join(' -> '),
      ]);
    });
  }

  it('are found across packages', () => {
    const files = {
      'core/src/index.ts': "import '@millrace/pages';",
      'pages/src/index.ts': "import '@millrace/core';",
    };
    assert.equal(findCircles(workspace(files)).length, 1);
  });
});

describe('arrows against the layers: apps -> runtime -> libraries <- processors', () => {
  const arrowsIn = (files) => findWrongArrows(workspace(files), toolbox.steps);

  it('do not occur', () => assert.deepEqual(findWrongArrows(repository, toolbox.steps), []));

  for (const [name, specifier] of [
    ['core', '@millrace/engine'],
    ['core', '@millrace/feed'],
    ['feed', '@millrace/engine'],
    ['feed', '@millrace/links'],
    ['engine', '@millrace/cli'],
    ['engine', '@millrace/feed'],
    ['engine', '@millrace/pages'],
    ['engine', '@millrace/preset'],
    ['cli', '@millrace/feed/deep'],
    ['feed', '@millrace/core/host'],
    ['preset', '@millrace/core/internal'],
    ['feed', '@millrace/testing'],
    ['feed', '../../../libraries/core/src/index.ts'],
  ]) {
    it(`are found when ${name} imports ${specifier}`, () => {
      assert.deepEqual(arrowsIn({ [`${name}/src/a.ts`]: `import type { A } from '${specifier}';` }), [
        `${FOLDERS[name]}/src/a.ts imports ${specifier}`,
      ]);
    });
  }

  it('are found in a manifest', () => {
    const manifest = { name: '@millrace/engine', peerDependencies: { '@millrace/feed': '*' } };
    assert.deepEqual(arrowsIn({ 'engine/package.json': JSON.stringify(manifest) }), [
      'packages/runtime/engine/package.json depends on @millrace/feed',
    ]);
  });

  it('are found when a processor is only named', () => {
    const code = "if (step.name === 'links') load('@millrace/links');";
    for (const name of ['engine', 'feed', 'cli'])
      assert.deepEqual(
        arrowsIn({ [`${name}/src/a.ts`]: code }),
        ['links', '@millrace/links'].map((word) => `${FOLDERS[name]}/src/a.ts names ${word}`),
      );
  });

  it('are not seen where the layers allow them', () => {
    const files = {
      'cli/src/a.ts': "import '@millrace/preset';\nimport '@millrace/core/run';",
      'preset/src/a.ts': "import '@millrace/feed';\nconst steps = ['links'];",
      'feed/src/a.ts':
        "import '@millrace/pages';\nconst a = { name: 'feed', preparesFor: { step: 'links' } };",
    };
    assert.deepEqual(arrowsIn(files), []);
  });
});
