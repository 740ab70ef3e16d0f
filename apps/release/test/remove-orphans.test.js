import assert from 'node:assert/strict';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import { noteCompiled, removeOrphans } from '../bin/remove-orphans.js';

describe('a build of the workspace', () => {
  it('removes what another build left in dist, and nothing else', () => {
    const inPackage = (names) =>
      Object.fromEntries(names.map((name) => [`packages/libraries/one/${name}`, '']));
    const folder = makeFolder(inPackage(['src/a.ts', 'dist/a.js', 'dist/in/c.d.ts', 'test/old.js']));
    noteCompiled(`${folder}/packages/libraries/one`);
    const kept = readFiles(folder);
    writeFiles(folder, inPackage(['dist/old.js', 'dist/in/a.js', 'dist/gone/c.js']));
    removeOrphans(folder);
    assert.deepEqual(readFiles(folder), kept);
  });
});
