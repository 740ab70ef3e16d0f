import assert from 'node:assert/strict';
import { makeFolder, readFiles } from '@millrace/testing';
import { removeOrphans } from '../bin/remove-orphans.js';

describe('a build of the workspace', () => {
  it('removes compiled files whose source is gone, and nothing else', () => {
    const kept = [
      'src/a.b.ts',
      'src/in/c.tsx',
      'dist/a.b.js',
      'dist/a.b.d.ts',
      'dist/in/c.js',
      'test/old.js',
    ];
    const orphans = ['dist/old.js', 'dist/old.d.ts', 'dist/in/a.b.js', 'dist/gone/c.js'];
    const inPackage = (name) => `packages/libraries/one/${name}`;
    const folder = makeFolder(Object.fromEntries([...kept, ...orphans].map((name) => [inPackage(name), ''])));
    removeOrphans(folder);
    assert.deepEqual(Object.keys(readFiles(folder)), kept.map(inPackage).sort());
  });
});
