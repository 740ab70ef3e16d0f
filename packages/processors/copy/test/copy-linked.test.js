import assert from 'node:assert/strict';
import { copyLinked } from '@millrace/copy';
import { makeFolder, throughStreams, writeFiles } from '@millrace/testing';

async function published(files, options) {
  const folder = makeFolder();
  writeFiles(`${folder}/content`, files);
  return Object.keys((await throughStreams(folder, [copyLinked(options)])).texts);
}

describe('copyLinked', () => {
  it('follows links through HTML, stylesheets and scripts, and drops the rest', async () => {
    const names = await published({
      'index.html':
        '<a href="demo/">Demo</a> <a href="price%20list.pdf#page=2">Prices</a> <code>url(tax.pdf)</code>',
      'demo/index.html': '<script type="module" src="app.js"></script>',
      'demo/app.js': 'import { a } from "./a.js";',
      'demo/a.js': 'import "./app.js";',
      'demo/build.js': '',
      'style.css': 'body { background: url("img/clay.png?v=1") }',
      'img/clay.png': '',
      'img/family.png': '',
      'price list.pdf': '',
      'tax.pdf': '',
      'report/index.html': '<a href="../tax.pdf">Tax</a>',
    });
    assert.deepEqual(names, [
      'demo/a.js',
      'demo/app.js',
      'demo/index.html',
      'img/clay.png',
      'index.html',
      'price list.pdf',
      'style.css',
    ]);
  });

  it('keeps what "keep" names in place of the usual web assets', async () => {
    assert.deepEqual(await published({ 'a.pdf': '', 'b.css': '' }, { keep: ['*.pdf'] }), ['a.pdf']);
  });
});
