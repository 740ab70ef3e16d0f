import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import minify from '@millrace/minify';
import { makeFolder, throughStreams } from '@millrace/testing';
import { originOf } from './source-map.js';

async function build(sources, options, source) {
  const { texts, files } = await throughStreams(makeFolder(sources), [minify(options)], source);
  return { texts, files: files.filter((file) => file.isBuffer()) };
}

describe('minify, on stylesheets and scripts', function () {
  this.timeout(20_000);

  it('shortens both, and keeps licences, global names and syntax that older browsers read', async () => {
    const { texts } = await build({
      'content/a.css':
        '/*! MIT */\n/* note */\n@media (min-width: 600px) {\n  a { color: #ff0000; *zoom: 1 }\n}',
      'content/a.js': '/*! MIT */\n// note\nfunction double(number) {\n  return number * 2;\n}',
      'content/b.mjs': 'import { x } from "./x.js";\nexport const y = await x;',
      'content/c.min.js': 'var  kept ;',
    });
    assert.equal(texts['a.css'], '/*! MIT */@media (min-width:600px){a{color:#ff0000;*zoom: 1}}');
    assert.match(texts['a.js'], /^\/\*! MIT \*\/function double\(\w\)/);
    assert.equal(runInNewContext(`${texts['a.js']};double(4)`), 8);
    assert.match(texts['b.mjs'], /export const y=await \w/);
    assert.equal(texts['c.min.js'], 'var  kept ;');
  });

  it('declares the encoding of a stylesheet that is not ASCII, once', async () => {
    const { texts } = await build({ 'content/a.css': '@charset "utf-8";\nq::before { content: "“" }' });
    assert.equal(texts['a.css'], '@charset "UTF-8";\nq::before{content:"“"}');
  });

  for (const [name, text] of Object.entries({
    'a.css': 'a{top:0}\n\n..b { top: 0 }',
    'a.js': 'let a;\n\nlet = = 1;',
  })) {
    it(`reports bad syntax in ${name} with its line`, () =>
      assert.rejects(build({ [`content/${name}`]: text }), new RegExp(`content/${name}:3:`)));
  }

  it('reports a block that is never closed', () =>
    assert.rejects(
      build({ 'content/a.css': '\na { top: 0;\nb { top: 0 }' }),
      /content\/a\.css:2:1: Unclosed block/,
    ));

  it('adds a banner that its text cannot close', async () => {
    const { texts } = await build(
      {
        'content/a.js': '#!/bin/node\nran = 1',
        'content/a.css': 'a{top:0}',
        'content/a.html': '<!doctype html><p>a',
      },
      { banner: 'v1 */ broke = 1 /* --> --!> end' },
    );
    const globals = {};
    runInNewContext(texts['a.js'], globals);
    assert.deepEqual(globals, { ran: 1 });
    assert.equal(texts['a.css'], '/*! v1 * / broke = 1 /* --> --!> end */\na{top:0}');
    assert.equal(texts['a.html'], '<!doctype html><!-- v1 */ broke = 1 /* - -> - -!> end --><p>a');
  });

  it('leaves a kind of file alone when told to', async () => {
    const { texts } = await build(
      { 'content/a.css': 'a { top: 0 }', 'content/a.js': 'f( 1 )' },
      { css: false },
    );
    assert.deepEqual(texts, { 'a.css': 'a { top: 0 }', 'a.js': 'f(1);' });
  });

  const sources = { 'content/x/a.css': '\n\n.pot { top: 0 }', 'content/x/a.js': '\n\nwindow.pot = 1;' };
  const words = { 'x/a.css': '.pot', 'x/a.js': 'window' };

  it("carries on gulp's maps, below a banner", async () => {
    const { files, texts } = await build(sources, { banner: 'one\ntwo' }, { sourcemaps: true });
    assert.equal(files.length, 2);
    for (const { sourceMap } of files) {
      assert.equal(originOf(texts[sourceMap.file], sourceMap, words[sourceMap.file]), `${sourceMap.file}:3`);
    }
  });

  for (const sourceMap of [true, 'inline']) {
    it(`keeps a map true that a file came with (${sourceMap})`, async () => {
      const first = await build(sources, { sourceMap });
      const published = Object.entries(first.texts).map(([name, text]) => [`content/${name}`, text]);
      const { texts, files } = await build(Object.fromEntries(published), { banner: 'again' });
      assert.equal(files.length, published.length);
      for (const [name, word] of Object.entries(words)) {
        const map = texts[`${name}.map`] ?? atob(/base64,(\S+)/.exec(texts[name])[1]);
        assert.equal(originOf(texts[name], map, word), `${name}:3`);
        assert.equal(texts[name].match(/sourceMappingURL/g).length, 1);
      }
    });
  }
});
