import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeFolder } from './index.js';
import { describeWith } from './machine.js';

const LOOPBACK = '127.0.0.1';

/** Resolves with the first truthy result of a check. It gives up after half a minute. */
export async function until(check) {
  for (const deadline = performance.now() + 30_000; performance.now() < deadline; await sleep(10)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`This never came true: ${check}`);
}

async function freePort() {
  const server = net.createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A `redis-server` on loopback that saves nothing. `settings` gets the port and gives further arguments. */
export async function startRedis(settings = () => [], port = undefined) {
  port ??= await freePort();
  const args = ['--bind', LOOPBACK, '--port', port, '--save', '', ...settings(port)].map(String);
  const server = spawn('redis-server', args, { cwd: makeFolder() });
  const kill = () => server.kill('SIGKILL');
  process.on('exit', kill);
  const ended = new Promise((resolve) => server.on('close', resolve));
  await new Promise((resolve, reject) => {
    let log = '';
    server.on('error', () => reject(new Error('redis-server is not on PATH: apt-get install redis-server')));
    ended.then(() => reject(new Error(`redis-server did not start:\n${log}`)));
    server.stdout.on('data', (text) => {
      log += text;
      if (/ready to accept connections/i.test(log)) resolve();
    });
  });
  const command = (...words) =>
    spawnSync('redis-cli', ['-h', LOOPBACK, '-p', port, ...words].map(String), { encoding: 'utf8' })
      .stdout.split('\n')
      .filter(Boolean);
  return {
    port,
    url: `redis://${LOOPBACK}:${port}`,
    /** Runs a command, and returns the lines of its reply. */
    command,
    keys: () => command('KEYS', '*'),
    async stop() {
      process.off('exit', kill);
      kill();
      await ended;
    },
  };
}

/** A mocha suite that needs Redis. Without `redis-server` it is skipped, but fails under CI=true. */
export const describeWithRedis = (title, define) => describeWith('redis-server')(title, define);
