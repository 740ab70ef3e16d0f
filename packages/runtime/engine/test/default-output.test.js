import assert from 'node:assert/strict';
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import { itWith } from '@millrace/testing/machine';
import { start, stopAll } from '@millrace/testing/running';
import { build, built, clean, explain, outputOf, pipelineOf, project, wordsOf } from '@millrace/testing/site';

const itWithGit = itWith('git');
const site = { 'content/kiln.md': '# Kiln\n\nWe fired it on Sunday.', 'public/robots.txt': 'Mine' };

function track(dir) {
  for (const args of [['init'], ['add', '.']])
    childProcess.execFileSync('git', args, { cwd: dir, stdio: 'ignore' });
  return dir;
}

async function folderBuilt(dir, options) {
  const { errors, output } = await build({ dir, ...options });
  assert.equal(wordsOf(errors), '');
  return path.basename(output);
}

describe('a public/ that holds sources', () => {
  afterEach(stopAll);

  for (const sign of [
    { 'astro.config.mjs': '' },
    { 'next.config.ts': '' },
    { 'vite.config.js': '' },
    { '.vitepress/config.js': '' },
    { 'package.json': '{ "dependencies": { "react-scripts": "5" } }' },
  ]) {
    it(`is left alone beside ${Object.keys(sign)}, by every command`, async () => {
      const dir = project({ ...site, ...sign });
      const { ok, warnings } = await build({ dir, strict: true });
      assert.ok(ok);
      assert.match(wordsOf(warnings), /public\/ holds the static files .* public-ssg\//);
      assert.deepEqual((await build({ dir })).warnings, []);
      assert.equal(explain('/kiln/', { dir })[0].output, 'public-ssg/kiln/index.html');
      await clean({ dir });
      assert.equal(fs.existsSync(path.join(dir, 'public-ssg')), false);
      assert.deepEqual(outputOf(dir), { 'robots.txt': 'Mine' });
    });
  }

  itWithGit('is left alone when tracked, also above the project, and git is asked once', async () => {
    const top = makeFolder();
    const dir = writeFiles(path.join(top, 'site'), { ...site, 'ssg.yaml': pipelineOf('markdown') });
    writeFiles(dir, { 'public/kiln/index.html': '<h1>Kiln</h1><p>Written by hand.</p>' });
    track(top);
    const { spawnSync } = childProcess;
    let calls = 0;
    childProcess.spawnSync = (...args) => {
      calls++;
      return spawnSync(...args);
    };
    syncBuiltinESMExports();
    try {
      assert.equal(await folderBuilt(dir), 'public-ssg');
      assert.equal(await folderBuilt(writeFiles(dir, { '.ssg': null })), 'public-ssg');
    } finally {
      childProcess.spawnSync = spawnSync;
      syncBuiltinESMExports();
    }
    assert.equal(calls, 1);
  });

  it('is published by a pipeline that names it', async () => {
    const dir = project({ ...site, 'ssg.yaml': 'pipelines: [{ input: public, steps: [copy] }]' });
    assert.deepEqual(await built(dir), { 'robots.txt': 'Mine' });
    assert.deepEqual(outputOf(dir, 'public-ssg'), outputOf(dir));
  });

  it('gives a bare folder no pages, and neither does the spare output', async () => {
    const dir = makeFolder({ 'index.md': 'Home', 'public/notes.md': 'Static' });
    const first = await built(dir);
    assert.deepEqual(
      Object.keys(first).filter((name) => /public|notes/.test(name)),
      [],
    );
    writeFiles(dir, { 'public-ssg/extra.md': 'Extra' });
    assert.deepEqual(await built(dir), { ...first, 'extra.md': 'Extra' });
  });

  it('is not what watch and serve show', async () => {
    const dir = project({ ...site, 'vite.config.js': '' });
    const watcher = await start(dir, ['watch']);
    await watcher.serves('kiln/', /Sunday/);
    writeFiles(dir, { 'content/kiln.md': 'Monday' });
    await watcher.serves('kiln/', /Monday/);
    await watcher.stop('SIGINT');
    const server = await start(dir, ['serve']);
    await server.serves('kiln/', /Monday/);
    assert.equal((await server.get('robots.txt')).status, 404);
  });

  it('is not ignored in git by ssg new', async () => {
    const dir = makeFolder({ 'astro.config.mjs': '', 'public/robots.txt': 'Mine' });
    assert.match((await ssg(dir, ['new'])).stdout, /Write it to public-ssg\//);
    assert.match(readFiles(dir)['.gitignore'], /^\/public-ssg\/\n/);
  });
});

describe('public/ is the output', () => {
  it('when it is named', async () => {
    const files = { ...site, 'astro.config.mjs': '' };
    const named = project({ ...files, 'ssg.yaml': pipelineOf('markdown', 'output: public') });
    assert.equal(await folderBuilt(named), 'public');
    assert.equal(await folderBuilt(project(files), { set: ['output=public'] }), 'public');
    const dir = project(files);
    assert.equal(await folderBuilt(dir, { output: path.join(dir, 'public') }), 'public');
  });

  it("when it is another generator's output", async () => {
    assert.equal(await folderBuilt(project({ ...site, 'hugo.toml': '', 'gatsby-config.js': '' })), 'public');
  });

  itWithGit('when git tracks only what the host needs', async () => {
    const dir = track(project({ 'content/a.md': 'A', 'public/CNAME': 'example.org' }));
    assert.equal(await folderBuilt(writeFiles(dir, { 'public/old.html': 'Untracked' })), 'public');
  });

  itWithGit('when ssg wrote it and it was committed, also in a fresh clone', async () => {
    const dir = project({ ...site, 'content/2031-01-01-a.md': '---\npermalink: /other/\n---\nHello' });
    await built(dir);
    assert.equal(await folderBuilt(track(dir)), 'public');
    writeFiles(dir, { '.ssg': null, 'content/kiln.md': 'Rewritten since.' });
    assert.equal(await folderBuilt(dir), 'public');
  });
});
