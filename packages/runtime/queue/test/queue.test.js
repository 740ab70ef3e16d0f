import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, repository, runNode, ssg, ssgBin, writeFiles } from '@millrace/testing';
import { outputOf, photoFiles, photoSite, picture, timesRun } from '@millrace/testing/photo-site';
import { describeWithRedis, startRedis, until } from '@millrace/testing/redis';
import { build } from '@millrace/testing/site';

describeWithRedis('ssg build --queue', () => {
  let redis;
  let children;
  beforeEach(async () => {
    redis = await startRedis();
    children = [];
  });
  afterEach(async () => {
    for (const child of children) child.kill('SIGKILL');
    await Promise.all([redis.stop(), ...children.map(({ ended }) => ended)]);
  });

  function start(cwd, ...args) {
    const child = spawn(process.execPath, [ssgBin, ...args, '--queue', redis.url], { cwd });
    Object.assign(child, { cwd, printed: '', ended: once(child, 'close') });
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        child.printed += text;
      });
    }
    children.push(child);
    return child;
  }

  async function startWorker() {
    const worker = start(makeFolder(), 'worker', '--jobs', '1');
    await until(() => worker.printed.includes('waiting for jobs'));
    return worker;
  }

  const locks = () => redis.keys().filter((key) => key.endsWith(':lock'));

  it("gives a local build's bytes with two workers, one killed part-way", async () => {
    const files = await photoFiles(16);
    const [local, queued] = [makeFolder(files), makeFolder(files)];
    const [doomed, survivor] = await Promise.all([startWorker(), startWorker()]);
    const building = start(queued, 'build');
    // With one slot each, two locks mean that the doomed worker holds a job.
    await until(() => locks().length === 2);
    doomed.kill('SIGKILL');
    await build({ dir: local });
    assert.deepEqual(await building.ended, [0, null], building.printed);
    assert.equal(Object.keys(outputOf(queued)).length, 16 * 4);
    assert.deepEqual(outputOf(queued), outputOf(local));
    assert.equal(timesRun(await build({ dir: queued })), 0);
    survivor.kill('SIGTERM');
    assert.deepEqual(await survivor.ended, [0, null]);
    assert.deepEqual(redis.keys(), []);
    assert.deepEqual(fs.readdirSync(survivor.cwd), []);
  });

  it('prints for a bad photo what a local build prints', async () => {
    const site = writeFiles(await photoSite(1), { 'photos/bad.jpg': 'text' });
    await startWorker();
    const queued = await ssg(site, ['build', '-q', '--queue', redis.url]);
    assert.match(queued.stderr, /bad\.jpg/);
    assert.deepEqual(queued, await ssg(site, ['build', '-q']));
    assert.deepEqual(redis.keys(), []);
  });

  it('needs a worker and Redis only for what missed the cache, and keeps the output without them', async () => {
    const site = await photoSite(1);
    await build({ dir: site });
    const before = outputOf(site);
    assert.equal((await ssg(site, ['build', '--queue', redis.url])).code, 0);
    writeFiles(site, { 'photos/new.jpg': await picture(99).jpeg().toBuffer() });
    const lonely = await ssg(site, ['build', '--queue', redis.url]);
    assert.equal(lonely.code, 1);
    assert.match(lonely.stderr, /No worker is listening at redis:\/\/127\.0\.0\.1/);
    assert.deepEqual(redis.keys(), []);

    await redis.stop();
    const url = redis.url.replace('//', '//sam:secret@');
    for (const command of [['build', '--json'], ['worker']]) {
      const { code, stdout, stderr } = await ssg(site, [...command, '--queue', url]);
      assert.equal(code, 1);
      assert.match(stderr, /Cannot use Redis at .*ECONNREFUSED/);
      assert.doesNotMatch(stdout + stderr, /secret|\n +at /);
    }
    assert.deepEqual(outputOf(site), before);
  });

  it('gives up when every worker has died', async () => {
    const [site, worker] = await Promise.all([photoSite(16), startWorker()]);
    const building = start(site, 'build');
    await until(() => locks().length > 0);
    worker.kill('SIGKILL');
    assert.deepEqual(await building.ended, [1, null]);
    assert.match(building.printed, /Every worker at .* has stopped/);
    assert.deepEqual([outputOf(site), redis.keys()], [{}, []]);
  });

  it('leaves no key after Ctrl-C, and only keys that expire when it is killed', async () => {
    const [site] = await Promise.all([photoSite(30), startWorker()]);
    const stopWith = async (signal) => {
      const building = start(site, 'build');
      await until(() => locks().length > 0);
      building.kill(signal);
      assert.deepEqual(await building.ended, [null, signal]);
    };
    await stopWith('SIGINT');
    await until(() => redis.keys().length === 0);
    await stopWith('SIGKILL');
    assert.notDeepEqual(redis.keys(), []);
    await until(() => redis.keys().every((key) => redis.command('PTTL', key)[0] !== '-1'));
    assert.deepEqual(outputOf(site), {});
  });
});

describe('--queue, wrongly used', () => {
  it('is a usage error', async () => {
    for (const [args, message] of [
      [['worker'], /needs --queue/],
      [['worker', '--queue', 'localhost'], /does not begin with redis/],
      [['build', '--plain', '--queue', 'x'], /--plain cannot use a queue/],
    ]) {
      const { code, stderr } = await ssg(makeFolder(), args);
      assert.match(stderr, message);
      assert.equal(code, 2);
    }
  });

  it('names the package to install where it is missing', async () => {
    const [cli, copy] = [path.join(repository, 'apps/cli'), makeFolder()];
    for (const name of ['bin', 'dist', 'package.json'])
      fs.cpSync(path.join(cli, name), path.join(copy, name), { recursive: true });
    fs.mkdirSync(path.join(copy, 'node_modules/@millrace'), { recursive: true });
    for (const name of Object.keys(
      JSON.parse(fs.readFileSync(path.join(cli, 'package.json'))).dependencies,
    )) {
      const link = path.join(copy, 'node_modules', name);
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.symlinkSync(fs.realpathSync(path.join(cli, 'node_modules', name)), link, 'junction');
    }
    const { code, stderr } = await runNode([path.join(copy, 'bin/ssg.js'), 'worker', '--queue', 'x']);
    assert.match(stderr, /@millrace\/queue, which is not installed[\s\S]*Install @millrace\/queue/);
    assert.equal(code, 2);
  });
});
