import assert from 'node:assert/strict';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeFolder, readFiles, touchCache, writeFiles } from '@millrace/testing';
import fc from 'fast-check';
import { SHORTCUTS } from '../../dist/shortcuts.js';
import { countedBuild, countedBuildElsewhere } from './counted-build.js';
import { applyEdit, edit, outsideEdit } from './edits.js';
import { filesOf, firstModel, makePhotos } from './site-model.js';

const seed = Number(process.env.REBUILD_SEED ?? 2031);
const numRuns = Number(process.env.REBUILD_RUNS ?? 1);
/** Longer than a tick of the file system's clock, within which the engine trusts no file's times. */
const SETTLE_MS = 30;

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

/** Makes each round's edits and compares a rebuild with a clean build. Returns how many of those succeeded. */
async function follow(model, rounds, counts) {
  let files = filesOf(model);
  const dir = makeFolder(files);
  const rebuild = async (options, how = countedBuild) => {
    const result = await how({ dir, drafts: model.drafts, jobs: 2, ...options }, model.outside);
    for (const [name, count] of Object.entries(result.shortcuts)) counts[name] += count;
    return result;
  };
  const asWatcher = (changed) => rebuild({ lag: true, changed, onCommit() {} });
  let compared = 0;
  assert.deepEqual((await rebuild()).errors, []);
  for (const [round, edits] of rounds.entries()) {
    const good = structuredClone({ ...model, photos: undefined });
    for (const each of edits) applyEdit(each, model, dir);
    const next = filesOf(model);
    const changed = changeFiles(dir, files, next);
    files = next;
    // Every other build reads the cache from disk, and some run in a new process.
    if (round % 2 === 0) touchCache(dir);
    if (round % 4 !== 3) await sleep(SETTLE_MS);
    const [before, clean] = [outputOf(dir), makeFolder(files)];
    // A watcher's quick pass comes before some, and must leave nothing wrong behind.
    if (round % 3 === 1) await asWatcher(changed);
    const rebuilt = await rebuild({}, round % 6 === 5 ? countedBuildElsewhere : countedBuild);
    const plain = await countedBuild({ dir: clean, drafts: model.drafts, plain: true }, model.outside);
    const expected = plain.ok ? outputOf(clean) : before;
    const compare = ({ errors, warnings }) => {
      assert.deepEqual(said(errors), said(plain.errors));
      assert.deepEqual(said(warnings), said(plain.warnings));
      assert.deepEqual(outputOf(dir), expected);
    };
    compare(rebuilt);
    // So must builds that have nothing to do.
    if (round % 3 !== 0) compare(await rebuild(round % 3 === 1 ? { onCommit() {} } : {}));
    if (plain.ok) compared++;
    else Object.assign(model, good, { photos: model.photos });
  }
  return compared;
}

describe('a rebuild', () => {
  it('equals a clean --plain build after any change to files, variables or the clock, whichever shortcuts it takes', async function () {
    this.timeout(numRuns * 600_000);
    const photos = await makePhotos();
    const counts = Object.fromEntries(SHORTCUTS.map((name) => [name, 0]));
    // Rounds in which no file changes are those that a shortcut is likeliest to get wrong.
    const pair = (_item, turn) =>
      fc.tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.tuple(outsideEdit(turn)));
    for (const [kind, pairs] of Object.entries({ whole: 6, recordable: 8, large: 3 })) {
      let compared = 0;
      const sequences = fc.noBias(fc.tuple(...Array.from({ length: pairs }, pair)));
      const property = fc.asyncProperty(sequences, async (sequence) => {
        compared += await follow(firstModel(photos, kind), sequence.flat(), counts);
      });
      await fc.assert(property, { seed: seed + kind.length, numRuns, endOnFailure: true });
      assert.ok(compared > numRuns * pairs, `only ${compared} builds of the ${kind} site succeeded`);
    }
    if (process.env.REBUILD_RUNS) console.table(counts);
    assert.deepEqual(
      SHORTCUTS.filter((name) => counts[name] === 0),
      [],
    );
  });
});
