import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { digestOf, orUndefined } from '@millrace/core';
import { STATE_FOLDER } from '@millrace/project';
import { statOf } from '../cache/stat-keys.ts';

const HEARTBEAT_MS = 2000;
/** For a build on another machine, whose process cannot be asked about. */
const SILENCE_MS = 15_000;

const heldHere = new Set<string>();

/** Tells a process from a later one with the same id, where the system allows. Undefined when it is dead. */
function lifeOf(pid: number): string | undefined {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return undefined;
  }
  const stat = orUndefined(() => fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  const [state, ...fields] = stat?.replace(/^.*\) /s, '').split(' ') ?? [];
  return state === 'Z' ? undefined : (fields[18] ?? 'alive');
}

/** A claim names its project too, so that one which came along in a copy of the folder means nothing. */
function isHeld(folder: string, name: string, own: string): boolean {
  const [machine, project, pid, life] = name.split('.');
  const [ownMachine, ownProject] = own.split('.');
  if (machine !== ownMachine)
    return Date.now() - (statOf(path.join(folder, name))?.mtimeMs ?? 0) < SILENCE_MS;
  if (project !== ownProject) return false;
  return Number(pid) === process.pid ? heldHere.has(name) : lifeOf(Number(pid)) === life;
}

export function ensureStateFolder(root: string): string {
  const folder = path.join(root, STATE_FOLDER);
  const ignore = path.join(folder, '.gitignore');
  fs.mkdirSync(folder, { recursive: true });
  if (!statOf(ignore)?.size) fs.writeFileSync(ignore, '*\n');
  return folder;
}

/**
 * Waits until no other build of the project is running; returns the function that releases it.
 * Each contender writes a claim and then looks for others, so anyone may safely remove a dead one's.
 */
export async function lockProject(
  root: string,
  signal?: AbortSignal,
  onWait?: (pid: number) => void,
): Promise<() => void> {
  const folder = path.join(root, STATE_FOLDER, 'locks');
  const holder = [digestOf(os.hostname()), fs.statSync(root).ino, process.pid, lifeOf(process.pid)];
  const own = [...holder, randomBytes(4).toString('hex')].join('.');
  const claim = path.join(folder, own);
  const withdraw = (): void => {
    heldHere.delete(own);
    fs.rmSync(claim, { force: true });
  };
  for (let attempt = 0; ; attempt++) {
    ensureStateFolder(root);
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(claim, '');
    heldHere.add(own);
    const others = fs.readdirSync(folder).filter((name) => name !== own);
    const rivals = others.filter((name) => isHeld(folder, name, own));
    for (const name of others)
      if (!rivals.includes(name)) fs.rmSync(path.join(folder, name), { recursive: true, force: true });
    if (rivals.length === 0) break;
    withdraw();
    if (attempt === 3) onWait?.(Number(rivals[0]?.split('.')[2]));
    await sleep(30 + Math.random() * 90, undefined, { signal });
  }
  const beat = (): void => fs.utimes(claim, new Date(), new Date(), () => {});
  const heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
  return () => {
    clearInterval(heartbeat);
    withdraw();
  };
}
