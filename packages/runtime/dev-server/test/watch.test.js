import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { watch } from '@millrace/dev-server';
import { makeFolder, writeFiles } from '@millrace/testing';

describe('watch', () => {
  let folder;
  let watcher;
  let reports;
  const at = (name) => path.join(folder, name);
  const start = (files, roots, ignore) => {
    folder = makeFolder(files);
    reports = new EventEmitter();
    const onChange = (paths) =>
      reports.emit(
        'change',
        paths.map((each) => path.relative(folder, each)),
      );
    watcher = watch({ roots: roots.map(at), ignore, onChange });
  };
  afterEach(() => watcher.close());

  /** Does something, and gives all that is reported until `name` is. */
  async function until(name, action) {
    const seen = [];
    action();
    while (!seen.includes(name)) {
      seen.push(...(await once(reports, 'change', { signal: AbortSignal.timeout(20_000) }))[0]);
    }
    return seen;
  }
  const write = (name) => until(name, () => writeFiles(folder, { [name]: 'new' }));
  const saveByRename = (name) =>
    until(name, () => {
      fs.writeFileSync(at(`${name}.tmp`), 'new');
      fs.renameSync(at(`${name}.tmp`), at(name));
    });

  it('reports every save, in place or by rename, in a folder or of a single file', async () => {
    start({ 'content/deep/a.md': 'a', 'ssg.yaml': 'a' }, ['content', 'ssg.yaml']);
    for (const save of [write, saveByRename, saveByRename, write]) {
      await save('content/deep/a.md');
      assert.deepEqual(await save('ssg.yaml'), ['ssg.yaml']);
    }
  });

  it('reports the write that follows a truncation', async () => {
    start({ 'content/a.md': 'a' }, ['content']);
    const file = fs.openSync(at('content/a.md'), 'w');
    await setImmediate();
    await until('content/a.md', () => fs.writeSync(file, 'whole'));
    fs.closeSync(file);
  });

  it('follows folders that are made, renamed, removed and made again', async () => {
    start({ 'content/a.md': 'a' }, ['content']);
    await write('content/x/y/b.md');
    await until('content/z/y/b.md', () => fs.renameSync(at('content/x'), at('content/z')));
    assert.deepEqual(await write('content/z/y/b.md'), ['content/z/y/b.md']);
    await until('content/z/y/c.md', () => writeFiles(folder, { 'content/z': null, 'content/z/y/c.md': 'c' }));
    await write('content/z/y/c.md');
    await until('content/z', () => writeFiles(folder, { 'content/z': null }));
  });

  it('waits for roots that do not exist yet, and survives their replacement', async () => {
    start({}, ['site/data', 'site/conf/ssg.yaml']);
    await until('site/data', () => writeFiles(folder, { 'site/data/a.json': '1' }));
    await write('site/data/a.json');
    await write('site/conf/ssg.yaml');
    await until('site/data', () => writeFiles(folder, { site: null }));
    await until('site/data', () => writeFiles(folder, { 'site/data/b.json': '1' }));
    await until('site/data', () => fs.renameSync(at('site'), at('gone')));
    await until('site/data', () => writeFiles(folder, { 'site/data/c.json': '1' }));
    await write('site/data/c.json');
  });

  it('is not troubled by dangling or looping links', async () => {
    start({ 'content/a.md': 'a' }, ['content']);
    await until('content/.#a.md', () => fs.symlinkSync('sam@host.1', at('content/.#a.md')));
    await until('content/loop', () => fs.symlinkSync('..', at('content/loop')));
    assert.deepEqual(await write('content/a.md'), ['content/a.md']);
  });

  it('follows a root that is a link', async () => {
    start({ 'real/a.md': 'a', 'elsewhere/ssg.yaml': 'a' }, []);
    fs.symlinkSync('real', at('content'));
    fs.symlinkSync('elsewhere/ssg.yaml', at('ssg.yaml'));
    watcher.setRoots([at('content'), at('ssg.yaml')]);
    await write('content/a.md');
    await write('ssg.yaml');
  });

  it('says nothing of an ignored output inside the input', async () => {
    start({ 'a.md': 'a', 'www/a.html': 'a' }, ['.'], (each) => each === at('www'));
    writeFiles(folder, { www: null, 'www/deep/a.html': 'b' });
    assert.deepEqual(await write('a.md'), ['a.md']);
  });

  it('changes its roots without losing a change in those that stay', async () => {
    start({ 'a/x': 'x', 'b/x': 'x', 'c/x': 'x' }, ['a', 'b']);
    const seen = await until('c/x', () => {
      writeFiles(folder, { 'a/x': 'y' });
      watcher.setRoots([at('a'), at('c')]);
      writeFiles(folder, { 'b/x': 'y', 'c/x': 'y' });
    });
    assert.deepEqual(seen, ['a/x', 'c/x']);
  });

  it('holds one watch for each folder, and none once closed', async () => {
    const count = async () => {
      await setImmediate();
      await setImmediate();
      return process.getActiveResourcesInfo().filter((kind) => kind === 'FSEventWrap').length;
    };
    const before = await count();
    start(Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`content/${n % 2}/${n}.md`, 'a'])), [
      'content',
    ]);
    assert.equal((await count()) - before, 4, 'content, its two folders and its parent');
    watcher.close();
    assert.equal(await count(), before);
  });
});
