import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { BenchError } from './bench-error.ts';

export type Command = [program: string, ...args: string[]];

export interface Usage {
  seconds: number;
  cpuSeconds: number;
  /** Peak resident memory. */
  megabytes: number;
}

const GNU_TIME = process.platform === 'linux' ? '/usr/bin/time' : 'gtime';
const PATIENCE = 300_000;

/** Each tool runs with its defaults, whatever the shell has set. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:SSG_|HUGO_|NODE_OPTIONS$)/.test(name)),
);

const running = new Set<Child>();
process.on('exit', () => {
  for (const child of running) child.signal('SIGKILL');
});

/** A process in a group of its own, so that stopping it also stops what it started. */
export class Child {
  readonly ended: Promise<void>;
  readonly #process: ChildProcess;
  #printed = '';

  constructor(
    readonly command: Command,
    cwd: string,
  ) {
    const [program, ...args] = command;
    this.#process = spawn(program, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const keep = (text: unknown): void => {
      this.#printed = (this.#printed + text).slice(-3000);
    };
    this.#process.on('error', keep);
    this.#process.stdout?.on('data', keep);
    this.#process.stderr?.on('data', keep);
    running.add(this);
    this.ended = new Promise((resolve) => {
      this.#process.on('close', () => {
        running.delete(this);
        resolve();
      });
    });
  }

  get succeeded(): boolean {
    return this.#process.exitCode === 0;
  }

  /** Resident memory at this moment. */
  megabytes(): number {
    const { stdout } = spawnSync('ps', ['-o', 'rss=', '-p', String(this.#process.pid)], { encoding: 'utf8' });
    if (!(Number(stdout) > 0)) throw this.failure('has no memory that ps can report');
    return (Number(stdout) * 1024) / 1e6;
  }

  failure(what: string): BenchError {
    return new BenchError(`${this.command.join(' ')} ${what}:\n${this.#printed.trim()}`);
  }

  signal(name: NodeJS.Signals): void {
    try {
      if (running.has(this) && this.#process.pid) process.kill(-this.#process.pid, name);
    } catch {
      // It ended in the meantime.
    }
  }

  /** Waits for something that this process is to bring about. */
  async until(what: string, isDone: () => Promise<boolean>, interval = 100): Promise<void> {
    const deadline = performance.now() + PATIENCE;
    while (!(await isDone())) {
      if (!running.has(this)) throw this.failure(`ended before it could ${what}`);
      if (performance.now() > deadline) throw this.failure(`did not ${what} in time`);
      await sleep(interval);
    }
  }

  async stop(): Promise<void> {
    this.signal('SIGTERM');
    const timer = setTimeout(() => this.signal('SIGKILL'), 5000);
    await this.ended;
    clearTimeout(timer);
  }
}

/** The first line that a program prints about itself. */
export function versionOf([program, ...args]: Command, remedy: string): string {
  const { status, stdout } = spawnSync(program, args, { encoding: 'utf8', env });
  if (status !== 0) throw new BenchError(`${program} ${args.join(' ')} does not run. ${remedy}`);
  return stdout.split('\n')[0] as string;
}

export function requireGnuTime(): void {
  versionOf([GNU_TIME, '--version'], 'Install GNU time: apt install time, or brew install gnu-time.');
}

/** Times a whole process, from before its start to its exit. Earlier writes reach the disk first. */
export async function measure(command: Command, cwd: string): Promise<Usage> {
  const report = `${cwd}.usage`;
  spawnSync('sync', process.platform === 'linux' ? ['--file-system', cwd] : []);
  const start = performance.now();
  const child = new Child([GNU_TIME, '-f', '%M %U %S', '-o', report, ...command], cwd);
  await child.ended;
  const seconds = (performance.now() - start) / 1000;
  if (!child.succeeded) throw child.failure('failed');
  const [kibibytes = 0, user = 0, system = 0] = fs.readFileSync(report, 'utf8').split(' ').map(Number);
  return { seconds, cpuSeconds: user + system, megabytes: (kibibytes * 1024) / 1e6 };
}

export const LOOPBACK = '127.0.0.1';

export async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export function isListening(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = net.connect(port, LOOPBACK, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', () => resolve(false));
  });
}
