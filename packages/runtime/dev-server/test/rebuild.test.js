import assert from 'node:assert/strict';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { rebuildOnChange } from '@millrace/dev-server';
import { makeFolder, writeFiles } from '@millrace/testing';

async function until(holds) {
  while (!holds()) await sleep(5, undefined, { ref: false });
}

describe('rebuildOnChange', () => {
  let loop;
  afterEach(() => loop.close());

  /** Runs the loop over `folder/in` with a server that only notes what it is told. */
  async function start(build, options) {
    const folder = makeFolder({ 'in/a.md': 'a', 'lib/b.js': 'b' });
    await sleep(30);
    const seen = { folder, kinds: [], reloads: [], errors: [] };
    loop = rebuildOnChange({
      roots: [path.join(folder, 'in')],
      quietMs: 20,
      server: {
        update() {},
        reload: (paths) => seen.reloads.push(paths),
        showErrors: (errors) => seen.errors.push(errors.map(({ message }) => message)),
      },
      build: async (round) => {
        seen.kinds.push(round.kind);
        return { errors: [], ...(await build(round, folder)) };
      },
      ...options,
    });
    await loop.ready;
    return seen;
  }

  it('reloads before the build is over, and catches up later without a reload', async () => {
    let hasCaughtUp = false;
    const seen = await start(({ kind, mayLag, didWrite }) => {
      didWrite([kind]);
      hasCaughtUp = kind === 'catch-up';
      return { lagging: mayLag };
    });
    writeFiles(seen.folder, { 'in/a.md': 'edited' });
    await until(() => hasCaughtUp);
    assert.deepEqual(seen.kinds, ['first', 'change', 'catch-up']);
    assert.deepEqual(seen.reloads, [['first'], ['change']]);
  });

  it('aborts a catch-up for a change, and announces what it may have published of that change', async () => {
    const seen = await start(async ({ kind, signal, didWrite }, folder) => {
      didWrite(kind === 'catch-up' ? ['a.html'] : []);
      if (kind !== 'catch-up') return { lagging: kind === 'first' };
      writeFiles(folder, { 'in/a.md': 'edited' });
      await once(signal, 'abort');
      throw signal.reason;
    });
    await until(() => seen.reloads.length === 2);
    assert.deepEqual(seen.kinds, ['first', 'catch-up', 'change']);
    assert.deepEqual(seen.reloads[1], ['a.html']);
    assert.deepEqual(seen.errors, []);
  });

  for (const [what, contents] of Object.entries({ edited: 'edited', removed: null })) {
    it(`builds again when a file was ${what} before anyone knew to watch it`, async () => {
      const seen = await start(({ kind }, folder) => {
        if (kind === 'first') writeFiles(folder, { 'lib/b.js': contents });
        return { watched: () => [path.join(folder, 'lib/b.js')] };
      });
      await until(() => seen.kinds.length === 2);
      assert.deepEqual(seen.kinds, ['first', 'change']);
    });
  }

  it('watches names by their beginning, and no others', async () => {
    let changed = [];
    const seen = await start((round, folder) => {
      ({ changed } = round);
      return { watched: () => [path.join(folder, 'lib/site.*')] };
    });
    writeFiles(seen.folder, { 'lib/b.js': 'edited', 'lib/Site.yaml': 'new' });
    await until(() => changed.length > 0);
    assert.deepEqual(changed, [path.join(seen.folder, 'lib/Site.yaml')]);
  });

  it('shows what a build throws, and goes on', async () => {
    const thrown = [];
    const seen = await start(
      ({ kind }) => {
        if (kind === 'first') throw new Error('Out of clay');
      },
      { onError: (error) => thrown.push(error.message) },
    );
    writeFiles(seen.folder, { 'in/a.md': 'edited' });
    await until(() => seen.errors.length === 2);
    assert.deepEqual(seen.errors, [['Out of clay'], []]);
    assert.deepEqual(thrown, ['Out of clay']);
  });
});
