import assert from 'node:assert/strict';
import path from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { defineProcessor } from '@millrace/core';
import styles from '@millrace/styles';
import { makeFolder, runNode, throughStreams } from '@millrace/testing';

const build = (files, options, source) => throughStreams(makeFolder(files), [styles(options)], source);
const flat = (css) => css.replace(/\s+/g, ' ').trim();

async function faultOf(files) {
  const error = await build(files).then(assert.fail, (thrown) => thrown);
  const [{ file, line, message }] = error.diagnostics;
  return `${file}:${line} ${message}`;
}

function originOf(css, map, word) {
  const lines = css.slice(0, css.indexOf(word)).split('\n');
  const { source, line } = originalPositionFor(new TraceMap({ ...map, sourceRoot: '' }), {
    line: lines.length,
    column: lines.at(-1).length,
  });
  return `${source}:${line}`;
}

describe('styles', function () {
  this.timeout(30_000);

  it('compiles Sass, indented Sass and Less, and publishes no partial', async () => {
    const { texts } = await build({
      'content/a.scss': '@use "parts/ink";\n@use "grid";\na { color: ink.$blue; }',
      'content/parts/_ink.scss': '@forward "../_lib/base";',
      'content/_lib/base.scss': '$blue: #123456;',
      'content/grid/_index.sass': '.grid\n  gap: 1px',
      'content/b.sass': 'b\n  top: 1px + 2',
      'content/c.less': '@import "_size";\nc { top: (@size * 2); }',
      'content/_size.less': '@size: 2px;',
      'content/note.txt': 'left alone',
    });
    assert.deepEqual(Object.keys(texts), ['a.css', 'b.css', 'c.css', 'note.txt']);
    assert.equal(flat(texts['a.css']), '.grid { gap: 1px; } a { color: #123456; }');
    assert.equal(flat(texts['b.css']), 'b { top: 3px; }');
    assert.equal(flat(texts['c.css']), 'c { top: 4px; }');
  });

  it("builds older Sass quietly, with Jekyll's front matter, a BOM and CRLF", async () => {
    const files = {
      'content/a.scss':
        '\uFEFF---\r\n---\r\n@import "old pot";\r\na { color: darken(#fff, 100%); top: $w/2 }',
      'content/_old pot.scss': '$w: 4px;',
    };
    const { texts, warnings } = await build(files);
    assert.equal(flat(texts['a.css']), 'a { color: black; top: 2px; }');
    assert.deepEqual(warnings, []);
    assert.match((await build(files, { deprecations: true })).warnings[0].message, /@import/);
  });

  it('finds imports in load paths and packages, and prefers the file beside the importer', async () => {
    const { texts } = await build(
      {
        'content/a.scss':
          '@use "near"; @use "far"; @use "pkg:@kiln/ui"; @use "~plain/scss/x"; @use "@kiln/ui/y";',
        'content/b.less': '@import "plain"; @import "far";',
        'content/c.css': '@import "plain";',
        'content/_near.scss': '.near { top: 0 }',
        'lib/_near.scss': '.wrong { top: 0 }',
        'lib/_far.scss': '.far { top: 0 }',
        'lib/far.less': '.far { top: 0 }',
        'node_modules/@kiln/ui/package.json':
          '{"exports":{".":{"sass":"./s/_all.scss","default":"./i.js"},"./*":{"sass":"./s/*.scss"}}}',
        'node_modules/@kiln/ui/s/_all.scss': '.ui { top: 0 }',
        'node_modules/@kiln/ui/s/y.scss': '.y { top: 0 }',
        'node_modules/plain/package.json': '{"less":"l.less","style":"s.css","main":"i.js"}',
        'node_modules/plain/scss/_x.scss': '.x { top: 0 }',
        'node_modules/plain/l.less': '.l { top: 0 }',
        'node_modules/plain/s.css': '.s { top: 0 }',
      },
      { loadPaths: ['lib'] },
    );
    const classes = (name) => texts[name].match(/\.\w+/g).join('');
    assert.deepEqual(['a.css', 'b.css', 'c.css'].map(classes), ['.near.far.ui.x.y', '.l.far', '.s']);
  });

  it('reads every partial, and every absent candidate, through the context', async () => {
    const read = new Set();
    const { definition } = styles;
    const watched = defineProcessor({
      ...definition,
      file(file, context) {
        const readFile = context.readFile.bind(context);
        context.readFile = (name) => read.add(name) && readFile(name);
        return definition.file(file, context);
      },
    });
    const folder = makeFolder({
      'content/a.scss': '@use "x";',
      'content/b.less': '@import "y"; b { background: data-uri("dot.png") }',
      'content/c.css': '@import "z.css";',
      'lib/_x.scss': '',
      'lib/y.less': '',
      'lib/z.css': '',
      'lib/dot.png': 'dot',
    });
    const { texts } = await throughStreams(folder, [watched({ loadPaths: ['lib'] })]);
    assert.match(texts['b.css'], /base64,ZG90/);
    for (const name of ['_x.scss', 'y.less', 'z.css', 'dot.png']) {
      assert.ok(read.has(`content/${name}`) && read.has(`lib/${name}`), name);
    }
  });

  it('bundles plain CSS with its conditions, rebases URLs, and ignores a cycle', async () => {
    const { texts } = await build({
      'content/a.css':
        '@layer one, two;\n@import url(parts/_b.css) layer(two) supports(display: grid) print;\n@import "https://fonts.example/f.css";\na { top: 0 }',
      'content/parts/_b.css':
        '@charset "utf-8";\n@import "../a.css";\nb { background: url("../img/é 1.png?v#x"), url(dot.png), url(#id); content: "url(no.png)" }',
    });
    assert.equal(
      flat(texts['a.css']).replace(/ (?=})/g, ''),
      '@charset "UTF-8"; @layer one, two; @import "https://fonts.example/f.css"; @media print { @supports (display: grid) { @layer two { b { background: url("img/é\\ 1.png?v#x"), url(parts/dot.png), url(#id); content: "url(no.png)"}}}} a { top: 0}',
    );
  });

  it('keeps the conditions of an outside import in a bundled file, and an import of compiled CSS', async () => {
    const { texts } = await build({
      'content/a.css': '@import "_b.css" print;\n@import "theme.css";',
      'content/_b.css': '@import "//fonts.example/f.css";',
      'content/theme.scss': '',
    });
    assert.equal(
      flat(texts['a.css']),
      '@import "//fonts.example/f.css" print; @import "theme.css"; @media print { }',
    );
  });

  it("leaves a font service's stylesheet in Less to the browser", async () => {
    const { texts } = await build({
      'content/a.less': '@import url(https://fonts.example/css?family=A);\na { top: 0 }',
    });
    assert.equal(flat(texts['a.css']), '@import url("https://fonts.example/css?family=A"); a { top: 0; }');
  });

  it('leaves plain CSS with nothing to change as it is', async () => {
    const css = '/* note */\na{background:url( /a.png )}\n\n';
    assert.equal((await build({ 'content/a.css': css })).texts['a.css'], css);
  });

  it("gives root-relative URLs the site's sub-path once", async () => {
    const css =
      '@import "/f.css"; a { b: url(/a.png), url("/shop/b.png"), url(//x.example/c.png), image-set("/d.png" 1x) }';
    const { texts } = await build(
      { 'content/a.css': css, 'content/b.scss': css, 'content/c.less': css },
      { site: { url: 'https://example.org/shop/' } },
    );
    for (const text of Object.values(texts)) {
      assert.deepEqual(text.match(/\/[\w./]+/g), [
        '/shop/f.css',
        '/shop/a.png',
        '/shop/b.png',
        '//x.example/c.png',
        '/shop/d.png',
      ]);
    }
  });

  for (const [ending, partial, cause] of [
    ['scss', '\n\na { top: $none }', /Undefined variable/],
    ['scss', '\n\n@use "gone";', /gone/],
    ['less', '\n\na { top: @none }', /@none is undefined/],
    ['less', '\n\n@import "gone";', /gone/],
    ['less', '\n\n@import "https://example.invalid/a.less";', /not fetched/],
    ['less', '\n\n@plugin "thing";', /not run/],
    ['css', '\n\na { top: 0', /Unclosed block/],
    ['css', '\n\n@import "gone.css";', /gone\.css/],
  ]) {
    it(`reports ${partial.trim()} at its line in a .${ending} partial`, async () => {
      const fault = await faultOf({
        [`content/a.${ending}`]: `@import "_p.${ending}";`,
        [`content/_p.${ending}`]: partial,
      });
      assert.ok(fault.startsWith(`content/_p.${ending}:3 `), fault);
      assert.match(fault, cause);
    });
  }

  it('passes on @warn with its place', async () => {
    const { warnings } = await build({
      'content/a.scss': '@use "p";',
      'content/_p.scss': '\n@warn "Mind the gap";',
    });
    assert.deepEqual(
      warnings.map(({ file, line, message }) => [file, line, message]),
      [['content/_p.scss', 2, 'Mind the gap']],
    );
  });

  for (const ending of ['scss', 'less', 'css']) {
    const files = {
      [`content/css/a.${ending}`]: `@import "../my parts/_p.${ending}";\n.own { top: url(/a.png) }`,
      [`content/my parts/_p.${ending}`]: '\n\n.part { top: 0 }',
    };
    const site = { url: 'https://example.org/shop/' };

    it(`writes the same true map for .${ending} in any folder`, async () => {
      const [{ texts }, other] = await Promise.all([1, 2].map(() => build(files, { sourceMap: true, site })));
      assert.deepEqual(texts, other.texts);
      assert.match(texts['css/a.css'], /\n\/\*# sourceMappingURL=a\.css\.map \*\/\n$/);
      const map = JSON.parse(texts['css/a.css.map']);
      assert.equal(originOf(texts['css/a.css'], map, '.part'), `my parts/_p.${ending}:3`);
      assert.equal(originOf(texts['css/a.css'], map, '.own'), `css/a.${ending}:2`);
      assert.ok(map.sourcesContent.includes('\n\n.part { top: 0 }'));
    });

    it(`carries on gulp's map for .${ending}`, async () => {
      const { texts, files: made } = await build(files, {}, { sourcemaps: true });
      const file = made.find((each) => each.isBuffer());
      assert.equal(file.sourceMap.file, 'css/a.css');
      assert.equal(originOf(texts['css/a.css'], file.sourceMap, '.part'), `my parts/_p.${ending}:3`);
    });
  }

  it('lets Node exit when it is done', async () => {
    const script = `import { defineProcessor } from '@millrace/core';
import styles from '@millrace/styles';
      import { makeFolder, throughStreams } from '@millrace/testing';
      await throughStreams(makeFolder({ 'content/a.scss': 'a{b:c}', 'content/b.less': 'a{b:c}' }), [styles()]);`;
    const cwd = path.join(import.meta.dirname, '..');
    const { code, stderr } = await runNode(['--input-type=module', '-e', script], { cwd, timeout: 25_000 });
    assert.equal(code, 0, stderr);
  });
});
