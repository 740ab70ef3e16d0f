// `pnpm ssg` in this repository: compiles what is stale, then runs ssg where the command was typed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const repository = fileURLToPath(new URL('../../..', import.meta.url));
const starter = fileURLToPath(new URL('../starter', import.meta.url));

/** Says nothing unless it fails, and never uses stdout, which --json needs for itself. */
async function compile() {
  const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
  const child = spawn(process.execPath, [turbo, 'run', 'build', '--output-logs=errors-only'], {
    cwd: repository,
    env: { TURBO_TELEMETRY_DISABLED: '1', ...process.env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const printed = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => printed.push(chunk));
  let received;
  const passOn = (signal) => {
    received = signal;
    child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, passOn);
  const [code] = await once(child, 'close');
  for (const signal of SIGNALS) process.off(signal, passOn);
  if (received) process.kill(process.pid, received);
  else if (code !== 0) process.stderr.write(`${Buffer.concat(printed)}\nMillrace did not compile.\n`);
  return code === 0 && !received;
}

/** Whether the command works on a site, and the arguments name none. */
async function lacksSite(args) {
  const { parseArguments } = await import('../dist/arguments.js');
  const { COMMANDS } = await import('../dist/commands.js');
  try {
    const { name, operands, flags } = parseArguments(args);
    const position = COMMANDS[name].operands.indexOf('[dir]');
    const makesSite = name === 'new' || name === 'import';
    return position === operands.length && !makesSite && !flags.input && !flags.config;
  } catch {
    // ssg itself will say what is wrong.
    return false;
  }
}

async function run(args) {
  process.chdir(process.env.INIT_CWD ?? '.');
  const isBareNew = args[0] === 'new' && args.slice(1).every((word) => word === '-q' || word === '--quiet');
  if (isBareNew && path.relative('.', repository) === '') {
    process.stderr.write('Name a folder for the new site: pnpm ssg new ../my-site\n');
    process.exitCode = 2;
    return;
  }
  // In this process, so that signals and the exit code are ssg's own.
  const { main } = await import('../dist/main.js');
  await main((await lacksSite(args)) ? [...args, starter] : args);
}

// npm and pnpm differ on whether they pass the "--" of `ssg -- build` along.
if (await compile()) await run(process.argv.slice(process.argv[2] === '--' ? 3 : 2));
else process.exitCode = 1;
