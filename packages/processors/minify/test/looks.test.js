import assert from 'node:assert/strict';
import fs from 'node:fs';
import { merge, minify } from '@millrace/minify';
import { makeFolder, throughStreams } from '@millrace/testing';
import { describeInBrowser } from '@millrace/testing/browser';
import { addMarkupForSelectors, readLooks } from './in-page.js';

const SCREENS = [
  { width: 600, colorScheme: 'dark', reducedMotion: 'reduce' },
  { width: 1450, colorScheme: 'light', reducedMotion: 'no-preference' },
];

const PACKAGES = ['bootstrap/dist/css/bootstrap.css', 'bulma/css/bulma.css', '@picocss/pico/css/pico.css'];

const DECLARATIONS = {
  'a longhand after its shorthand': [
    'font: 16px serif; font-variant-numeric: tabular-nums',
    'font: 16px serif; font-kerning: none; font-feature-settings: "smcp"',
    'border-image: linear-gradient(red, blue) 1; border: 2px solid',
    'background: red; background-blend-mode: multiply; all: unset; color: blue',
  ],
  'a value that looks needless': [
    'font-family: monospace, monospace',
    'font-family: "serif", "inherit"',
    'flex: 1 1 0px; width: 33.3333333%; color: rgba(0, 0, 0, 0.175)',
    '--a: 0.50  ,  #FFFFFF /* b */ c',
  ],
  fallbacks: ['overflow: hidden; overflow: clip', 'color: red; color: rgb(0 0, 0)', 'top: 1px; top: 2'],
  animations: [
    'animation: a linear both, b linear both; animation-timeline: view()',
    'animation: a 1s; animation-range: entry; animation-composition: add',
    'transition: mask 1s, backdrop-filter 2s; transition-behavior: allow-discrete',
  ],
  prefixes: [
    'backdrop-filter: blur(2px); user-select: none; appearance: none; width: stretch',
    'mask: linear-gradient(red, blue) 0 0 / 5px; mask-composite: exclude; box-decoration-break: clone',
    'background: linear-gradient(red, blue); background-clip: text; text-decoration: underline dotted',
  ],
  hacks: ['*color: red; _color: red; color: red\\9; top: 1px', '(;color: red;); [;color: red;]; top: 1px'],
};

const RULES = {
  'new selectors':
    'details::details-content::before { content: "" } p::next-year, p { color: red } p:has(> b) { top: 1px }',
  'spaces that count': `p :first-child { top: 1px } p/**/b { color: red } .\\31/**/ b { left: 1px } u + a { top: 2px }
    b:nth-child( 2n + 1 ) { width: calc( 1px + ( 2px * 3 ) ) } i { top: 0 }; p { color: red }`,
  'nesting, layers and scopes': `@layer b, a; @layer a { p { top: 1px } } @layer b { p { top: 2px } }
    p { color: red; & b { top: 1px } color: blue; b:first-child { left: 1px } } @scope (p) to (b) { u { top: 3px } }`,
  conditions: `@media (width > 600px) { p { top: 1px } } @media (width < 600px) { p { left: 1px } }
    @media not (500px <= width <= 600px) { b { top: 1px } } @media not all and (width < 600.01px) { u { top: 1px } }
    @media (prefers-color-scheme: dark) and (resolution >= 96dpi) { p { color: red } }
    @supports not (backdrop-filter: none) { a { color: red } }
    p { --a: b , c } @container style(--a: b , c) { b { color: green } }`,
};
const MARKUP = '<details open>a</details><p class="1"><b>b</b> <u>c</u><a>d</a></p>';

/** Each stylesheet makes some white space of its markup show. */
const SPACES = {
  'div { display: inline-block }': '<div>a</div>\n  <div>b</div> <div>c</div>',
  'h2, p, td, tr, tbody, table { display: inline }':
    '<h2>a</h2>\n<p>b</p><table><tr><td>c </td><td> d</td></tr></table>',
  '.poem { white-space: pre-wrap }': '<div class="poem">\n  a   b\n\n    <i>c</i>\n    <i>d</i>\n</div>',
  'p { white-space: pre-line }': '<p><b>a</b>\n<!-- b -->\n<b>c</b></p>',
  'p::before { content: "a" } p::after { content: "c" }': '<p> b </p>',
  'aside { position: absolute }': 'a <aside>b</aside> c',
};

