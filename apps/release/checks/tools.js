import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { makeFolder, repository } from '@millrace/testing';
import spawn from 'cross-spawn';

/** What pnpm tells its scripts would make npm take this checkout for the project. */
const SCRIPT_VARIABLE =
  /^(npm_(package|lifecycle)_.*|npm_config_(local_prefix|user_agent|package|call)|INIT_CWD|NODE_PATH)$/i;

export const outsideEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !SCRIPT_VARIABLE.test(name)),
);

/** Resolves with a program's exit code and all that it printed. */
export async function attempt(cwd, program, args, env = outsideEnv) {
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const result = { stdout: '', printed: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    result.stdout += text;
    result.printed += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    result.printed += text;
  });
  const [code] = await once(child, 'close');
  return { code, ...result };
}

/** Resolves with the output of a program that must succeed. */
export async function run(cwd, program, args, env) {
  const { code, stdout, printed } = await attempt(cwd, program, args, env);
  assert.equal(code, 0, `${program} ${args.join(' ')}\n${printed}`);
  return stdout;
}

/** An empty folder in which npm has installed these. */
export async function installed(...args) {
  const folder = makeFolder({ 'package.json': '{ "type": "module" }' });
  await run(folder, 'npm', ['install', '--no-audit', '--no-fund', ...args]);
  return folder;
}

/** A repository with one commit of the work tree as it is now. */
export async function snapshot() {
  const folder = makeFolder();
  const listed = await run(repository, 'git', [
    'ls-files',
    '--cached',
    '--others',
    '--exclude-standard',
    '-z',
  ]);
  for (const name of listed.split('\0').filter(Boolean)) {
    const file = path.join(repository, name);
    if (fs.existsSync(file)) fs.cpSync(file, path.join(folder, name), { verbatimSymlinks: true });
  }
  for (const args of [
    ['init'],
    ['config', 'user.name', 'Test'],
    ['config', 'user.email', 'test@example.org'],
    ['config', 'commit.gpgSign', 'false'],
    ['config', 'tag.gpgSign', 'false'],
    ['add', '--all', '--force'],
    ['commit', '--no-verify', '--message', 'Snapshot'],
  ]) {
    await run(folder, 'git', args);
  }
  return folder;
}

/** A port on loopback that nothing listens on. */
export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
