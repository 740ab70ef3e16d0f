import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import vfs from 'vinyl-fs';

export const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** The folder of each package under `packages/`, by its name without the scope. */
export const packageFolders = Object.fromEntries(
  ['libraries', 'processors', 'runtime']
    .map((layer) => path.join(repository, 'packages', layer))
    .flatMap((layer) => fs.readdirSync(layer).map((name) => [name, path.join(layer, name)]))
    .filter(([, folder]) => fs.existsSync(path.join(folder, 'package.json'))),
);

export const ssgBin = path.join(repository, 'apps/cli/bin/ssg.js');

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'millrace-test-')));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

/** Writes `{ 'path': contents }` below a folder; `null` deletes. */
export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    const target = path.join(folder, name);
    if (contents === null) {
      fs.rmSync(target, { recursive: true, force: true });
    } else {
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, contents);
    }
  }
  return folder;
}

/** A new folder with these files, removed when the tests end. */
export function makeFolder(files = {}) {
  return writeFiles(fs.mkdtempSync(path.join(scratch, 'site-')), files);
}

/** Every file below a folder as `{ 'path': text }`; pass `null` as the encoding for Buffers. */
export function readFiles(folder, encoding = 'utf8') {
  if (!fs.existsSync(folder)) return {};
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.lstatSync(path.join(folder, name)).isFile())
    .sort();
  return Object.fromEntries(
    names.map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(folder, name), encoding)]),
  );
}

/** Makes the next build in this process read a site's cache from the disk, as a new process would. */
export function touchCache(site) {
  const cache = path.join(site, '.ssg/cache');
  for (const name of fs.existsSync(cache) ? fs.readdirSync(cache) : []) {
    const file = path.join(cache, name);
    const { atime, mtimeMs } = fs.statSync(file);
    fs.utimesSync(file, atime, new Date(mtimeMs - 1000));
  }
}

/** Runs `folder/content` through streams between vinyl-fs `src` and `dest`, as a gulpfile would. */
export async function throughStreams(folder, streams, srcOptions = {}) {
  const files = [];
  const warnings = [];
  const output = makeFolder();
  for (const stream of streams) stream.on('warning', (warning) => warnings.push(warning));
  const collect = new Writable({
    objectMode: true,
    write(file, _encoding, done) {
      files.push(file);
      done();
    },
  });
  const source = vfs.src('content/**/*', { cwd: folder, encoding: false, nodir: true, ...srcOptions });
  await pipeline(source, ...streams, vfs.dest(output, { encoding: false }), collect);
  return { files, warnings, output, texts: readFiles(output) };
}

/** Runs a Node script and resolves with its exit code and what it printed. */
export function runNode(args, { env, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, { env: { ...process.env, ...env }, ...options });
    const printed = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        printed[name] += text;
      });
    }
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...printed }));
  });
}

/** Runs the `ssg` command in a folder. */
export function ssg(folder, args = ['build'], env = {}) {
  return runNode([ssgBin, ...args], { cwd: folder, env });
}
