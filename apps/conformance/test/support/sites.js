import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { makeFolder, readFiles, runNode } from '@millrace/testing';
import sharp from 'sharp';
import { packages } from './processors.js';

const require = createRequire(import.meta.url);
const installed = fileURLToPath(new URL('../../node_modules', import.meta.url));
const LIBRARIES = ['gulp-concat', 'gulp-data', 'gulp-rename', 'gulp-replace', 'valibot'];

export const gulps = { 5: require('gulp'), 4: require('gulp4') };

export const photo = await sharp({ create: { width: 900, height: 600, channels: 3, background: '#357' } })
  .jpeg()
  .toBuffer();

/** Something for every processor to work on. */
export const content = {
  'content/index.md': '# Home\n\nSee [the kiln](kiln.md).\n',
  'content/kiln.md':
    '---\ndate: 2031-03-01\ntags: [clay]\ntemplate: post.html\n---\n# Kiln\n\nHot (c) ![A pot](pot.jpg)\n',
  'content/notes/plain.txt': 'As it is.\n',
  'content/page.html': '---\ntitle: Page\n---\n<link rel="stylesheet" href="/site.css">\n<p>Hello</p>\n',
  'content/pot.jpg': photo,
  'content/site.css': 'body {\n  color: #ff0000;\n}\n',
};

/** A folder in which our packages, some gulp plugins and one version of gulp are installed. */
export function makeProject(files, version = 5) {
  const folder = makeFolder(files);
  const links = [
    ['gulp', path.join(installed, version === 4 ? 'gulp4' : 'gulp')],
    ...LIBRARIES.map((name) => [name, path.join(installed, name)]),
    ...packages.map((each) => [each.manifest.name, each.folder]),
  ];
  fs.mkdirSync(path.join(folder, 'node_modules/@millrace'), { recursive: true });
  for (const [name, target] of links) {
    fs.symlinkSync(fs.realpathSync(target), path.join(folder, 'node_modules', name), 'junction');
  }
  return folder;
}

export const published = (folder, encoding) => readFiles(path.join(folder, 'public'), encoding);

/** Runs the default task with the project's own gulp command. */
export async function runGulp(folder) {
  const result = await runNode(['node_modules/gulp/bin/gulp.js'], { cwd: folder });
  return {
    ...result,
    printed: stripVTControlCharacters(result.stdout + result.stderr),
    output: published(folder),
  };
}

export function codeBlocks(file, language) {
  const blocks = fs.readFileSync(file, 'utf8').matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}
