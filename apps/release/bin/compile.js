// A published package's `build` script. tsc checks the types and declares them; esbuild joins the code into a
// few files, since loading hundreds of small modules takes longer than building a small site does.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { noteCompiled } from './remove-orphans.js';

const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const typescript = path.dirname(createRequire(import.meta.url).resolve('typescript/package.json'));

fs.rmSync('dist', { recursive: true, force: true });
const tsc = [path.join(typescript, 'bin/tsc'), '--emitDeclarationOnly'];
if (spawnSync(process.execPath, tsc, { stdio: 'inherit' }).status !== 0) process.exit(1);

const exported = Object.values(manifest.exports).flatMap((target) => target.default ?? []);
// Arguments name the sources that are loaded by their path, as a worker's is. Those go to the top of dist.
const entryPoints = [
  ...exported
    .map((file) => file.replace(/^\.\/dist\/|\.js$/g, ''))
    .map((out) => ({ in: `src/${out}.ts`, out })),
  ...process.argv.slice(2).map((file) => ({ in: file, out: path.parse(file).name })),
];
buildSync({
  entryPoints,
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});
noteCompiled('.');
