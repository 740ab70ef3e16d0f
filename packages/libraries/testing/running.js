import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { ssgBin } from './index.js';

const running = new Set();

/** Repeats an assertion until it holds. */
export async function eventually(check) {
  const deadline = Date.now() + 30_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(20);
    }
  }
}

/** Starts a command that runs until it is stopped. `printed` is its stdout and stderr so far. */
export function launch(folder, args) {
  const child = spawn(process.execPath, [ssgBin, ...args], { cwd: folder });
  const closed = once(child, 'close');
  const session = {
    printed: '',
    says: (pattern) => eventually(() => assert.match(session.printed, pattern)),
    get url() {
      return session.printed.match(/http:\/\/\S+/g).at(-1);
    },
    get: (path = '') => fetch(new URL(path, session.url)),
    serves: (path, pattern) =>
      eventually(async () => assert.match(await (await session.get(path)).text(), pattern)),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      const [code] = await closed;
      running.delete(session);
      return code;
    },
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      session.printed += text;
    });
  }
  running.add(session);
  return session;
}

/** Launches a command on a free port, and waits until it is ready. */
export async function start(folder, args = ['watch']) {
  const session = launch(folder, [...args, '--port', '0']);
  await session.says(/Ctrl-C/);
  return session;
}

export const stopAll = () => Promise.all([...running].map((session) => session.stop('SIGKILL')));

/** Runs a shell script in which `ssg` is the command, after a prefix such as `unshare`. */
export function shell(cwd, script, prefix = []) {
  const [command, ...args] = [...prefix, 'sh', '-c', `ssg() { $AS "$NODE" "$SSG" "$@"; }; ${script}`];
  const child = spawn(command, args, { cwd, env: { ...process.env, NODE: process.execPath, SSG: ssgBin } });
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => {
      printed += text;
    });
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (code) => resolve({ code, printed })),
  );
}
