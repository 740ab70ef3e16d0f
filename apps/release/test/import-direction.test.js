import assert from 'node:assert/strict';
import path from 'node:path';
import { repository } from '@millrace/testing';
import { readPublicPackages } from '../dist/workspace.js';
import { codeIn, packagesIn, specifiersIn } from './sources.js';

const LIBRARIES = ['core', 'photo-metadata', 'imaging', 'web-assets'];

/** The packages of ours that each may know. Any package not named here follows the rule for processors. */
const MAY_KNOW = {
  core: [],
  'photo-metadata': ['core'],
  imaging: ['core', 'photo-metadata'],
  'web-assets': ['core'],
  engine: ['core'],
  queue: ['core', 'engine'],
};

describe('the direction of imports: cli → engine → core ← processors', () => {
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

  for (const { folder, manifest } of readPublicPackages(repository)) {
    const name = path.basename(folder);
    const allowed = MAY_KNOW[name] ?? LIBRARIES;

    it(`${name} reaches no other package by a path`, () => {
      for (const { file, text } of codeIn(folder, ['src'])) {
        for (const specifier of specifiersIn(text).filter((one) => one.startsWith('.'))) {
          const target = path.resolve(path.dirname(file), specifier);
          assert.ok(target.startsWith(folder + path.sep), `${file} imports ${specifier}`);
        }
      }
    });

    if (name === 'cli') continue;
    it(`${name} knows only: ${allowed.join(', ') || 'its own libraries'}`, () => {
      const { dependencies, optionalDependencies, peerDependencies } = manifest;
      const declared = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
      const uses = [
        ...declared.map((used) => ['package.json', used]),
        ...codeIn(folder, ['src']).flatMap(({ file, text }) =>
          packagesIn(text).map((used) => [path.relative(folder, file), used]),
        ),
      ];
      const isForbidden = (used) =>
        used.startsWith('@millrace/') && ![name, ...allowed].includes(used.split('/')[1]);
      assert.deepEqual(
        uses.filter(([, used]) => isForbidden(used)),
        [],
      );
    });
  }
});
