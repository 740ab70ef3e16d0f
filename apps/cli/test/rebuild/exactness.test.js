import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { build } from '@millrace/cli';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import fc from 'fast-check';
import { applyEdit, edit } from './edits.js';
import { filesOf, firstModel, makePhotos } from './site-model.js';

const seed = Number(process.env.REBUILD_SEED ?? 2031);
const numRuns = Number(process.env.REBUILD_RUNS ?? 3);

const outputOf = (folder) => readFiles(path.join(folder, 'public'), 'latin1');
const said = (diagnostics) =>
  diagnostics
    .filter(({ file }) => !file?.startsWith('public'))
    .map(({ file, line, message }) => `${file}:${line} ${message}`);

/** Writes only what differs, as an editor would. */
function changeFiles(folder, before, after) {
  const names = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  writeFiles(folder, Object.fromEntries(names.map((name) => [name, after[name] ?? null])));
  return names.map((name) => path.join(folder, name));
}

describe('a rebuild', () => {
  it('equals a clean --plain build after every edit of a random sequence', async function () {
    this.timeout(numRuns * 120_000);
    const photos = await makePhotos();
    let compared = 0;
    const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 12, maxLength: 12 });
    const property = fc.asyncProperty(rounds, async (sequence) => {
      const model = firstModel(photos);
      let files = filesOf(model);
      const folder = makeFolder(files);
      assert.deepEqual((await build({ dir: folder })).errors, []);
      for (const [round, edits] of sequence.entries()) {
        const good = structuredClone({ ...model, photos: undefined });
        for (const each of edits) applyEdit(each, model, folder);
        const next = filesOf(model);
        const changed = changeFiles(folder, files, next);
        files = next;
        // Every other build reads the cache from disk, as a new process would.
        if (round % 2 === 0) fs.utimesSync(path.join(folder, '.ssg/cache/index'), 0, 0);
        const [before, clean] = [outputOf(folder), makeFolder(files)];
        // A watcher's quick pass comes before most, and must leave nothing wrong behind.
        if (round % 3 !== 0)
          await build({ dir: folder, drafts: model.drafts, lag: true, changed, onCommit() {} });
        const [rebuilt, plain] = await Promise.all([
          build({ dir: folder, drafts: model.drafts }),
          build({ dir: clean, drafts: model.drafts, plain: true }),
        ]);
        assert.deepEqual(said(rebuilt.errors), said(plain.errors));
        assert.deepEqual(said(rebuilt.warnings), said(plain.warnings));
        assert.deepEqual(outputOf(folder), plain.ok ? outputOf(clean) : before);
        if (plain.ok) compared++;
        else Object.assign(model, good, { photos });
      }
    });
    await fc.assert(property, { seed, numRuns, endOnFailure: true });
    assert.ok(compared > numRuns * 8, `only ${compared} builds succeeded`);
  });
});
