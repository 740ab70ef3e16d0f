import assert from 'node:assert/strict';
import { merge, minify } from '@millrace/minify';
import { makeFolder, throughStreams } from '@millrace/testing';
import { originOf } from './source-map.js';

const run = (css, streams = [minify()]) => throughStreams(makeFolder({ 'content/a.css': css }), streams);

const KEPT = [
  'a{height:100vh;height:100dvh;overflow:hidden;overflow:clip}a{top:0}a{top:0}',
  'a{display:-webkit-box;display:flex;-moz-border-radius:1px;transform:scale(2);translate:1px}',
  'a{backdrop-filter:blur(1px);-webkit-backdrop-filter:blur(2px)}',
  'details::details-content::before{content:""}a::next-year(b c):soon>i{top:0}',
  '@next-year a , b{c{d:e}}@function --f(--a: 1 , 2){result:a ,  b}',
  'a{*zoom:1;_top:0;top:0\\9;(;top:0;);[;top:0;];top:0!ie}@media \\0screen{a{top:0}}',
  'a{filter:progid:DXImageTransform.Microsoft.Alpha(Opacity=50);top:expression(a ? b , c : d)}',
  'a{--a: ;--b:{c: d};--e:0.50  /* f */ , g;top:var(--h, )}',
  'a/**/b,u +a,.-- >b{top:0};b{top:0}',
];

const WIDENED = {
  'a{backdrop-filter:blur(2px)}': 'a{-webkit-backdrop-filter:blur(2px);backdrop-filter:blur(2px)}',
  'a{USER-SELECT:none !important}': 'a{-webkit-user-select:none!important;user-select:none!important}',
  'a{&:hover{tab-size:2}}': 'a{&:hover{-moz-tab-size:2;tab-size:2}}',
  'a{mask-composite:exclude}': 'a{-webkit-mask-composite:xor;mask-composite:exclude}',
  'a{width:fit-content}': 'a{width:-moz-fit-content;width:fit-content}',
  'a{content:image-set("image-set(" 1x)}':
    'a{content:-webkit-image-set("image-set(" 1x);content:image-set("image-set(" 1x)}',
  'a:fullscreen{top:0}': 'a:-webkit-full-screen{top:0}a:fullscreen{top:0}',
  '@supports not (hyphens: auto){}': '@supports not ((-webkit-hyphens:auto) or (hyphens:auto)){}',
  '@media (30em <= width <= 50em){}': '@media (min-width:30em) and (max-width:50em){}',
  '@media (width < 600px){}': '@media (width < 600px),(max-width:599.98px){}',
  '@media (resolution >= 2x){}': '@media (min-resolution:2x),(-webkit-min-device-pixel-ratio:2){}',
};

describe('minify, on CSS', () => {
  it('takes out white space and comments', async () => {
    const { texts } = await run(
      '/* a */\na > b , c :is( d , e ) {\n  top : calc( 1px + 2px ) ; /* f */\n}\n',
    );
    assert.equal(texts['a.css'], 'a>b,c :is(d,e){top:calc(1px + 2px)}');
  });

  for (const css of KEPT) {
    it(`keeps ${css}, also when merged`, async () => {
      const { texts, warnings } = await run(css, [merge({ into: 'all.css', originals: true }), minify()]);
      assert.deepEqual(texts, { 'a.css': css, 'all.css': css });
      assert.deepEqual(warnings, []);
    });
  }

  for (const [css, widened] of Object.entries(WIDENED)) {
    it(`adds what older browsers need to ${css}, once`, async () => {
      assert.equal((await run(css)).texts['a.css'], widened);
      assert.equal((await run(widened)).texts['a.css'], widened);
    });
  }

  for (const end of [
    'b { top: 0',
    '@media print { b { top: 0 }',
    '}',
    '/* b',
    'b { top: calc(1px',
    'b { top: "c\n}',
  ]) {
    it(`warns of ${JSON.stringify(end)}, which browsers get over, and keeps the file`, async () => {
      const css = `a { top: 0 }\n${end}`;
      const { texts, warnings, files } = await run(css, [minify({ sourceMap: true })]);
      assert.ok(texts['a.css'].startsWith(css));
      assert.deepEqual(
        warnings.map(({ line }) => line),
        [2],
      );
      assert.equal(originOf(texts['a.css'], files[0].sourceMap, 'top'), 'a.css:1');
    });
  }

  it('maps each declaration to its line, also after added twins', async () => {
    const { texts } = await run(':fullscreen {\n  hyphens: auto;\n}\nb {\n  left: 0;\n}', [
      minify({ sourceMap: true }),
    ]);
    assert.equal(originOf(texts['a.css'], texts['a.css.map'], 'left'), 'a.css:5');
  });

  it('maps a stylesheet with no rules', async () => {
    for (const css of ['', '/* a */'])
      assert.deepEqual(Object.keys((await run(css, [minify({ sourceMap: true })])).texts), [
        'a.css',
        'a.css.map',
      ]);
  });
});
