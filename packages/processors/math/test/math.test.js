import assert from 'node:assert/strict';
import { math } from '@millrace/math';
import { makeFolder, throughStreams, writeFiles } from '@millrace/testing';
import { assertNextBuildIsClean, build, built, pipelineOf, project, wordsOf } from '@millrace/testing/site';

const inline = (tex) => `<span class="math math-inline">$${tex}$</span>`;
const display = (tex) => `<div class="math math-display">$$${tex}$$</div>`;
const textsIn = (html) => [...html.matchAll(/<math alttext="([^"]*)"/g)].map(([, text]) => text);

async function typeset(html, options, files) {
  const folder = makeFolder({ 'content/a.html': html, ...files });
  const { texts, warnings } = await throughStreams(folder, [math(options)]);
  return { html: texts['a.html'], texts, warnings: warnings.map(({ message }) => message).join('\n') };
}

describe('math', () => {
  it('writes MathML, in the line and on its own', async () => {
    const { html, warnings } = await typeset(inline('x^2 &lt; 1') + display('\\frac{a+b}{2}'));
    assert.match(html, /<msup><mi>x<\/mi><mn[^>]*>2<\/mn><\/msup><mo>&lt;<\/mo>/);
    assert.match(html, /<div class="math math-display"><math [^>]*display="block".*<mfrac>/);
    assert.deepEqual(textsIn(html), ['x² &lt; 1', '(a+b)/2']);
    assert.equal(warnings, '');
  });

  it("reads other converters' HTML, and leaves all else alone", async () => {
    const others = [
      '<span class="math inline">\\(a\\)</span>',
      '<div class="arithmatex">\\[b\\]</div>',
      '<pre><code class="language-math">c\n</code></pre>',
    ];
    assert.deepEqual(textsIn((await typeset(others.join(''))).html), ['a', 'b', 'c']);
    const plain = `<span class="math">Algebra</span> $5 <!-- ${inline('a')} --><script>'${inline('a')}'</script>`;
    assert.deepEqual((await typeset(plain)).texts, { 'a.html': plain });
  });

  it('publishes the stylesheet that it links, and the font unless told not to', async () => {
    const { html, texts } = await typeset(inline('a') + inline('b'));
    assert.equal(html.split('href="/mathml/style.css"').length, 2);
    for (const [, font] of texts['mathml/style.css'].matchAll(/url\(["']?([^"')]+\.woff2)/g))
      assert.ok(texts[`mathml/${font}`], font);
    assert.ok(texts['mathml/stix-two-math.woff2']);
    assert.ok(!(await typeset(inline('a'), { font: false })).texts['mathml/stix-two-math.woff2']);
  });

  it('takes commands from the page, the options and the layouts', async () => {
    const files = {
      '_layouts/default.html': '$$\\newcommand{\\E}{E}$$ <script>MathJax = { macros: { one: "1" } }</script>',
    };
    const page = display('\\newcommand{\\twice}[1]{#1#1}') + inline('\\twice{a} \\E \\one \\pair{x}{y}');
    const { html, warnings } = await typeset(page, { macros: { pair: '(#1,#2)' } }, files);
    assert.deepEqual([textsIn(html), warnings], [['aaE1(x, y)'], '']);
  });

  it("keeps one page's commands from the next", async () => {
    const { warnings } = await typeset(
      inline('\\gdef\\mine{1}\\mine'),
      {},
      { 'content/b.html': inline('\\mine') },
    );
    assert.match(warnings, /^[^\n]*\\mine is not defined[^\n]*$/);
  });

  it('numbers equations, and links references that come first', async () => {
    const equation = (name) => display(`\\begin{equation}a\\label{${name}}\\end{equation}`);
    const { html } = await typeset(
      `${inline('\\eqref{two}')} \\ref{one}${equation('one')}${equation('two')}`,
    );
    assert.match(
      html,
      /href="#equation-two">\(2\)<.*href="#equation-one">1<.*id="equation-one".*id="equation-two"/,
    );
  });

  it('keeps text and links from becoming code', async () => {
    const { html, warnings } = await typeset(
      inline('\\text{&lt;script&gt;"}') + inline('\\href{javascript:go()}{x}') + inline('\\nope &lt;b&gt;'),
    );
    assert.doesNotMatch(html, /<script|<b>|javascript:/);
    assert.match(warnings, /link in a formula was left out/);
  });

  for (const [what, tex, reason] of [
    ['faulty', '\\frac{a', /shown as typed/],
    ['endless', '\\def\\a{\\a\\a}\\a', /expand without end/],
    ['too deep', `${'{'.repeat(9000)}a${'}'.repeat(9000)}`, /nested too deeply/],
    ['too long', 'a+'.repeat(10_001), /over 20,000 characters/],
  ]) {
    it(`shows a formula that is ${what} as typed, and goes on`, async () => {
      const { html, warnings } = await typeset(inline(tex) + inline('b'));
      assert.ok(html.includes(`$${tex}$`));
      assert.deepEqual(textsIn(html), ['b']);
      assert.match(warnings, reason);
    });
  }
});

describe('math in a site', () => {
  const pipeline = pipelineOf('markdown, { math: { everyPage: true } }');

  it('warns at the line of the source', async () => {
    const page = `---\ntitle: A\n---\nOne.\n\n${inline('\\nope')}\n`;
    const { warnings } = await build({ dir: project({ 'ssg.yaml': pipeline, 'content/a.md': page }) });
    assert.match(wordsOf(warnings), /^content\/a\.md:6 .*\\nope is not defined/);
  });

  it('follows a change of the preamble, and takes the stylesheet away with the last formula', async () => {
    const dir = project({
      'ssg.yaml': pipeline,
      'preamble.sty': '\\newcommand{\\it}{a}',
      'content/a.md': display('\\it'),
    });
    await built(dir);
    writeFiles(dir, { 'preamble.sty': '\\newcommand{\\it}{b}' });
    assert.deepEqual(textsIn((await built(dir))['a/index.html']), ['b']);
    writeFiles(dir, { 'content/a.md': 'None.' });
    assert.deepEqual(Object.keys(await built(dir)), ['a/index.html']);
    await assertNextBuildIsClean(dir);
  });
});