/** As classes, these states can be on many elements at once. */
const withStatesAsClasses = (css) => css.replace(/(?<![:\\]|hover):(hover|active|focus[\w-]*)/g, '.on-$1');

describeInBrowser('minify leaves the look of a page as it was', (_newPage, sharedPage) => {
  let visits = 0;
  async function looksOf(files, tab, prepare) {
    const page = await sharedPage(tab);
    await page.unrouteAll();
    await page.route('**/*', (route) => {
      const name = new URL(route.request().url()).pathname.split('/').at(-1);
      const contentType = `text/${name.endsWith('.css') ? 'css' : 'html'}; charset=utf-8`;
      return route.fulfill({ contentType, body: withStatesAsClasses(files[name] ?? '') });
    });
    // A new folder each time, so that no stylesheet comes from the browser's cache.
    await page.goto(`http://localhost/${++visits}/a.html`);
    await prepare?.(page);
    const looks = [];
    for (const { width, ...media } of SCREENS) {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia(media);
      looks.push(...JSON.parse(await page.evaluate(readLooks)));
    }
    return looks;
  }

  async function compare(files, streams, prepare) {
    const sources = Object.entries(files).map(([name, text]) => [`content/${name}`, text]);
    const { texts, warnings } = await throughStreams(makeFolder(Object.fromEntries(sources)), streams);
    assert.deepEqual(warnings, []);
    assert.notDeepEqual(texts, files);
    const [before, after] = await Promise.all([
      looksOf(files, 'before', prepare),
      looksOf(texts, 'after', prepare),
    ]);
    for (const [at, look] of before.entries()) assert.deepEqual(after[at], look);
    assert.equal(after.length, before.length);
  }

  const linked = (markup, name = 'a.css') =>
    `<!doctype html>\n<link rel="stylesheet" href="${name}">\n${markup}`;

  for (const [kind, blocks] of Object.entries(DECLARATIONS)) {
    it(`with ${kind}: linked, merged, in <style> and in style=""`, () => {
      const sheet = (name) => blocks.map((block, at) => `.${name}${at} { ${block} }\n`).join('');
      const markup = blocks.map(
        (block, at) =>
          `<p class=a${at}>a</p><p class=b${at}>b</p><p class=c${at}>c</p><p style='${block}'>d</p>`,
      );
      const head = `<link rel="stylesheet" href="all.css"><style>${sheet('c')}</style>`;
      return compare(
        { 'a.css': sheet('a'), 'all.css': sheet('b'), 'a.html': linked(head + markup.join('\n')) },
        [merge({ into: 'all.css', files: ['all.css'] }), minify()],
      );
    }).timeout(30_000);
  }

  for (const [kind, css] of Object.entries(RULES))
    it(`with ${kind}`, () => compare({ 'a.css': css, 'a.html': linked(MARKUP) }, [minify()])).timeout(30_000);

  for (const [css, markup] of Object.entries(SPACES))
    it(`with ${css}`, () => compare({ 'a.css': css, 'a.html': linked(markup) }, [minify()])).timeout(30_000);

  for (const path of PACKAGES) {
    it(`with ${path}`, () => {
      const css = fs.readFileSync(new URL(`../node_modules/${path}`, import.meta.url), 'utf8');
      return compare({ 'a.css': css, 'a.html': linked('') }, [minify()], async (page) => {
        const { tried, matched } = await page.evaluate(addMarkupForSelectors, withStatesAsClasses(css));
        assert.ok(tried > 100 && matched > tried * 0.9, `${matched} of ${tried} selectors match`);
      });
    }).timeout(120_000);
  }
});
