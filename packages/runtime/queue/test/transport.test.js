import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Coordinator, parseAddress, startWorker } from '@millrace/queue';
import { makeFolder } from '@millrace/testing';
import { itWith } from '@millrace/testing/machine';
import { describeWithRedis, startRedis, until } from '@millrace/testing/redis';

const SETUP = Buffer.from('setup');
const echo = async () => async (job) => job;

describeWithRedis('the queue', () => {
  let redis;
  let cleanUps;
  const serverWith = async (...args) => {
    const server = await startRedis(...args);
    cleanUps.push(server.stop);
    return server;
  };
  beforeEach(async () => {
    cleanUps = [];
    redis = await serverWith();
  });
  afterEach(async () => {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  });

  async function hire(prepare = echo, { url = redis.url, env = {}, ...options } = {}) {
    const worker = await startWorker(parseAddress(url, env), { version: '1', slots: 2, prepare, ...options });
    cleanUps.push(() => worker.stop());
    return worker;
  }

  function coordinate({ url = redis.url, env = {}, ...options } = {}) {
    const coordinator = new Coordinator(parseAddress(url, env), { version: '1', ...options });
    cleanUps.push(() => coordinator.close());
    return coordinator;
  }

  async function send(coordinator, contents, setup = SETUP) {
    const job = Buffer.from(contents);
    const release = await coordinator.admit(job.length);
    return coordinator.run(setup, job).finally(release);
  }

  it('carries any bytes there and back, prepares a setup once, and leaves no key', async () => {
    const setups = [];
    await hire(async (setup) => {
      setups.push(String(setup));
      return echo();
    });
    const coordinator = coordinate();
    const jobs = Array.from({ length: 20 }, (_, index) => Buffer.alloc(50_000 * index, 255 - index));
    const outcomes = await Promise.all(jobs.map((job) => send(coordinator, job)));
    assert.deepEqual(
      outcomes,
      jobs.map((answer) => ({ answer })),
    );
    assert.deepEqual(setups, ['setup']);
    await coordinator.close();
    assert.deepEqual(redis.keys(), []);
  });

  it('bounds the bytes under way, and sends a larger job alone', async () => {
    await hire(echo, { slots: 8 });
    const coordinator = coordinate({ mostBytes: 250 });
    const loads = [];
    let load = 0;
    const sizes = [100, 100, 100, 400, 100, 100, 100];
    await Promise.all(
      sizes.map(async (size) => {
        const release = await coordinator.admit(size);
        load += size;
        loads.push(load);
        await coordinator.run(SETUP, Buffer.alloc(size));
        load -= size;
        release();
      }),
    );
    assert.deepEqual(new Set(loads), new Set([100, 200, 400]));
  });

  it('keeps two builds apart, and lets one go on when the other has ended', async () => {
    await hire(async (setup) => async (job) => Buffer.concat([setup, job]));
    const [one, two] = [coordinate(), coordinate()];
    const answers = await Promise.all([send(one, 'a', Buffer.from('1')), send(two, 'b', Buffer.from('2'))]);
    assert.deepEqual(
      answers.map(({ answer }) => String(answer)),
      ['1a', '2b'],
    );
    await one.close();
    assert.equal(String((await send(two, 'c')).answer), 'setupc');
  });

  it('tries a job again, and reports one that fails every time', async () => {
    let tries = 0;
    await hire(async () => async (job) => {
      if (String(job) === 'bad' || ++tries < 2) throw new Error('out of luck');
      return job;
    });
    const coordinator = coordinate();
    assert.equal(String((await send(coordinator, 'good')).answer), 'good');
    assert.deepEqual(await send(coordinator, 'bad'), { failure: 'out of luck' });
    await coordinator.close();
    assert.deepEqual(redis.keys(), []);
  });

  it('lets a worker that is asked to stop finish its job', async () => {
    let stopped;
    const worker = await hire(async () => async (job) => {
      stopped = worker.stop();
      return job;
    });
    assert.equal(String((await send(coordinate(), 'last')).answer), 'last');
    await stopped;
  });

  it('names both versions, on both sides, when they differ', async () => {
    const warnings = [];
    await hire(echo, { version: '2', onWarning: (text) => warnings.push(text) });
    await assert.rejects(send(coordinate({ patienceMs: 1000 }), 'a'), /Millrace 1: .* has Millrace 2/);
    assert.deepEqual(warnings, ['Refused a build of Millrace 1: this worker has Millrace 2.']);
    await hire();
    assert.equal(String((await send(coordinate(), 'a')).answer), 'a');
  });

  it('does not count the workers of another database', async () => {
    await hire(echo, { url: `${redis.url}/1` });
    await assert.rejects(send(coordinate({ patienceMs: 1000 }), 'a'), /No worker is listening/);
  });

  it('fails a build whose Redis goes away; the worker serves the next one', async () => {
    const news = [];
    const stopRedis = async (job) => {
      if (String(job) === 'fatal') await redis.stop();
      return job;
    };
    await hire(async () => stopRedis, { onNews: (text) => news.push(text) });
    await assert.rejects(send(coordinate({ patienceMs: 2000 }), 'fatal'), /Redis at .* stopped answering/);
    await serverWith(undefined, redis.port);
    await until(() => news.some((text) => text.endsWith('is back.')));
    assert.equal(String((await send(coordinate(), 'a')).answer), 'a');
  });

  it('says so when Redis loses a job or has no room for one', async () => {
    await hire(async (_setup, signal) => () => {
      redis.command('FLUSHALL');
      return new Promise((resolve) => signal.addEventListener('abort', resolve));
    });
    await assert.rejects(send(coordinate(), 'a'), /it has lost jobs/);
    redis.command('CONFIG', 'SET', 'maxmemory', '4mb');
    await assert.rejects(send(coordinate(), Buffer.alloc(8e6)), /OOM .* Give Redis more memory/);
  });

  it('logs in with a password, and does not repeat a wrong one', async () => {
    const { url } = await serverWith(() => ['--requirepass', 'right-secret']);
    await hire(echo, { url, env: { MILLRACE_QUEUE_PASSWORD: 'right-secret' } });
    const withPassword = (password) => coordinate({ url: url.replace('//', `//:${password}@`) });
    assert.equal(String((await send(withPassword('right-secret'), 'a')).answer), 'a');
    await assert.rejects(
      send(withPassword('wrong-secret'), 'a'),
      ({ message }) => /WRONGPASS/.test(message) && !message.includes('secret'),
    );
    await assert.rejects(send(coordinate({ url }), 'a'), /MILLRACE_QUEUE_PASSWORD/);
  });

  itWith('openssl')('speaks TLS, to a server that it can trust only', async () => {
    const [cert, key] = ['cert.pem', 'key.pem'].map((name) => path.join(makeFolder(), name));
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    const made = spawnSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key]);
    assert.equal(made.status, 0, `openssl made no certificate: ${made.error ?? made.stderr}`);
    const files = ['--tls-cert-file', cert, '--tls-key-file', key, '--tls-ca-cert-file', cert];
    const server = await serverWith((port) => ['--port', 0, '--tls-port', port, ...files]);
    const url = server.url.replace('redis:', 'rediss:');
    const env = { MILLRACE_QUEUE_CA: cert, MILLRACE_QUEUE_CERT: cert, MILLRACE_QUEUE_KEY: key };
    await hire(echo, { url, env });
    assert.equal(String((await send(coordinate({ url, env }), 'a')).answer), 'a');
    await assert.rejects(send(coordinate({ url }), 'a'), /certificate/);
  });
});
