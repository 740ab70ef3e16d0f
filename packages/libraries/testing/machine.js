import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const canRun = (command, ...args) => spawnSync(command, args).status === 0;

/** What a program says of its version, or false if it does not run. */
function versionOf(program, flag = '--version') {
  const { status, stdout } = spawnSync(program, [flag], { encoding: 'utf8' });
  return status === 0 && stdout;
}

/** The path of the Chromium on PATH, if there is one. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find(fs.existsSync);
}

/** Put before a command, this lets it mount file systems that only it sees. */
export const OWN_MOUNTS = ['unshare', '-Urm'];

/** Root is bound by permissions too once it has given up its capabilities. */
export const UNPRIVILEGED =
  process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-all', '--inh-caps=-all'] : [];

/** All that a test may be skipped for. The answers are part of the key of cached test results. */
const NEEDS = {
  Chromium: () => Boolean(findChromium()) && (versionOf(findChromium()) || true),
  'redis-server': () => versionOf('redis-server'),
  openssl: () => versionOf('openssl', 'version'),
  ffmpeg: () => versionOf('ffmpeg', '-version'),
  git: () => versionOf('git'),
  "util-linux's script": () => /util-linux/.test(versionOf('script')),
  Linux: () => process.platform === 'linux',
  'a POSIX system': () => process.platform !== 'win32',
  'user namespaces': () => canRun(...OWN_MOUNTS, 'mount', '-t', 'tmpfs', 'none', os.tmpdir()),
  'a user bound by permissions': () => process.platform !== 'win32' && canRun(...UNPRIVILEGED, 'true'),
  'a second file system': () =>
    fs.existsSync('/dev/shm') && fs.statSync('/dev/shm').dev !== fs.statSync(os.tmpdir()).dev,
  '6 GB of free disk'() {
    const { bavail, bsize } = fs.statfsSync(os.tmpdir());
    return bavail * bsize > 6 * 1024 ** 3;
  },
};

/** CI installs these, so there a test that lacks one runs, and fails. */
const INSTALLED_IN_CI = ['Chromium', 'redis-server', 'openssl', 'git', 'ffmpeg'];

const isMet = (need) => (process.env.CI === 'true' && INSTALLED_IN_CI.includes(need)) || NEEDS[need]();

const skipping = (need, define) =>
  isMet(need) ? define : (title, body) => define.skip(`${title} (skipped: needs ${need})`, body);

/** `it`, or a skipped test whose title says what the machine lacks. */
export const itWith = (need) => skipping(need, it);

export const describeWith = (need) => skipping(need, describe);

/** What test results depend on outside the repository. */
export function describeMachine() {
  const needs = Object.fromEntries(Object.entries(NEEDS).map(([need, probe]) => [need, probe()]));
  const { version, platform, arch } = process;
  return { version, platform, arch, cores: os.availableParallelism(), user: process.getuid?.(), needs };
}
