import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { merge, minify } from '@millrace/minify';
import { makeFolder, throughStreams } from '@millrace/testing';
import { originOf } from './source-map.js';

const build = (files, ...streams) => throughStreams(makeFolder(files), streams);

describe('merge', function () {
  this.timeout(20_000);

  it('joins scripts in the stated order, so that none runs into the next', async () => {
    const { texts } = await build(
      {
        'content/z.js': '"use strict"\nvar log = ["z"] // no line end',
        'content/lib/b.js': '#!/bin/node\n(function () { sloppy = 1; log.push("b") })()',
        'content/lib/a.js': '[1].forEach(() => log.push("a"))',
        'content/app.js': 'log.push("app")',
        'content/sw.js': '',
        'content/a.css': '',
      },
      merge({ into: 'js/all.js', files: ['z.js', '*.js', 'app.js', '!sw.js'] }),
    );
    assert.deepEqual(Object.keys(texts), ['a.css', 'js/all.js', 'sw.js']);
    assert.equal(runInNewContext(`${texts['js/all.js']}log.join()`), 'z,a,b,app');
  });

  it('joins stylesheets, with URLs rebased and imports first', async () => {
    const { texts } = await build(
      {
        'content/a.css': '@import "my parts/b.css";a{b:url(img/a.png?v#x),url(/r.png),url(data:,x)}',
        'content/my parts/b.css':
          '@charset "utf-8";@import url(https://fonts.example/f.css);b{b:image-set("é.png" 1x)}',
      },
      merge({ into: 'css/all.css', files: ['b.css', 'a.css'] }),
    );
    assert.deepEqual(texts, {
      'css/all.css':
        '@charset "UTF-8";\n@import url(https://fonts.example/f.css);\nb{b:image-set("../my%20parts/é.png" 1x)}\na{b:url(../img/a.png?v#x),url(/r.png),url(data:,x)}\n',
    });
  });

  it('passes on the parts when asked to', async () => {
    const { texts } = await build({ 'content/a.css': 'a{}' }, merge({ into: 'all.css', originals: true }));
    assert.deepEqual(Object.keys(texts), ['a.css', 'all.css']);
  });

  for (const [name, text, fault] of [
    ['b.css', '\nb { top: 0', /content\/b\.css:2:.*Unclosed/],
    ['b.js', '\nlet = = 1', /content\/b\.js:2:/],
    ['b.js', '\nimport "./x.js"', /content\/b\.js:2:.*module/],
    ['c.js', '', /There is no "b\.js"/],
  ]) {
    it(`refuses ${name} holding ${JSON.stringify(text)}`, () => {
      const ending = name.slice(2);
      return assert.rejects(
        build({ [`content/${name}`]: text }, merge({ into: `all.${ending}`, files: [`b.${ending}`] })),
        fault,
      );
    });
  }

  it('maps back to each part, with minify before or after it', async () => {
    const files = { 'content/a.js': '\nwindow.one = 1', 'content/x/b.js': '\n\nself.two = 2' };
    for (const streams of [
      [merge({ into: 'all.js', sourceMap: true }), minify()],
      [minify({ sourceMap: true }), merge({ into: 'all.js' })],
    ]) {
      const { texts, files: made } = await build(files, ...streams);
      assert.deepEqual(
        made.filter((file) => file.isBuffer()).map((file) => file.relative),
        ['all.js', 'all.js.map'],
      );
      assert.equal(originOf(texts['all.js'], texts['all.js.map'], 'window'), 'a.js:2');
      assert.equal(originOf(texts['all.js'], texts['all.js.map'], 'self'), 'x/b.js:3');
    }
  });
});
